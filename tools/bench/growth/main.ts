// The second half of `make limits`: looks for work that grows faster than its input.
import { createContext, Script } from 'node:vm';
import { printTable, times } from '../report';
import { growthOf, isSuspect, isTooFast, processorMilliseconds } from './ratio';
import { configTrials, formatTrials, schemaTrials } from './schema-trials';
import { textTrials } from './text-trials';
import type { Trial } from './trial';

/** One fault shows in many trials, and to measure each takes seconds. */
const MOST_FAULTS = Number(process.env.MOST_FAULTS ?? 5);

/** The trials run in turns, and the one at hand has hung if its turn lasts this long. */
const HANG_MS = 120_000;
const TURN_MS = 1000;

/** Only a script can be stopped in the middle of a loop. */
const CALL = new Script('turn()');
const watched = createContext();

const GROUPS: Readonly<Record<string, () => Trial[]>> = {
  formats: formatTrials,
  schemas: schemaTrials,
  config: configTrials,
  ...textTrials(),
};

/** Prints what is wrong, and says whether anything is. */
function isFaulty({ name, sizes, workload, closerLooks = [workload] }: Trial): boolean {
  try {
    if (!isSuspect(workload, sizes[0])) return false;
    for (const look of closerLooks) {
      const growth = growthOf(look, ...sizes);
      if (!isTooFast(growth)) continue;
      const cost = `${growth.milliseconds.toFixed(0)} ms for n = ${growth.size}`;
      console.log(`GROWS TOO FAST: ${name}: ${cost}, ${times(growth.ratio)} that of a tenth`);
      return true;
    }
    return false;
  } catch (error) {
    console.log(`NO ANSWER: ${name}: ${error}`);
    return true;
  }
}

function rowOf(group: string, trials: readonly Trial[]): string[] {
  const start = processorMilliseconds();
  let [tried, faults] = [0, 0];
  const goesOn = (): boolean => tried < trials.length && faults < MOST_FAULTS;
  watched.turn = (): void => {
    const end = performance.now() + TURN_MS;
    while (goesOn() && performance.now() < end) if (isFaulty(trials[tried++])) faults++;
  };
  while (goesOn()) {
    try {
      CALL.runInContext(watched, { timeout: HANG_MS });
    } catch (error) {
      console.log(`NO ANSWER: ${trials[tried - 1].name}: ${error}`);
      faults++;
    }
  }
  if (faults > 0) process.exitCode = 1;
  const seconds = ((processorMilliseconds() - start) / 1000).toFixed(0);
  const row = [group, `${tried} of ${trials.length}`, String(faults), `${seconds} s`];
  if (process.env.VERBOSE) console.log(row.join(', '));
  return row;
}

export function checkGrowth(isChosen: (group: string) => boolean): void {
  const rows = Object.entries(GROUPS)
    .filter(([group]) => isChosen('growth') || isChosen(group))
    .map(([group, trials]) => rowOf(group, trials()));
  if (rows.length > 0)
    printTable('Ten times the input', [['Group', 'Trials', 'Faults', 'Processor time'], ...rows]);
}
