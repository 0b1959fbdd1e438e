// Windows and npm scripts have no shell that expands `conf/**/*.yini`, so the command does.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';

/** The files and folders that a glob matches, outside the folders to skip. Undefined if it is no glob. */
export function matchesOf(glob: string, skipped: readonly string[]): string[] | undefined {
  const steps = glob.replaceAll(sep, '/').split('/');
  // The folders that exist are taken by name, even if that has brackets or is one to skip.
  let known = 0;
  const baseOf = (length: number): string => `${steps.slice(0, length).join('/')}/`;
  while (known < steps.length - 1 && existsSync(baseOf(known + 1))) known++;
  const [base, pattern] = [known === 0 ? '.' : baseOf(known), steps.slice(known).join('/')];
  if (!isDynamicPattern(pattern)) return undefined;
  return globSync(pattern, {
    cwd: base,
    onlyFiles: false,
    onlyDirectories: pattern.endsWith('/'),
    expandDirectories: false,
    ignore: skipped
      .filter((name) => !steps.slice(known).includes(name))
      .map((name) => `**/${name}/**`),
  }).map((match) => join(base, match));
}
