// The plain read of a file, for `parse` and `validate`.
import { isError } from '../../core/diagnostics/diagnostic';
import type { Opened } from '../../core/editing/opened';
import type { Value } from '../../core/data/value';
import { formatOfFile, YINI_FORMAT } from '../../formats/registry';
import type { ReadOptions } from '../../yini/options';
import { readYini, type Reading } from '../../yini/reader';
import type { Call } from '../arguments/command';
import { guessNote, nameOf, readBytes, refuseBinary, STANDARD_STREAM } from './bytes';
import { readOptionsOf } from '../settings/read-options';

export const SHORT_STRICT_NOTE = '-s means --strict; for no output, use --silent';

/** A file that has been read, with or without faults in its text. */
export interface InputFile extends Omit<Reading, 'data' | 'structure'> {
  readonly data: Value;
  /** Only YINI has it. */
  readonly structure?: Reading['structure'];
  /** What messages call it. */
  readonly name: string;
  readonly byteSize: number;
  /** The note to show if only its content told its format. */
  readonly guessNote?: string;
  /** It fails on strict rules alone, under a `-s` that yini-cli 1.5 took for `--silent`. */
  readonly failsByShortStrict?: boolean;
  /** The same text with the places of its values, which a plain read does not note. */
  open(): Opened;
}

/** Reads a file as the global flags ask. Throws a `CommandError` if it is unreadable or not text. */
export function readFile(path: string, call: Call): InputFile {
  const { flags } = call;
  const named = flags.from ?? (path === STANDARD_STREAM ? YINI_FORMAT : formatOfFile(path));
  // The usual run loads nothing that it would need only for another format.
  if (named === YINI_FORMAT && !flags.option)
    return readYiniFile(readBytes(path), nameOf(path), call);

  const { loadFile, openLoaded } = require('./open-file') as typeof import('./open-file');
  const loaded = loadFile(path, flags);
  const guess = loaded.isFormatGuessed && { guessNote: guessNote(loaded.name, loaded.format) };
  if (loaded.format === YINI_FORMAT)
    return { ...readYiniFile(loaded.bytes, loaded.name, call), ...guess };
  const opened = openLoaded(loaded, flags);
  const { data, diagnostics, source, name, bytes } = opened;
  return {
    data,
    diagnostics,
    notices: [],
    source,
    name,
    mode: flags.strict ? 'strict' : 'lenient',
    byteSize: bytes.length,
    open: () => opened,
    ...guess,
  };
}

function readYiniFile(bytes: Buffer, name: string, { flags, spellings }: Call): InputFile {
  const options = readOptionsOf(flags, name);
  const reading = readYini(bytes, options);
  const fails = reading.diagnostics.some(isError);
  if (fails) refuseBinary(bytes, flags, name);
  const failsByShortStrict = fails && spellings.has('-s') && passesLeniently(bytes, options);
  const open = (): Opened => YINI_FORMAT.load().open(bytes, options);
  return { ...reading, name, byteSize: bytes.length, failsByShortStrict, open };
}

function passesLeniently(bytes: Buffer, options: ReadOptions): boolean {
  return !readYini(bytes, { ...options, mode: 'lenient' }).diagnostics.some(isError);
}
