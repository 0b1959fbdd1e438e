// `make spec` and `make spec-accept`: show what follows from the grammars.
import { join } from 'node:path';
import { runCommand } from '../generate/command';
import { baselineOf } from './baseline';

const namesIn = (list = ''): string[] | null => list.match(/[^\s,]+/g);

/** It imports what is generated, so it must not be loaded before generation. */
const reports = (): typeof import('./report') => require('./report');

void runCommand(() => {
  const [editions, only] = [process.env.EDITIONS, process.env.ONLY].map(namesIn);
  if (editions) return reports().reportEditions(editions);
  const baseline = baselineOf(join(__dirname, '../..'));
  const isAccepting = process.argv.includes('--accept');
  if (only) return reports().reportChangeOf(only, baseline, isAccepting);
  (require('../generate/regenerate') as typeof import('../generate/regenerate')).regenerate([]);
  return reports().reportChange(baseline, isAccepting);
});
