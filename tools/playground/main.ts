// Builds the playground and the lab, and serves them. With --build-only, it stops after the build.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../build/output';
import { buildLab } from '../lab/build';
import { buildPage } from './page';
import { addressOf, portOf, servePages } from './server';

const FOLDER = 'build/playground';

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { 'build-only': { type: 'boolean' } } });
  const [playground, lab] = await Promise.all([buildPage(), buildLab()]);
  const pages = new Map([
    ['index.html', playground],
    ['lab.html', lab],
  ]);
  mkdirSync(join(ROOT, FOLDER), { recursive: true });
  for (const [name, page] of pages) {
    writeFileSync(join(ROOT, FOLDER, name), page);
    console.log(`Built ${FOLDER}/${name} (${Math.round(Buffer.byteLength(page) / 1000)} kB)`);
  }
  if (values['build-only']) return;
  const server = await servePages(pages, portOf(process.env.PORT));
  console.log(`Serving them at ${addressOf(server)} until you press Ctrl+C`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
