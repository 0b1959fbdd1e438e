import * as fs from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { withDescriptor, writeAll, type Content } from './descriptors';
import { systemError } from '../command-error';
import { withLock } from './lock';
import { overwrite } from './overwrite';
import { createWhole, replaceWhole } from './replace';
import { quoted } from '../wording';

/** Where a process finds its own open files by number: on macOS and the BSDs, and on Linux. */
const DESCRIPTOR_FOLDERS = ['/dev/fd', `/proc/${process.pid}/fd`];

/** Writes a command's output to a file, a device or a pipe. Throws a `CommandError`. */
export function safeWrite(path: string, content: Content): void {
  writing(path, () => {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    const target = followLinks(path);
    const isOpen = existing !== undefined && DESCRIPTOR_FOLDERS.includes(dirname(target));
    // Opened anew, `/dev/stderr` would lose its place in the log that it stands for.
    if (isOpen) return writeAll(Number(basename(target)), content);
    if (existing === undefined) return createWhole(target, content);
    if (existing.isFile()) return withLock(path, () => rewriteFile(path, content));
    withDescriptor(fs.openSync(path, 'w'), (descriptor) => writeAll(descriptor, content));
  });
}

/**
 * Gives a regular file new content and changes nothing else: its owner, permissions, access list,
 * extended attributes and links all stay. If that fails, so does its old content.
 */
export function rewriteFile(path: string, content: Content): void {
  writing(path, () => {
    const real = fs.realpathSync.native(path);
    // A rename asks only the folder for permission, and would replace a read-only file.
    fs.accessSync(real, fs.constants.W_OK);
    if (!replaceWhole(real, content)) overwrite(real, content);
  });
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw systemError(`Cannot write ${quoted(path)}`, error);
  }
}

/** Unlike `realpath`, this follows a link to a file that is yet to be made, and stops at a descriptor. */
function followLinks(path: string): string {
  const folder = fs.realpathSync.native(dirname(path));
  if (DESCRIPTOR_FOLDERS.includes(folder)) return resolve(folder, basename(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, fs.readlinkSync(path))) : path;
}
