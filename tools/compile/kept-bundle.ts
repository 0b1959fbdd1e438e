// Bundles take a second to make and are the same from one edit of a grammar to the next.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const ROOT = join(__dirname, '../..');
const FOLDER = join(ROOT, 'build/bundles');

/** The last bundle of a name is kept, for as long as `sources` and the installed packages stay. */
export function keptBundle(name: string, sources: readonly string[], make: () => string): string {
  const packages = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
  const hash = createHash('sha256').update(JSON.stringify([packages, sources]));
  const mark = `// ${hash.digest('hex')}\n`;
  const file = join(FOLDER, `${name}.js`);
  const kept = existsSync(file) ? readFileSync(file, 'utf8') : '';
  if (kept.startsWith(mark)) return kept;

  const code = mark + make();
  mkdirSync(FOLDER, { recursive: true });
  // Tests run side by side, and none may read half a file.
  writeFileSync(`${file}.${process.pid}`, code);
  renameSync(`${file}.${process.pid}`, file);
  return code;
}
