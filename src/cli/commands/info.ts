import { VERSION } from '../../version';
import { editionNamed } from '../../yini/edition';
import { EDITIONS } from '../../yini/options';
import type { Command } from '../arguments/command';
import { EXIT } from '../command-error';
import { columns } from '../wording';

export const command: Command = {
  summary: 'Show versions, licence and links',
  examples: {
    'yini info': 'Show versions, licence and links',
    'yini --version': 'Show only the version number',
  },
  run({ terminal }) {
    terminal.print([
      'yini: read, check, edit and convert YINI configuration files',
      '',
      ...columns([
        ['Version:', `yini-toolkit ${VERSION}`],
        ['Language:', `YINI 1.0.0 ${editionNamed().meanings.title}`],
        ['Editions:', `${EDITIONS.join(', ')}, by --spec`],
        ['Node.js:', process.versions.node],
        ['Licence:', 'Apache-2.0'],
        ['About YINI:', 'https://yini-lang.org'],
        ['Specification:', 'https://github.com/YINI-lang/YINI-spec'],
      ]),
      '',
      'yini help lists the commands.',
    ]);
    return EXIT.success;
  },
};
