import { getSystemErrorMap } from 'node:util';
import { printable } from '../core/text/printable';
import type { YiniError } from '../core/diagnostics/yini-error';

export const EXIT = { success: 0, fault: 1, wrongCall: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Ends a run with one plain line. */
export class CommandError extends Error {
  readonly exitCode: ExitCode = EXIT.fault;
}

/** Ends a run whose reason has been shown already. */
export class ShownError extends CommandError {}

/** The command line itself is at fault. */
export class UsageError extends CommandError {
  override readonly exitCode = EXIT.wrongCall;
}

/** Any error as one line. A `YiniError` is told by its name, so that its code need not load. */
export function commandErrorOf(error: unknown): CommandError {
  if (error instanceof CommandError) return error;
  const { name, message, help, code } = Object(error) as YiniError;
  return new CommandError(
    printable(name === 'YiniError' ? `${message}; ${help} (${code})` : `Internal fault: ${error}`),
  );
}

/** The code of an error from the operating system, such as `ENOENT`. */
export function systemCodeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Whether the system will not have a file made or replaced there, as opposed to having failed at it. */
export function isDenied(error: unknown): boolean {
  const codes = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'ENOENT', 'ENOTSUP'];
  return codes.includes(systemCodeOf(error) ?? '');
}

/** Words an error from the operating system as `<what failed>: <why>`. Rethrows any other. */
export function systemError(whatFailed: string, error: unknown): CommandError {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  const reason = code === 'EISDIR' ? 'it is a folder' : getSystemErrorMap().get(errno)?.[1];
  return new CommandError(`${whatFailed}: ${reason ?? code}`);
}
