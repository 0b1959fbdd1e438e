import { fstatSync, lstatSync, statSync } from 'node:fs';
import type { Call } from '../arguments/command';
import { STDIN, STDOUT, type Content } from './descriptors';
import { CommandError } from '../command-error';
import { FILE, refuseTogether, type Flags } from '../arguments/flags';
import { STANDARD_STREAM } from './bytes';
import { quoted } from '../wording';

/** The flags of a command that turns one file into another. */
export const OUTPUT_FLAGS = {
  output: { short: 'o', takes: FILE, description: 'Write to this file, not to standard output' },
  overwrite: { description: 'Replace that file if it exists (the default)' },
  'no-overwrite': { description: 'Fail if that file exists' },
} satisfies Flags;

/** Checks the output flags before any work is done, and gives the function that writes. */
export function openOutput(
  inputPath: string,
  { flags, terminal }: Call<typeof OUTPUT_FLAGS>,
): (content: Content) => void {
  refuseTogether(flags, ['overwrite', 'no-overwrite']);
  const print = (content: Content): void => terminal.write(content);
  const path = flags.output;
  if (path === undefined || path === STANDARD_STREAM) return print;

  if (isSameFile(path, inputPath === STANDARD_STREAM ? STDIN : inputPath) && isRegular(path)) {
    throw new CommandError(`Cannot write ${quoted(path)}: it is the input file`);
  }
  if (flags['no-overwrite'] && exists(path)) {
    throw new CommandError(`Cannot write ${quoted(path)}: it exists, and --no-overwrite keeps it`);
  }
  // Replacing the file behind `/dev/stdout` would take it away from the shell that opened it.
  if (isSameFile(path, STDOUT)) return print;

  return (content) => {
    const { safeWrite } = require('./safe-write') as typeof import('./safe-write');
    safeWrite(path, content);
    if (flags.verbose) terminal.print(`write  ${quoted(path)}`);
  };
}

/** Sees through symbolic and hard links. A number is an open descriptor. */
function isSameFile(path: string, other: string | number): boolean {
  return holds(() => {
    const exactly = { bigint: true } as const;
    const first = statSync(path, exactly);
    const second = typeof other === 'number' ? fstatSync(other, exactly) : statSync(other, exactly);
    return first.dev === second.dev && first.ino === second.ino;
  });
}

function isRegular(path: string): boolean {
  return holds(() => statSync(path).isFile());
}

function exists(path: string): boolean {
  return holds(() => lstatSync(path) !== undefined);
}

/** A file that cannot be looked at fails the test; reading or writing it will say why. */
function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}
