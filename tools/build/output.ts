import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

export const ROOT = join(__dirname, '../..');
export const DIST = join(ROOT, 'dist');

/** Source files, from the root, by the name of what is built from them. */
export type EntryPoints = Readonly<Record<string, string>>;

export interface Output {
  /** From dist/, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export const SHEBANG = '#!/usr/bin/env node\n';

export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/** Brings dist/ up to date file by file, so that it can be in use meanwhile. */
export function writeDist(outputs: readonly Output[]): void {
  const isShared = ({ path }: Output): number => Number(path.startsWith('shared/'));
  // What is imported goes before what imports it.
  for (const output of outputs.toSorted((a, b) => isShared(b) - isShared(a))) writeWhole(output);

  const current = new Set(outputs.map(({ path }) => join(DIST, path)));
  for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
    const path = join(DIST, name);
    if (!current.has(path) && statSync(path).isFile()) rmSync(path);
  }
}

function writeWhole({ path, text }: Output): void {
  const target = join(DIST, path);
  if (existsSync(target) && readFileSync(target, 'utf8') === text) return;
  mkdirSync(dirname(target), { recursive: true });
  const draft = `${target}.${process.pid}`;
  writeFileSync(draft, text, { mode: text.startsWith(SHEBANG) ? 0o755 : 0o644 });
  renameSync(draft, target);
}
