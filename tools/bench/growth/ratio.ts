// Tells work that grows in step with its input from work that grows faster, by processor time.

/** Makes an input of some size, and gives the work on it. */
export type Workload = (size: number) => () => unknown;

export interface Growth {
  /** The larger of the two sizes, and the time that it took. */
  readonly size: number;
  readonly milliseconds: number;
  /** How many times as long it took as a tenth of that size. */
  readonly ratio: number;
}

const STEP = 10;
/** Ten is in step, and a hundred is the square. Caches and the collector make up to about twenty. */
const SUSPECT_RATIO = 20;
const FAULTY_RATIO = 35;
/** A run this long says more about the work than about the compiler and the collector. */
const TELLING_MS = 300;
const TRIES = 3;

/** A quick look, which noise may fool. Each further try can only clear the work. */
export function isSuspect(workload: Workload, size: number): boolean {
  const [small, large] = [workload(size / STEP), workload(size)];
  let [smallMs, largeMs] = [Infinity, Infinity];
  for (let tried = 0; tried < TRIES; tried++) {
    largeMs = Math.min(largeMs, timeOf(large));
    smallMs = Math.min(smallMs, timeOf(small));
    if (largeMs < smallMs * SUSPECT_RATIO) return false;
    if (largeMs > TELLING_MS) break;
  }
  return true;
}

/** Doubles the size until a run is long enough to tell, and measures there. */
export function growthOf(workload: Workload, least: number, most: number): Growth {
  let size = least;
  while (size * 2 <= most && timeOf(workload(size)) < TELLING_MS) size *= 2;
  const [small, large] = [size / STEP, size].map(workload).map(leastTimeOf);
  return { size, milliseconds: large, ratio: large / small };
}

/** Work that stays short at the largest size is no fault, whatever its ratio. */
export function isTooFast({ ratio, milliseconds }: Growth): boolean {
  return ratio > FAULTY_RATIO && milliseconds > TELLING_MS / 2;
}

function leastTimeOf(work: () => unknown): number {
  return Math.min(...Array.from({ length: TRIES }, () => timeOf(work)));
}

/** A refusal of ours is an answer like any other. Every other error ends the run. */
function timeOf(work: () => unknown): number {
  const start = processorMilliseconds();
  try {
    work();
  } catch (error) {
    if (!/^[A-Z]+-/.test(Object(error).code)) throw error;
  }
  return processorMilliseconds() - start;
}

/** Unlike the clock, it does not count the time that other programs take. */
export function processorMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
