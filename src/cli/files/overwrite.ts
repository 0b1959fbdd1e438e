// Writing into a file itself, for one that cannot be replaced. A copy is the way back.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { withDescriptor, writeAll, type Content } from './descriptors';
import { isDenied, systemError } from '../command-error';
import { scratchName, writeDurably } from './replace';
import { quoted } from '../wording';

/** If the write fails, the old content is put back. If that fails too, the error names its copy. */
export function overwrite(path: string, content: Content): void {
  const fresh = bytesOf(content);
  const old = fs.readFileSync(path);
  const backup = backUp(old, [dirname(path), tmpdir()]);
  try {
    fill(path, fresh);
  } catch (error) {
    if (!restore(path, old)) {
      const damage = backup ? `its old content is in ${quoted(backup)}` : 'it may be damaged';
      const failed = systemError(`Cannot write ${quoted(path)}`, error);
      failed.message += `; ${damage}`;
      throw failed;
    }
    if (backup) fs.unlinkSync(backup);
    throw error;
  }
  if (backup) fs.unlinkSync(backup);
}

function bytesOf(content: Content): Uint8Array {
  if (typeof content !== 'function') return Buffer.from(content);
  const parts: string[] = [];
  content((text) => parts.push(text));
  return Buffer.from(parts.join(''));
}

/** In the first folder that may be written. In a read-only container, only memory holds the copy. */
function backUp(bytes: Buffer, folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    const backup = join(folder, scratchName('backup'));
    try {
      writeDurably(fs.openSync(backup, 'wx', 0o600), bytes);
      return backup;
    } catch (error) {
      if (fs.existsSync(backup)) fs.unlinkSync(backup);
      if (!isDenied(error)) throw error;
    }
  }
  return undefined;
}

/** The file is cut only at the end, so that it keeps the room on the disk that the way back needs. */
function fill(path: string, bytes: Uint8Array): void {
  withDescriptor(fs.openSync(path, 'r+'), (descriptor) => {
    writeAll(descriptor, bytes);
    fs.ftruncateSync(descriptor, bytes.length);
    fs.fsyncSync(descriptor);
  });
}

function restore(path: string, old: Buffer): boolean {
  try {
    if (!fs.readFileSync(path).equals(old)) fill(path, old);
    return true;
  } catch {
    return false;
  }
}
