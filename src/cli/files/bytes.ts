import { openSync } from 'node:fs';
import { decode, type Encoding } from '../../core/text/decode';
import { DEFAULT_LIMITS } from '../../core/limits';
import type { Format } from '../../formats/registry';
import { readUpTo, STDIN, withDescriptor } from './descriptors';
import { CommandError, systemError } from '../command-error';
import type { GlobalFlags } from '../arguments/flags';
import { quoted } from '../wording';

/** The path that stands for standard input or, after `--output`, for standard output. */
export const STANDARD_STREAM = '-';

const UTF32_MARKS = ['fffe0000', '0000feff'];

export function nameOf(path: string): string {
  return path === STANDARD_STREAM ? '<stdin>' : path;
}

export function guessNote(name: string, { title }: Format): string {
  return `guessed from its content that ${quoted(name)} is ${title}; --from names the format`;
}

/** To be asked only of a file with errors, since a valid one may hold a NUL in a comment. */
export function refuseBinary(bytes: Buffer, { encoding }: GlobalFlags, name: string): void {
  if (UTF32_MARKS.includes(bytes.toString('hex', 0, 4)))
    throw new CommandError(`Cannot read ${quoted(name)}: it is UTF-32; save it as UTF-8`);
  if (isBinary(bytes, encoding))
    throw new CommandError(`Cannot read ${quoted(name)}: ${describeBinary(bytes)}`);
}

/** One byte past the limit is enough for the reader to refuse, however long the input goes on. */
export function readBytes(path: string): Buffer {
  const most = DEFAULT_LIMITS.inputBytes + 1;
  try {
    if (path === STANDARD_STREAM) return readUpTo(STDIN, most);
    return withDescriptor(openSync(path, 'r'), (descriptor) => readUpTo(descriptor, most));
  } catch (error) {
    throw systemError(`Cannot read ${quoted(nameOf(path))}`, error);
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
