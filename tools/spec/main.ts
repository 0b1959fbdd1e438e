// `make spec` and `make spec-accept`: regenerate, then show what follows from the grammars.
import { join } from 'node:path';
import { regenerate } from '../generate/regenerate';
import { committedTables } from './baseline';

const before = committedTables(join(__dirname, '../..'));
if (regenerate([])) {
  // Only now, since it imports what has just been generated.
  const { report } = require('./report') as typeof import('./report');
  process.exitCode = report(before, process.argv.includes('--accept')) ? 0 : 1;
} else {
  process.exitCode = 1;
}
