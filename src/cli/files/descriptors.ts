// Reads and writes that are complete when they return. Unlike `process.stdout`, they load no
// stream classes and queue nothing in memory when the other end of a pipe is slow.
import { closeSync, fstatSync, readSync, writeSync } from 'node:fs';
import type { Sink } from '../../formats/print/printer';
import { systemCodeOf } from '../command-error';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Bytes, text, or a function that gives text piece by piece. Text is written as UTF-8. */
export type Content = Uint8Array | string | ((sink: Sink) => void);

const CHUNK = 64 * 1024;
const RETRY_MILLISECONDS = 2;

/** Does some work on an open file, and closes it whatever happens. */
export function withDescriptor<Result>(
  descriptor: number,
  work: (descriptor: number) => Result,
): Result {
  try {
    return work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads to the end of the input, but no more than `most` bytes. */
export function readUpTo(descriptor: number, most: number): Buffer {
  // One byte more than a file's size lets its end show without a second buffer.
  let buffer = Buffer.allocUnsafe(Math.min(Math.max(fstatSync(descriptor).size + 1, CHUNK), most));
  let length = 0;
  while (length < most) {
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(length * 2, most));
    const count = readSome(descriptor, buffer, length);
    if (count === 0) break;
    length += count;
  }
  return buffer.subarray(0, length);
}

export function writeAll(descriptor: number, content: Content): void {
  if (typeof content === 'string') return writeText(descriptor, content);
  if (typeof content !== 'function') return writeBytes(descriptor, content);
  let pending = '';
  content((text) => {
    if (pending.length + text.length > CHUNK) {
      writeText(descriptor, pending);
      pending = '';
    }
    pending += text;
  });
  writeText(descriptor, pending);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function isTerminal(descriptor: number): boolean {
  // The first test is enough for a pipe or a file, and spares loading a module.
  if (!fstatSync(descriptor).isCharacterDevice()) return false;
  return (require('node:tty') as typeof import('node:tty')).isatty(descriptor);
}

/** Reads what is there into the buffer, from an offset on. Gives 0 at the end of the input. */
function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  try {
    return whenReady(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (systemCodeOf(error) === 'EOF') return 0;
    throw error;
  }
}

/** In chunks, so that a large text is never in memory a second time as bytes. */
function writeText(descriptor: number, text: string): void {
  // A Windows console reads bytes in its own code page; only Node's stream converts for it.
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    (descriptor === STDERR ? process.stderr : process.stdout).write(text);
    return;
  }
  for (let start = 0, end = 0; start < text.length; start = end) {
    end += CHUNK;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    writeBytes(descriptor, Buffer.from(text.slice(start, end)));
  }
}

function writeBytes(descriptor: number, bytes: Uint8Array): void {
  let written = 0;
  while (written < bytes.length) written += whenReady(() => writeSync(descriptor, bytes, written));
}

/** Waits out a non-blocking pipe that is full, or still empty. Gives the bytes moved. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemCodeOf(error) !== 'EAGAIN') throw error;
      sleep(RETRY_MILLISECONDS);
    }
  }
}
