// What `format` and `upgrade` share: each gives files a new text with the same data.
import type { Source } from '../../core/text/source';
import type { Call } from '../arguments/command';
import { refuseTogether, type Flags } from '../arguments/flags';
import { CommandError, EXIT, UsageError, type ExitCode } from '../command-error';
import { quoted } from '../wording';
import { STANDARD_STREAM } from './bytes';
import type { FoundFile } from './find-files';
import { withLock } from './lock';
import type { LoadedFile } from './open-file';
import { save } from './rewrite';

export const RESHAPE_FLAGS = {
  write: { short: 'w', description: 'Change the files, instead of printing them' },
  check: { description: 'Name the files that would change, and exit 1 if there are any' },
  diff: { description: 'Show what would change' },
} satisfies Flags;

export interface Reshaped {
  readonly file: LoadedFile & { readonly source: Source };
  readonly text: string;
}

interface Job {
  /** What `--check` calls a file that would change. */
  readonly label: string;
  reshape(path: string): Reshaped;
}

/** Finding the fewest changed lines can take quadratic time. */
const DIFF_MILLISECONDS = 10_000;

/** One file's fault does not stop the others. */
export function reshapeFiles(
  files: readonly FoundFile[],
  call: Call<typeof RESHAPE_FLAGS>,
  job: Job,
): ExitCode {
  refuseTogether(call.flags, ['write', 'check']);
  const exits = files.map(({ path, readError }) => {
    try {
      if (readError) throw readError;
      const work = (): ExitCode => deliver(job.reshape(path), call, job.label);
      return call.flags.write && path !== STANDARD_STREAM ? withLock(path, work) : work();
    } catch (error) {
      if (!(error instanceof CommandError) || error instanceof UsageError) throw error;
      call.terminal.fail(error);
      return error.exitCode;
    }
  });
  return exits.find((exit) => exit !== EXIT.success) ?? EXIT.success;
}

function deliver(
  { file, text }: Reshaped,
  call: Call<typeof RESHAPE_FLAGS>,
  label: string,
): ExitCode {
  const { flags, terminal } = call;
  const isChanged = text !== file.source.text;
  if (flags.diff && isChanged) terminal.write(patchOf(file, text));
  if (flags.check) {
    if (isChanged && !flags.diff) terminal.print(`${label}: ${quoted(file.name)}`);
    return isChanged ? EXIT.fault : EXIT.success;
  }
  if (flags.write && file.path !== STANDARD_STREAM) save(file, text, call);
  else if (!flags.diff) terminal.write(text);
  return EXIT.success;
}

function patchOf({ name, source }: Reshaped['file'], text: string): string {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require('diff') as typeof import('diff');
  const options = { context: 3, timeout: DIFF_MILLISECONDS, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(name, name, source.text, text, undefined, undefined, options);
  if (patch === undefined)
    throw new CommandError(`Cannot show the changes to ${quoted(name)}: there are too many`);
  return patch;
}
