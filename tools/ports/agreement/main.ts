// The short round of `make test-ports`, for the ports named, which are built. `make fuzz` runs longer.
import { mutations } from '../../../src/yini/test-support/first-errors';
import { comparePorts } from './ports';
import { conclude } from './report';

const SEED = 1;
const READINGS = 10_000;

void comparePorts(process.argv.slice(2), SEED, (count) => count === READINGS, mutations()).then(
  conclude,
);
