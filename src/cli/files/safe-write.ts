import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { withDescriptor, writeAll, type Content } from './descriptors';
import { systemCodeOf, systemError } from '../command-error';
import { quoted } from '../wording';

const PERMISSION_BITS = 0o7777;

/**
 * Writes a file so that it holds either its old content or all of the new, even if the disk fills
 * up or the process is killed. Permissions and symbolic links stay. Throws a `CommandError`.
 */
export function safeWrite(path: string, content: Content): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing === undefined || existing.isFile()) {
      replaceFile(followLinks(path), content, existing);
    } else {
      // A device or a pipe cannot be replaced, only written to.
      withDescriptor(fs.openSync(path, 'w'), (descriptor) => writeAll(descriptor, content));
    }
  } catch (error) {
    throw systemError(`Cannot write ${quoted(path)}`, error);
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

function replaceFile(path: string, content: Content, existing?: fs.Stats): void {
  // A rename asks only the folder for permission, and would replace a read-only file.
  if (existing) fs.accessSync(path, fs.constants.W_OK);
  const temporary = join(dirname(path), `.yini-${Math.random().toString(36).slice(2)}.tmp`);
  const opened = fs.openSync(temporary, 'wx', existing ? 0o600 : 0o666);
  try {
    withDescriptor(opened, (descriptor) => {
      writeAll(descriptor, content);
      if (existing) copyAccess(existing, descriptor);
      fs.fsyncSync(descriptor);
    });
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyAccess({ uid, gid, mode }: fs.Stats, descriptor: number): void {
  // Only the superuser may give a file away, but a member of its group can still keep that.
  if (!changesOwner(descriptor, uid, gid)) changesOwner(descriptor, -1, gid);
  fs.fchmodSync(descriptor, mode & PERMISSION_BITS);
}

function changesOwner(descriptor: number, uid: number, gid: number): boolean {
  try {
    fs.fchownSync(descriptor, uid, gid);
    return true;
  } catch (error) {
    if (['EPERM', 'EINVAL', 'ENOTSUP'].includes(systemCodeOf(error) ?? '')) return false;
    throw error;
  }
}
