import { run } from './run';

// Not `process.exit`, which would cut off a terminal that is still being written to.
void run(process.argv.slice(2)).then((exit) => (process.exitCode = exit));
