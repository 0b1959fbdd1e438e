// Changing a file in place: what `set`, `rename`, `delete`, `format --write` and `lint --fix` share.
import { decode, encode } from '../../core/text/decode';
import type { Document } from '../../core/editing/document';
import type { Call } from '../arguments/command';
import { EXIT, CommandError, type ExitCode } from '../command-error';
import type { Flags } from '../arguments/flags';
import { readBytes, STANDARD_STREAM } from './bytes';
import { withLock } from './lock';
import { documentOf, openSoundFile, type LoadedFile, type OpenFile } from './open-file';
import { showingYiniError } from '../reports/yini-errors';
import { safeWrite } from './safe-write';
import { quoted } from '../wording';

export const DRY_RUN_FLAG = {
  'dry-run': { description: 'Print the result, and leave the file as it is' },
} satisfies Flags;

/** Runs a command that edits its first operand. Standard input is edited to standard output. */
export function editInPlace(
  call: Call<typeof DRY_RUN_FLAG>,
  edit: (document: Document) => unknown,
): ExitCode {
  const { operands, flags, terminal } = call;
  const [path] = operands;
  const edited = (file: OpenFile): string => {
    const document = documentOf(file);
    showingYiniError(file, terminal, () => edit(document));
    terminal.show(file.diagnostics, file.source, file.name);
    return String(document);
  };
  if (flags['dry-run'] || path === STANDARD_STREAM) {
    terminal.write(edited(openSoundFile(path, call)));
  } else {
    withLock(path, () => {
      const file = openSoundFile(path, call);
      save(file, edited(file), call);
    });
  }
  return EXIT.success;
}

/** Writes new text over a file, in the encoding that it had. To be called under its lock. */
export function save(
  { path, bytes, format, isFormatDoubtful, options }: LoadedFile,
  text: string,
  { flags, terminal }: Call,
): void {
  // Read as another format than its own, a file may lose lines in an edit.
  if (isFormatDoubtful) {
    throw new CommandError(
      `Cannot write ${quoted(path)}: its format is only guessed to be ${format.title}; name it with --from`,
    );
  }
  const { encoding } = decode(bytes.subarray(0, 4), options.encoding);
  const encoded = encode(text, encoding);
  if (encoded === undefined || decode(encoded, encoding).text !== text) {
    throw new CommandError(`Cannot write ${quoted(path)}: ${encoding} cannot hold the new text`);
  }
  if (bytes.equals(encoded)) return;
  // The lock binds only our own commands.
  if (!readBytes(path).equals(bytes)) {
    throw new CommandError(`Cannot write ${quoted(path)}: another program changed it meanwhile`);
  }
  safeWrite(path, encoded);
  if (flags.verbose) terminal.print(`write  ${quoted(path)}`);
}
