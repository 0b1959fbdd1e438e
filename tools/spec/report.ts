import { tableOf } from '../../src/conformance/results';
import { YINI_FORMAT } from '../../src/formats/registry';
import { printTable } from '../bench/report';
import type { Baseline } from './baseline';
import { describeDifferences } from './impact';
import { inputsFor } from './inputs';
import { accept, describeChange, tryCases } from './outcomes';
import { EDITION_NAMES, editionReader, sideOf, type Side } from './readers';
import { describeFaults } from './soundness';
import { loadSuites, type Suite } from './suites';
import { CHANGES, SEED, trySuites, trySuitesAside } from './trials';

const MOST_SHOWN = 20;

/** Prints what follows from the grammars as they now are, and says whether all is well. */
export async function reportChange(baseline: Baseline, isAccepting: boolean): Promise<boolean> {
  const suites = loadSuites();
  // YINI's editions are about half of the work.
  const isYini = ({ format }: Suite): boolean => format === YINI_FORMAT.name;
  const others = trySuitesAside(
    suites.filter((suite) => !isYini(suite)),
    baseline,
  );
  const results = suites.flatMap(tryCases);
  const changed = results.filter(({ status }) => status === 'failed');
  printTable('Cases that give what is expected', tableOf(results));
  for (const result of changed) console.log(`\n${describeChange(result)}`);
  console.log(`\n${baseline.description}`);
  const trials = [...trySuites(suites.filter(isYini), baseline.probeOf), ...(await others)];
  for (const part of trials.flatMap((trial) => trial.parts)) console.log(part);

  if (isAccepting) changed.forEach(accept);
  const advice = isAccepting
    ? 'Their expectations are rewritten: review them with git diff.'
    : 'If that is meant, run make spec-accept.';
  const count = trials.reduce((sum, trial) => sum + trial.count, 0).toLocaleString('en');
  const crashed = results.filter(({ data }) => data === undefined).map(({ name }) => name);
  const faulty = [...trials.flatMap((trial) => trial.faulty), ...crashed];
  console.log(
    faulty.length === 0
      ? `\nOf ${count} generated inputs, none has an internal fault or loses data when written.`
      : `\nThere are faults in ${faulty.join(', ')}: see above.`,
  );
  console.log(
    `${changed.length} of ${results.length} cases changed.${changed.length > 0 ? ` ${advice}` : ''}`,
  );
  return faulty.length === 0 && (isAccepting || changed.length === 0);
}

/** Prints where two editions of YINI differ, and says whether both are free of faults. */
export function reportEditions(names: readonly string[]): boolean {
  if (new Set(names).size !== 2 || names.some((name) => !EDITION_NAMES.includes(name))) {
    console.error(`EDITIONS takes two of ${EDITION_NAMES.join(', ')}, with a space between them.`);
    return false;
  }
  const [suite] = loadSuites([YINI_FORMAT.name]);
  const readers = names.map((name) => editionReader(name, suite));
  const [one, other] = readers.map((reader, index) => sideOf(names[index], reader) as Side);
  const inputs = inputsFor([one, other], readers[0], SEED);
  const titles = {
    gained: `Accepted by ${other.name}, refused by ${one.name}`,
    lost: `Refused by ${other.name}, accepted by ${one.name}`,
    value: CHANGES.value,
    diagnostics: CHANGES.diagnostics,
  };
  const lines = describeDifferences({
    sides: [one, other],
    inputs,
    titles,
    mostShown: MOST_SHOWN,
  });
  const count = inputs.size.toLocaleString('en');
  console.log(`Where ${one.name} and ${other.name} differ, of ${count} generated inputs`);
  console.log(lines.join('\n') || '  No input was found to differ.');

  const faults = [one, other].flatMap((side, index) => {
    const own = describeFaults({ reader: readers[index], side, inputs });
    return own.length === 0 ? [] : [`\nFaults in ${side.name}`, ...own];
  });
  for (const line of faults) console.log(line);
  return faults.length === 0;
}
