import { DEFAULT_INDENT, WIDEST_INDENT } from '../../yini/write/writer';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, type ExitCode } from '../command-error';
import { findFiles, type FoundFile } from '../files/find-files';
import { refuseTogether, wholeNumber, type Flags } from '../arguments/flags';
import { STANDARD_STREAM } from '../files/bytes';
import { withLock } from '../files/lock';
import { openSoundFile, type OpenFile } from '../files/open-file';
import { showingYiniError } from '../reports/yini-errors';
import { save } from '../files/rewrite';
import { quoted } from '../wording';

const FLAGS = {
  write: { short: 'w', description: 'Change the files, instead of printing them' },
  check: { description: 'Name the files that would change, and exit 1 if there are any' },
  diff: { description: 'Show what would change' },
  indent: {
    takes: wholeNumber(0, WIDEST_INDENT),
    description: `Spaces for each level (default: ${DEFAULT_INDENT})`,
  },
} satisfies Flags;

type FormatCall = Call<typeof FLAGS>;

/** Finding the fewest changed lines can take quadratic time. */
const DIFF_MILLISECONDS = 10_000;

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
    refuseTogether(call.flags, ['write', 'check']);
    const { files } = findFiles(call.operands, { recursive: true, format: call.flags.from });
    return (
      files.map((file) => attempt(file, call)).find((exit) => exit !== EXIT.success) ?? EXIT.success
    );
  },
};

/** One file's failure does not stop the others. */
function attempt({ path, failure }: FoundFile, call: FormatCall): ExitCode {
  try {
    if (failure) throw failure;
    const writes = call.flags.write && path !== STANDARD_STREAM;
    return writes ? withLock(path, () => formatFile(path, call)) : formatFile(path, call);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    call.terminal.fail(error);
    return error.exitCode;
  }
}

function formatFile(path: string, call: FormatCall): ExitCode {
  const { flags, terminal } = call;
  const file = openSoundFile(path, call);
  const { format } = file.format.load();
  if (!format)
    throw new CommandError(
      `Cannot format ${quoted(file.name)}: there is no formatter for ${file.format.title}`,
    );
  const formatted = showingYiniError(file, terminal, () =>
    format(file.source.text, { ...file.options, indent: flags.indent }),
  );
  const isChanged = formatted !== file.source.text;

  if (flags.diff && isChanged) terminal.write(patchOf(file, formatted));
  if (flags.check) {
    if (isChanged && !flags.diff) terminal.print(`Not formatted: ${quoted(file.name)}`);
    return isChanged ? EXIT.fault : EXIT.success;
  }
  if (flags.write && path !== STANDARD_STREAM) save(file, formatted, call);
  else if (!flags.diff) terminal.write(formatted);
  return EXIT.success;
}

function patchOf({ name, source }: OpenFile, formatted: string): string {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require('diff') as typeof import('diff');
  const options = { context: 3, timeout: DIFF_MILLISECONDS, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(
    name,
    name,
    source.text,
    formatted,
    undefined,
    undefined,
    options,
  );
  if (patch === undefined)
    throw new CommandError(`Cannot show the changes to ${quoted(name)}: there are too many`);
  return patch;
}
