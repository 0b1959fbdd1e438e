import type { Command } from '../arguments/command';
import { EXIT, UsageError } from '../command-error';
import { bashScript } from '../completion/bash';
import { fishScript } from '../completion/fish';
import { offersOf } from '../completion/offers';
import { zshScript } from '../completion/zsh';
import { oneOf, quoted } from '../wording';

const SCRIPTS = new Map([
  ['bash', bashScript],
  ['zsh', zshScript],
  ['fish', fishScript],
]);

export const command: Command = {
  summary: 'Print the script that lets Tab complete commands and flags',
  details: 'The first comment in each script says how to load it whenever the shell starts.',
  examples: {
    'eval "$(yini completion bash)"': 'Switch it on in this bash',
    'yini completion zsh > _yini': 'Save it for a folder on $fpath',
    'yini completion fish > yini.fish': 'Save it for ~/.config/fish/completions',
  },
  operands: [`<${[...SCRIPTS.keys()].join('|')}>`],
  run({ operands: [shell], terminal, commands }) {
    const scriptOf = SCRIPTS.get(shell);
    if (scriptOf === undefined)
      throw new UsageError(`Unknown shell ${quoted(shell)}; name ${oneOf([...SCRIPTS.keys()])}`);
    terminal.write(scriptOf(offersOf(commands)));
    return EXIT.success;
  },
};
