import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getSystemErrorMap } from 'node:util';
import { DEFAULT_LIMITS } from '../core/limits';

export function urlOfPath(path: string): string {
  return pathToFileURL(path).href;
}

export function pathOfUrl(url: string): string {
  return fileURLToPath(url);
}

/** The bytes of a local file, or why there are none. */
export function readLocal(url: string): Uint8Array | { reason: string; isMissing?: boolean } {
  try {
    const stats = statSync(pathOfUrl(url));
    // A pipe or a device could keep the reader waiting for ever.
    if (!stats.isFile()) return { reason: 'it is not a regular file' };
    if (stats.size > DEFAULT_LIMITS.inputBytes) return { reason: 'it is too large' };
    return readFileSync(pathOfUrl(url));
  } catch (error) {
    const { errno = 0, code, message } = error as NodeJS.ErrnoException;
    const reason = (errno < 0 && getSystemErrorMap().get(errno)?.[1]) || message;
    return { reason, isMissing: code === 'ENOENT' || code === 'ENOTDIR' };
  }
}

/** Changes whenever the file does. Undefined if there is none. */
export function stampOf(url: string): string | undefined {
  try {
    const { ino, size, ctimeNs } = statSync(pathOfUrl(url), { bigint: true });
    return `${ino} ${size} ${ctimeNs}`;
  } catch {
    return undefined;
  }
}
