import { run } from './run';

// Not `process.exit`, which would cut off a terminal that is still being written to.
process.exitCode = run(process.argv.slice(2));
