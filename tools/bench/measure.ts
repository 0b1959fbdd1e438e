import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const ROUNDS = 9;
/** A turn is long enough for a contestant to collect its own garbage. */
const TURN_MS = 120;
/** A contestant slower than this for one call gets fewer rounds. */
const SLOW_MS = 1500;
const LONGEST_RUN_MS = 60_000;

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/**
 * The warm time of one call of each function, in milliseconds. They take turns, so that a change in
 * the machine's load hits all alike. Other load only ever adds time, so each figure is the lower
 * quartile of the turns.
 */
export function race<Name extends string>(
  contestants: Record<Name, () => unknown>,
): Record<Name, number> {
  const names = Object.keys(contestants) as Name[];
  const turns = names.map((name) => [turnOf(contestants[name])]);
  for (let round = 0; round < ROUNDS; round++) {
    names.forEach((name, index) => {
      if (round === 0 || turns[index][0] < SLOW_MS) turns[index].push(turnOf(contestants[name]));
    });
  }
  // The first turn was the warm-up.
  const entries = names.map((name, index) => [name, lowerQuartile(turns[index].slice(1))]);
  return Object.fromEntries(entries);
}

function lowerQuartile(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 2];
}

function turnOf(contestant: () => unknown): number {
  const start = performance.now();
  let calls = 0;
  do {
    contestant();
    calls++;
  } while (performance.now() - start < TURN_MS);
  return (performance.now() - start) / calls;
}

export interface ProcessCost {
  readonly milliseconds: number;
  readonly stderr: string;
  readonly status: number | null;
}

/** Runs Node with these arguments to its end, and throws its output away. */
export function runNode(args: readonly string[], input: number | 'ignore' = 'ignore'): ProcessCost {
  const start = performance.now();
  const { stderr, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    // Node would load these certificates at each start, which flatters a ratio of whole processes.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    stdio: [input, 'ignore', 'pipe'],
    timeout: LONGEST_RUN_MS,
    maxBuffer: 2 ** 28,
  });
  return { milliseconds: performance.now() - start, stderr, status };
}

/** Preloaded into the command, to report its peak resident memory in kilobytes. */
export const MEMORY_PROBE = `process.on('exit', () => require('fs').writeSync(2, '\\n' + process.resourceUsage().maxRSS));`;

export function megabytesOf({ stderr }: ProcessCost): number {
  return Number(stderr.slice(stderr.lastIndexOf('\n'))) / 1024;
}

export function withFiles(work: (write: (name: string, content: string) => string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'yini-bench-'));
  try {
    work((name, content) => {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      return path;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
