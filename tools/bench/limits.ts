// `make limits`: every command on inputs made to exhaust it, then the search for work that grows too
// fast. VERBOSE=1 prints each run.
import { closeSync, openSync } from 'node:fs';
import { COMMAND } from './built';
import { checkGrowth } from './growth/main';
import { HOSTILE_INPUTS } from './hostile-inputs';
import { MEMORY_PROBE, megabytesOf, runNode, withFiles, type ProcessCost } from './measure';
import { printTable } from './report';

const HEAP_CAP = '--max-old-space-size=1024';

interface Run extends ProcessCost {
  readonly what: string;
}

function isChosen(kind: string): boolean {
  return process.argv.length === 2 || process.argv.includes(kind);
}

function commandsOn(file: string, extension: string): string[][] {
  const forAll = [
    ['parse', file],
    ['convert', file],
    ['set', file, 'a.k0', 'y', '--dry-run'],
  ];
  const forYini = [
    ...['validate', 'format', 'lint', 'tree'].map((command) => [command, file]),
    ['get', file, 'a.k0'],
    ['diff', file, file],
    ['lint', '--fix', file],
    ['parse', file, '--engine', 'reference'],
    ...['json', 'yaml', 'toml', 'xml', 'ini', 'jngl', 'jsinf', 'acorn'].map((format) => [
      'convert',
      file,
      '--to',
      format,
    ]),
  ];
  return extension === 'yini' ? [...forAll, ...forYini] : forAll;
}

/** An answer has an exit code of ours, and no stack trace. */
function hasAnswered({ status, stderr }: Run): boolean {
  return (
    status !== null &&
    status <= 2 &&
    !/^\s+at .*:\d+:\d+/m.test(stderr) &&
    !stderr.includes('call stack')
  );
}

function rowOf(kind: string, runs: readonly Run[]): string[] {
  const worst = (cost: (run: Run) => number): Run =>
    runs.reduce((a, b) => (cost(b) > cost(a) ? b : a));
  const [slowest, largest] = [worst((run) => run.milliseconds), worst(megabytesOf)];
  const cost = (run: Run): string =>
    `${(run.milliseconds / 1000).toFixed(1)} s, ${megabytesOf(run).toFixed(0)} MB`;
  for (const run of runs) {
    if (!hasAnswered(run)) process.exitCode = 1;
    if (!hasAnswered(run) || process.env.VERBOSE)
      console.log(
        `${kind}, ${run.what}: ${hasAnswered(run) ? `exit ${run.status}` : 'NO ANSWER'}, ${cost(run)}`,
      );
  }
  return [
    kind,
    String(runs.length),
    cost(runs[0]),
    `${cost(slowest)} (${slowest.what})`,
    `${cost(largest)} (${largest.what})`,
  ];
}

withFiles((write) => {
  const node = [HEAP_CAP, '--require', write('probe.js', MEMORY_PROBE), COMMAND];
  const rows = Object.entries(HOSTILE_INPUTS)
    .filter(([kind]) => isChosen(kind))
    .map(([kind, inputs]) => {
      const runs = Object.entries(inputs).flatMap(([extension, make]) => {
        const file = write(`input.${extension}`, make());
        return commandsOn(file, extension).map((args) => ({
          ...runNode([...node, ...args]),
          what: `${args.filter((word) => word !== file && !/^(a\.k0|y|--dry-run)$/.test(word)).join(' ')}, .${extension}`,
        }));
      });
      return rowOf(kind, runs);
    });
  if (isChosen('endless')) {
    const zeros = openSync('/dev/zero', 'r');
    rows.push(
      rowOf(
        'endless',
        commandsOn('-', 'yini').map((args) => ({
          ...runNode([...node, ...args], zeros),
          what: args[0],
        })),
      ),
    );
    closeSync(zeros);
  }
  if (rows.length === 0) return;
  printTable('Whole process: time and peak resident memory', [
    ['Input', 'Runs', 'The first: parse', 'Slowest', 'Largest'],
    ...rows,
  ]);
});
checkGrowth(isChosen);
