// Builds the playground and serves it. With --build-only, it stops after the build.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from '../build/output';
import { buildPage } from './page';
import { addressOf, portOf, servePage } from './server';

const PAGE = 'build/playground/index.html';

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { 'build-only': { type: 'boolean' } } });
  const page = await buildPage();
  mkdirSync(dirname(join(ROOT, PAGE)), { recursive: true });
  writeFileSync(join(ROOT, PAGE), page);
  console.log(`Built ${PAGE} (${Math.round(Buffer.byteLength(page) / 1000)} kB)`);
  if (values['build-only']) return;
  const server = await servePage(page, portOf(process.env.PORT));
  console.log(`Serving it at ${addressOf(server)} until you press Ctrl+C`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
