// `make spec` and `make spec-accept`: regenerate, then show what follows from the grammars.
import { join } from 'node:path';
import { regenerate } from '../generate/regenerate';
import { baselineOf } from './baseline';

async function run(): Promise<boolean> {
  const editions = process.env.EDITIONS?.match(/[^\s,]+/g);
  // Called only after generation, since it imports what is generated.
  const reports = (): typeof import('./report') => require('./report');
  if (editions) return regenerate([]) && reports().reportEditions(editions);
  const baseline = baselineOf(join(__dirname, '../..'));
  return regenerate([]) && reports().reportChange(baseline, process.argv.includes('--accept'));
}

void run().then((isWell) => (process.exitCode = isWell ? 0 : 1));
