import * as fs from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { sleep } from './descriptors';
import { CommandError, isDenied, systemCodeOf, systemError } from '../command-error';
import { quoted } from '../wording';

const PATIENCE_MILLISECONDS = 30_000;
/** A lock that is still empty after this long was left by a process killed while making it. */
const EMPTY_LOCK_MILLISECONDS = 3_000;
/** The same for every user and session, which the folder that `TMPDIR` names is not. */
const COMMON_FOLDER = process.platform === 'win32' ? tmpdir() : '/tmp';

/**
 * Does some work while no other `yini` changes the file, waiting for its turn if it must. It refuses
 * a pipe or a device, which has no content to change, and on which a read could wait for ever.
 */
export function withLock<Result>(path: string, work: () => Result): Result {
  const held: string[] = [];
  try {
    try {
      takeLocks(path, held);
    } catch (error) {
      throw systemError(`Cannot write ${quoted(path)}`, error);
    }
    return work();
  } finally {
    release(held);
  }
}

/**
 * One lock stands beside the file, where other hosts see it too. The other goes by the file itself,
 * and so holds for its hard links and mounts, and for those who may not write its folder.
 */
function takeLocks(path: string, held: string[]): void {
  const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
  // Reading will say why there is no such file.
  if (stats === undefined || stats.isDirectory()) return;
  if (!stats.isFile())
    throw new CommandError(`Cannot write ${quoted(path)}: it is not a regular file`);
  const real = fs.realpathSync.native(path);
  const beside = acquireAny([join(dirname(real), `.${basename(real).slice(0, 60)}.lock`)]);
  if (beside) held.push(beside);

  // While we wait, a save may put a new file in the place of the one that we wait for.
  for (let locked = '', count = held.length; ;) {
    const file = fs.statSync(real, { bigint: true });
    const identity = `${file.dev}-${file.ino}`;
    if (identity === locked) return;
    release(held.splice(count));
    const common = join(COMMON_FOLDER, `.yini-${identity}.lock`);
    const own = join(tmpdir(), `.yini-${process.getuid?.() ?? 0}-${identity}.lock`);
    const lock = acquireAny([common, own].filter((each) => !isStrangers(each, file)));
    if (lock) held.push(lock);
    locked = identity;
  }
}

/** Anyone can make a file in the common folder, but only those who may write ours are waited for. */
function isStrangers(lock: string, file: fs.BigIntStats): boolean {
  if (!fs.existsSync(lock) || (file.mode & 0o022n) !== 0n) return false;
  const maker = fs.lstatSync(lock, { throwIfNoEntry: false })?.uid;
  return maker !== undefined && ![0, process.getuid?.(), Number(file.uid)].includes(maker);
}

function release(locks: readonly string[]): void {
  for (const lock of locks.toReversed()) fs.rmSync(lock, { force: true });
}

function acquireAny(locks: readonly string[]): string | undefined {
  for (const lock of locks) {
    try {
      acquire(lock);
      return lock;
    } catch (error) {
      if (!isDenied(error)) throw error;
    }
  }
  return undefined;
}

function acquire(lock: string): void {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!create(lock)) {
    if (isAbandoned(lock)) clear(lock);
    if (Date.now() > deadline) {
      throw new CommandError(
        `Another edit holds ${quoted(lock)}; if none is running, remove that file`,
      );
    }
    sleep(5 + Math.random() * 20);
  }
}

/** Under a second lock, so that of two who find it abandoned, one cannot remove the other's new one. */
function clear(lock: string): void {
  const guard = `${lock}.clearing`;
  if (create(guard)) {
    try {
      if (isAbandoned(lock)) fs.unlinkSync(lock);
    } finally {
      fs.rmSync(guard, { force: true });
    }
  } else if (isAbandoned(guard)) {
    fs.rmSync(guard, { force: true });
  }
}

function create(lock: string): boolean {
  try {
    fs.writeFileSync(lock, `${process.pid} ${hostname()}`, { flag: 'wx' });
    return true;
  } catch (error) {
    if (systemCodeOf(error) === 'EEXIST') return false;
    // On a full disk the file may have been made, but not written.
    if (systemCodeOf(error) === 'ENOSPC') fs.rmSync(lock, { force: true });
    throw error;
  }
}

function isAbandoned(lock: string): boolean {
  let holder: string;
  try {
    holder = fs.readFileSync(lock, 'utf8');
    if (holder === '') return Date.now() - fs.statSync(lock).mtimeMs > EMPTY_LOCK_MILLISECONDS;
  } catch (error) {
    // Another user's lock, which we may not read, holds all the same.
    if (['ENOENT', 'EACCES'].includes(systemCodeOf(error) ?? '')) return false;
    throw error;
  }
  const [pid, host] = holder.split(' ');
  return host === hostname() && !isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is never sent: it only asks whether the process exists.
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === 'EPERM';
  }
}
