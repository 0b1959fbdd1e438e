import { DEFAULT_INDENT, WIDEST_INDENT } from '../../yini/write/writer';
import type { Call, Command } from '../arguments/command';
import { wholeNumber, type Flags } from '../arguments/flags';
import { CommandError } from '../command-error';
import { findFiles } from '../files/find-files';
import { openSoundFile } from '../files/open-file';
import { RESHAPE_FLAGS, reshapeFiles, type Reshaped } from '../files/reshape';
import { showingYiniError } from '../reports/yini-errors';
import { quoted } from '../wording';

const FLAGS = {
  ...RESHAPE_FLAGS,
  indent: {
    takes: wholeNumber(0, WIDEST_INDENT),
    description: `Spaces for each level (default: ${DEFAULT_INDENT})`,
  },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Lay files out in the one style, keeping every comment',
  details: 'Takes files, folders and globs. A file with errors is left as it is, and gives exit 1.',
  examples: {
    'yini format app.yini': 'Print the formatted file',
    'yini format conf/ --write': 'Format a folder in place',
    'yini format conf/ --check': 'Fail if a file is not formatted',
  },
  operands: ['<path...>'],
  flags: FLAGS,
  run(call) {
    const { files } = findFiles(call.operands, { recursive: true, format: call.flags.from });
    return reshapeFiles(files, call, {
      label: 'Not formatted',
      reshape: (path) => formatted(path, call),
    });
  },
};

function formatted(path: string, call: Call<typeof FLAGS>): Reshaped {
  const file = openSoundFile(path, call);
  const { format } = file.format.load();
  if (!format)
    throw new CommandError(
      `Cannot format ${quoted(file.name)}: there is no formatter for ${file.format.title}`,
    );
  const options = { ...file.options, indent: call.flags.indent };
  return {
    file,
    text: showingYiniError(file, call.terminal, () => format(file.source.text, options)),
  };
}
