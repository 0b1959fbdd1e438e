// Reading a file of any format, with the places of its values.
import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { isError } from '../../core/diagnostics/diagnostic';
import { Document } from '../../core/editing/document';
import type { Opened, Wants } from '../../core/editing/opened';
import { DEFAULT_LIMITS } from '../../core/limits';
import { YiniError } from '../../core/diagnostics/yini-error';
import type { FormatOptions } from '../../formats/codec';
import { guessFormat, type Guess } from '../../formats/detect';
import { formatOfFile, YINI_FORMAT, type Format } from '../../formats/registry';
import { faultWithSettings } from '../../formats/settings';
import type { Call } from '../arguments/command';
import { CommandError, UsageError } from '../command-error';
import type { GlobalFlags } from '../arguments/flags';
import { guessNote, nameOf, readBytes, refuseBinary, STANDARD_STREAM } from './bytes';
import { readOptionsOf } from '../settings/read-options';
import { counted, quoted } from '../wording';

export interface OpenFile extends Opened {
  readonly path: string;
  /** What messages call it. */
  readonly name: string;
  readonly bytes: Buffer;
  readonly format: Format;
  /** Whether only its content speaks for that format. */
  readonly isFormatGuessed: boolean;
  /** Whether that guess leaves room for doubt. */
  readonly isFormatDoubtful: boolean;
  readonly options: FormatOptions;
}

/** A file, and its format as the flags, its name or its content tell. Not yet parsed. */
export type LoadedFile = Omit<OpenFile, keyof Opened>;

/** `others` are the further formats of the call, whose settings `--option` may also name. */
export function loadFile(
  given: string,
  flags: GlobalFlags,
  others: readonly Format[] = [],
): LoadedFile {
  const named = flags.from ?? (given === STANDARD_STREAM ? YINI_FORMAT : formatOfFile(given));
  const path = named ? withExtension(given, named) : given;
  const name = nameOf(path);
  const bytes = withCode(named?.load().fileCodes?.unreadable?.code, () => readBytes(path));
  const read = readOptionsOf(flags, name);
  const guess = named ? undefined : detected(bytes, read, name);
  const format = named ?? (guess as Guess).format;
  const isFormatDoubtful = guess?.isBeyondDoubt === false;
  const settings = settingsOf(flags, [format, ...others]);
  const stats = path === STANDARD_STREAM ? undefined : statSync(path);
  const fileTimes = stats && { created: stats.birthtime, modified: stats.mtime };
  const options = { ...read, settings, fileTimes };
  return { path, name, bytes, format, isFormatGuessed: !named, isFormatDoubtful, options };
}

/** `inputBytes` is the largest file, for a command that needs a lower limit than the usual. */
export function openLoaded(
  loaded: LoadedFile,
  flags: GlobalFlags,
  inputBytes = DEFAULT_LIMITS.inputBytes,
): OpenFile {
  const limits = { ...DEFAULT_LIMITS, inputBytes };
  const opened = loaded.format.load().open(loaded.bytes, { ...loaded.options, limits });
  if (opened.diagnostics.some(isError)) refuseBinary(loaded.bytes, flags, loaded.name);
  // Not a spread, which would run the getters that make an outline or an editor on demand.
  return Object.assign(opened, loaded);
}

/**
 * Opens a file that must be free of errors. Its errors are shown; its warnings are left to the caller.
 * What it `wants` holds for this read alone.
 */
export function openSoundFile(
  path: string,
  { flags, terminal }: Call,
  { others, ...wants }: Wants & { others?: readonly Format[] } = {},
): OpenFile {
  const loaded = loadFile(path, flags, others);
  const opened = openLoaded({ ...loaded, options: { ...loaded.options, ...wants } }, flags);
  const file = Object.assign(opened, loaded);
  if (file.isFormatGuessed) terminal.note(guessNote(file.name, file.format));
  const errors = file.diagnostics.filter(isError).length;
  if (errors === 0) return file;
  terminal.show(file.diagnostics, file.source, file.name);
  throw new CommandError(`Found ${counted(errors, 'error')} in ${quoted(file.name)}`);
}

export function documentOf(file: OpenFile): Document {
  const { format, source, options } = file;
  // A command mostly makes one edit, so the read that checks it does without places.
  return new Document(format.title, source.text, (text) => format.load().open(text, options), file);
}

export function settingsOf(
  { option = [] }: GlobalFlags,
  formats: readonly Format[],
): Record<string, string> {
  const settings = Object.fromEntries(option);
  const fault = option.length > 0 && faultWithSettings(formats, settings);
  if (fault) throw new UsageError(`--option: ${fault}`);
  return settings;
}

/** Some formats' originals add their extension to a name that has none. A file that exists wins. */
export function withExtension(path: string, format: Format): string {
  const isBare = path !== STANDARD_STREAM && extname(path) === '';
  return isBare && !existsSync(path) ? path + (format.load().addedExtension ?? '') : path;
}

/** Adds a format's own code for an error, where it has one. */
export function withCode<Result>(code: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (code && error instanceof CommandError) error.message += ` (${code})`;
    throw error;
  }
}

function detected(bytes: Buffer, options: FormatOptions, name: string): Guess {
  try {
    return guessFormat(bytes, options);
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    throw new CommandError(
      `Cannot tell the format of ${quoted(name)}: ${error.message}; ${error.help} (${error.code})`,
    );
  }
}
