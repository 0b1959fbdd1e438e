import * as fs from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { sleep } from './descriptors';
import { CommandError, isDenied, systemCodeOf, systemError } from '../command-error';
import { quoted } from '../wording';

const PATIENCE_MILLISECONDS = 30_000;
/** A lock that is still empty after this long was left by a process killed while making it. */
const EMPTY_LOCK_MILLISECONDS = 3_000;

/**
 * Does some work while no other `yini` changes the file, waiting for its turn if it must. It refuses
 * a pipe or a device, which has no content to change, and on which a read could wait for ever.
 */
export function withLock<Result>(path: string, work: () => Result): Result {
  let lock: string | undefined;
  try {
    lock = acquireAny(locksOf(path));
  } catch (error) {
    throw systemError(`Cannot write ${quoted(path)}`, error);
  }
  try {
    return work();
  } finally {
    if (lock) fs.rmSync(lock, { force: true });
  }
}

/** Beside the file or, if its folder may not be written, among the user's temporary files. */
function locksOf(path: string): string[] {
  const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
  // Reading will say why there is no such file.
  if (stats === undefined || stats.isDirectory()) return [];
  if (!stats.isFile())
    throw new CommandError(`Cannot write ${quoted(path)}: it is not a regular file`);
  const real = fs.realpathSync.native(path);
  return [
    join(dirname(real), `.${basename(real).slice(0, 60)}.lock`),
    join(tmpdir(), `.yini-${process.getuid?.() ?? 0}-${stats.dev}-${stats.ino}.lock`),
  ];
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
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    fs.rmSync(guard, { force: true });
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
    if (systemCodeOf(error) === 'ENOENT') return false;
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
