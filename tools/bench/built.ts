// The benchmark measures what users get: the built package, not the source.
import { join } from 'node:path';

export const COMMAND = join(__dirname, '../../dist/cli.cjs');

export const library = require('yini-toolkit') as typeof import('../../src/index');
export const editLibrary = require('yini-toolkit/edit') as typeof import('../../src/api/edit');
export const formatsLibrary =
  require('yini-toolkit/formats') as typeof import('../../src/api/formats');
