import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { sleep } from './descriptors';
import { CommandError, systemCodeOf, systemError } from '../command-error';
import { quoted } from '../wording';

const PATIENCE_MILLISECONDS = 30_000;
/** A lock that is still empty after this long was left by a process killed while making it. */
const EMPTY_LOCK_MILLISECONDS = 3_000;

/** Does some work while no other `yini` changes the file, waiting for its turn if it must. */
export function withLock<Result>(path: string, work: () => Result): Result {
  // Reading will say why there is no such file.
  if (!fs.statSync(path, { throwIfNoEntry: false })?.isFile()) return work();
  const real = fs.realpathSync.native(path);
  const lock = join(dirname(real), `.${basename(real).slice(0, 60)}.lock`);
  try {
    acquire(lock);
  } catch (error) {
    throw error instanceof CommandError
      ? error
      : systemError(`Cannot write ${quoted(path)}`, error);
  }
  try {
    return work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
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
