import { writeFileSync } from 'node:fs';
import { Source } from '../../core/text/source';
import { formatOfFile, YINI_FORMAT } from '../../formats/registry';
import { writeAs } from '../../formats/write';
import type { Command } from '../arguments/command';
import { EXIT, systemCodeOf, systemError } from '../command-error';
import { FORMAT_NAME, type Flags } from '../arguments/flags';
import { STANDARD_STREAM } from '../files/bytes';
import { settingsOf, withCode, withExtension } from '../files/open-file';
import { showingYiniError } from '../reports/yini-errors';
import { quoted } from '../wording';

const FLAGS = {
  to: {
    takes: FORMAT_NAME,
    description: "The file's format (default: by its extension, else yini)",
  },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Create a file, empty or from a template of its format',
  details: 'It never replaces a file. A format that has templates takes --option template=NAME.',
  examples: {
    'yini new fresh.yini': 'Create a YINI file',
    'yini new settings --to toml': 'Name the format yourself',
  },
  operands: ['<file>'],
  flags: FLAGS,
  run({ operands, flags, terminal }) {
    const format = flags.to ?? flags.from ?? formatOfFile(operands[0]) ?? YINI_FORMAT;
    const path = withExtension(operands[0], format);
    const { create, fileCodes } = format.load();
    const options = { settings: settingsOf(flags, [format]) };
    const content = showingYiniError(
      { source: new Source(''), name: path },
      terminal,
      () => create?.(options) ?? writeAs(format, {}, options, () => {}),
    );
    if (path === STANDARD_STREAM) {
      terminal.write(content);
      return EXIT.success;
    }
    try {
      writeFileSync(path, content, { flag: 'wx' });
    } catch (error) {
      const code = { EEXIST: fileCodes?.exists, ENOENT: fileCodes?.noFolder }[
        systemCodeOf(error) ?? ''
      ];
      withCode(code?.code, () => {
        throw systemError(`Cannot create ${quoted(path)}`, error);
      });
    }
    if (flags.verbose) terminal.print(`write  ${quoted(path)}`);
    return EXIT.success;
  },
};
