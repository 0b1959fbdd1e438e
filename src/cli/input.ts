import { openSync } from 'node:fs';
import { decode, type Encoding } from '../core/decode';
import { isError } from '../core/diagnostic';
import type { Opened } from '../core/opened';
import { DEFAULT_LIMITS } from '../core/limits';
import type { Value } from '../core/values';
import { formatOfFile, YINI_FORMAT } from '../formats/registry';
import type { ReadOptions } from '../yini/options';
import { readYini } from '../yini/read';
import type { Reading } from '../yini/reading';
import type { Call } from './command';
import { readUpTo, STDIN, withDescriptor } from './descriptors';
import { Failure, systemFailure } from './failure';
import type { GlobalFlags } from './flags';
import { quoted } from './wording';

/** The path that stands for standard input or, after `--output`, for standard output. */
export const STANDARD_STREAM = '-';

export const SHORT_STRICT_NOTE = '-s means --strict; for no output, use --silent';

/** A file that has been read, with or without faults in its text. */
export interface InputFile extends Omit<Reading, 'data' | 'structure'> {
  readonly data: Value;
  /** Only YINI has it. */
  readonly structure?: Reading['structure'];
  /** What messages call it. */
  readonly name: string;
  readonly byteSize: number;
  /** It fails on strict rules alone, under a `-s` that yini-cli 1.5 took for `--silent`. */
  readonly failsByShortStrict?: boolean;
  /** The same text with the places of its values, which a plain read does not note. */
  open(): Opened;
}

export function nameOf(path: string): string {
  return path === STANDARD_STREAM ? '<stdin>' : path;
}

export function modeOf({ mode, strict }: GlobalFlags): NonNullable<ReadOptions['mode']> {
  return mode ?? (strict ? 'strict' : 'lenient');
}

export function readOptionsOf(flags: GlobalFlags, fileName: string): ReadOptions {
  const { spec, encoding, engine } = flags;
  return { mode: modeOf(flags), spec, encoding, engine, fileName };
}

/** Reads a file as the global flags ask. Throws a `Failure` if it is unreadable or not text. */
export function readInput(path: string, call: Call): InputFile {
  const { flags } = call;
  const named = flags.from ?? (path === STANDARD_STREAM ? YINI_FORMAT : formatOfFile(path));
  // The usual run loads nothing that it would need only for another format.
  if (named === YINI_FORMAT && !flags.option)
    return readYiniFile(readBytes(path), nameOf(path), call);

  const { loadFile, openLoaded } = require('./open-file') as typeof import('./open-file');
  const loaded = loadFile(path, flags);
  if (loaded.format === YINI_FORMAT) return readYiniFile(loaded.bytes, loaded.name, call);
  const opened = openLoaded(loaded, flags);
  const { data, diagnostics, source, name, bytes } = opened;
  return {
    data,
    diagnostics,
    source,
    name,
    mode: flags.strict ? 'strict' : 'lenient',
    byteSize: bytes.length,
    open: () => opened,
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

/** To be asked only of a file with errors, since a valid one may hold a NUL in a comment. */
export function refuseBinary(bytes: Buffer, { encoding }: GlobalFlags, name: string): void {
  if (isBinary(bytes, encoding))
    throw new Failure(`Cannot read ${quoted(name)}: ${describeBinary(bytes)}`);
}

/** One byte past the limit is enough for the reader to refuse, however long the input goes on. */
export function readBytes(path: string): Buffer {
  const most = DEFAULT_LIMITS.inputBytes + 1;
  try {
    if (path === STANDARD_STREAM) return readUpTo(STDIN, most);
    return withDescriptor(openSync(path, 'r'), (descriptor) => readUpTo(descriptor, most));
  } catch (error) {
    throw systemFailure(`Cannot read ${quoted(nameOf(path))}`, error);
  }
}

function isBinary(bytes: Buffer, asked?: Encoding): boolean {
  if (bytes.length > DEFAULT_LIMITS.inputBytes || !bytes.includes(0)) return false;
  const { encoding } = decode(bytes.subarray(0, 4), asked);
  return !encoding.startsWith('utf-16');
}

/** In UTF-16, mostly Latin text has a NUL on the same side of nearly every pair of bytes. */
function describeBinary(bytes: Buffer): string {
  const sample = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map(
    (side) => sample.filter((byte, offset) => byte === 0 && offset % 2 === side).length,
  );
  if (Math.abs(even - odd) <= sample.length / 4) return 'it is a binary file, not text';
  return `it is a binary file, or UTF-16; try --encoding ${odd > even ? 'utf-16le' : 'utf-16be'}`;
}

function passesLeniently(bytes: Buffer, options: ReadOptions): boolean {
  return !readYini(bytes, { ...options, mode: 'lenient' }).diagnostics.some(isError);
}
