// The benchmark measures what users get: the built package, not the source.
import { join } from 'node:path';

export const COMMAND = join(__dirname, '../../dist/cli.cjs');

export const library = require('yini-toolkit') as typeof import('../../src/index');
