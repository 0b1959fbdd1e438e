import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

export interface FileContent {
  /** Of a file over the limit, only as much as shows that it is: one byte more than the limit. */
  readonly bytes: Uint8Array;
  readonly byteSize: number;
}

/** Node's own errors pass through. */
export function readFileUpTo(path: string, limit: number): FileContent {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const bytes = readAtMost(descriptor, limit + 1, size);
    return { bytes, byteSize: Math.max(size, bytes.length) };
  } finally {
    closeSync(descriptor);
  }
}

/** The size is only a first guess: a named pipe reports none, and a file may grow. */
function readAtMost(descriptor: number, most: number, likelySize: number): Uint8Array {
  let buffer = new Uint8Array(Math.min(likelySize + 1, most));
  let length = 0;
  while (length < most) {
    if (length === buffer.length) {
      const larger = new Uint8Array(Math.min(length * 2, most));
      larger.set(buffer);
      buffer = larger;
    }
    const count = readSync(descriptor, buffer, length, buffer.length - length, null);
    if (count === 0) break;
    length += count;
  }
  return buffer.subarray(0, length);
}
