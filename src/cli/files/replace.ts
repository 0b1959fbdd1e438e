// Writing through a draft that is renamed, so that nobody ever sees half a file, even after a crash.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { withDescriptor, writeAll, type Content } from './descriptors';
import { isDenied } from '../command-error';

export function createWhole(path: string, content: Content): void {
  withDraftOf(path, (draft) => {
    writeDurably(fs.openSync(draft, 'wx'), content);
    fs.renameSync(draft, path);
  });
}

/** False, with nothing changed, if no new file can take this one's place and be all that it was. */
export function replaceWhole(path: string, content: Content): boolean {
  const old = fs.statSync(path);
  if (old.nlink > 1 || process.platform !== 'linux') return false;
  try {
    return withDraftOf(path, (draft) => {
      if (!createWithoutAccessList(draft)) return false;
      writeDurably(fs.openSync(draft, 'r+'), content);
      if (!copyAttributes(path, draft)) return false;
      const { uid, gid, mode } = fs.statSync(draft);
      if (uid !== old.uid || gid !== old.gid || mode !== old.mode) return false;
      fs.renameSync(draft, path);
      return true;
    });
  } catch (error) {
    if (isDenied(error)) return false;
    throw error;
  }
}

/** Writes to an open file, waits until the disk has it, and closes it. */
export function writeDurably(opened: number, content: Content): void {
  withDescriptor(opened, (descriptor) => {
    writeAll(descriptor, content);
    fs.fsyncSync(descriptor);
  });
}

/** A name for a file of our own that no other run will choose. */
export function scratchName(ending: string): string {
  return `.yini-${Math.random().toString(36).slice(2)}.${ending}`;
}

function withDraftOf<Result>(path: string, work: (draft: string) => Result): Result {
  const draft = join(dirname(path), scratchName('tmp'));
  try {
    return work(draft);
  } finally {
    if (fs.existsSync(draft)) fs.unlinkSync(draft);
  }
}

/**
 * False if the folder hands an access list down to new files, which the old file may not have.
 * Only such a list overrides the mask that leaves a new file with no permissions at all.
 */
function createWithoutAccessList(path: string): boolean {
  const mask = process.umask(0o777);
  try {
    fs.closeSync(fs.openSync(path, 'wx', 0o600));
  } finally {
    process.umask(mask);
  }
  if ((fs.statSync(path).mode & 0o777) !== 0) return false;
  fs.chmodSync(path, 0o600);
  return true;
}

/**
 * Node can neither read nor write access lists and extended attributes, and the packages that can
 * are native code. GNU cp does it; any other cp refuses these flags. Naming `xattr` beside `all`
 * makes it fail where it would otherwise drop one.
 */
function copyAttributes(from: string, to: string): boolean {
  const flags = ['--attributes-only', '--preserve=all,xattr', '--no-preserve=timestamps'];
  return spawnSync('/bin/cp', [...flags, '--', from, to], { stdio: 'ignore' }).status === 0;
}
