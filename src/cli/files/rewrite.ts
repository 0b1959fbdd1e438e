// Changing a file in place: what `set`, `rename`, `delete`, `format --write` and `lint --fix` share.
import { decode, encode } from '../../core/text/decode';
import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import type { Document } from '../../core/editing/document';
import { Source } from '../../core/text/source';
import { YINI_FORMAT } from '../../formats/registry';
import { lineOnlyForYini } from '../../yini/recognize';
import type { Call } from '../arguments/command';
import { EXIT, CommandError, type ExitCode } from '../command-error';
import type { Flags } from '../arguments/flags';
import { readBytes, STANDARD_STREAM } from './bytes';
import { withLock } from './lock';
import {
  documentOf,
  openSoundFile,
  withExtension,
  type LoadedFile,
  type OpenFile,
} from './open-file';
import { showingYiniError } from '../reports/yini-errors';
import { rewriteFile } from './safe-write';
import { quoted } from '../wording';

export const DRY_RUN_FLAG = {
  'dry-run': { description: 'Print the result, and leave the file as it is' },
} satisfies Flags;

/**
 * Runs a command that edits its first operand. Standard input is edited to standard output.
 * `edit` may give warnings about the old text, which are shown once the edit has been made.
 */
export function editInPlace(
  call: Call<typeof DRY_RUN_FLAG>,
  edit: (document: Document, file: OpenFile) => Document | Diagnostic[],
): ExitCode {
  const { operands, flags, terminal } = call;
  const path = flags.from ? withExtension(operands[0], flags.from) : operands[0];
  const prints = flags['dry-run'] || path === STANDARD_STREAM;
  const work = (): void => {
    const file = openSoundFile(path, call, { wantsPlaces: true });
    if (!prints) refuseDoubt(file);
    const document = documentOf(file);
    const outcome = showingYiniError(file, terminal, () => edit(document, file));
    terminal.show(file.diagnostics, file.source, file.name);
    terminal.show(document.editWarnings, new Source(String(document)), file.name);
    if (prints) terminal.write(String(document));
    else save(file, String(document), call);
    if (Array.isArray(outcome)) terminal.show(outcome, file.source, file.name);
  };
  if (prints) work();
  else withLock(path, work);
  return EXIT.success;
}

/** Read as another format than its own, a file may lose lines in an edit. */
function refuseDoubt({ path, format, isFormatDoubtful }: LoadedFile): void {
  if (!isFormatDoubtful) return;
  throw new CommandError(
    `Cannot write ${quoted(path)}: its format is only guessed to be ${format.title}; name it with --from`,
  );
}

/** A text that merely reads as YINI may belong to a program that would misread YINI's own forms. */
function refuseYiniForms(file: LoadedFile, text: string): void {
  const { path, bytes, format, isFormatGuessed, options } = file;
  if (!isFormatGuessed || format !== YINI_FORMAT) return;
  const line = lineOnlyForYini(decode(bytes, options.encoding).text, text, options.spec);
  if (line === undefined) return;
  throw new CommandError(
    `Cannot write ${quoted(path)}: its format is only guessed to be YINI, and the new line ${quoted(line)} has a form that only YINI reads so; name it with --from, as in --from yini or --from ini`,
  );
}

/** Writes new text over a file, in the encoding that it had. To be called under its lock. */
export function save(file: LoadedFile, text: string, { flags, terminal }: Call): void {
  refuseDoubt(file);
  refuseYiniForms(file, text);
  const { path, bytes, options } = file;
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
  rewriteFile(path, encoded);
  if (flags.verbose) terminal.print(`write  ${quoted(path)}`);
}
