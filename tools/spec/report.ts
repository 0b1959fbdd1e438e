import { tableOf } from '../../src/conformance/results';
import { YINI_FORMAT } from '../../src/formats/registry';
import { printTable } from '../bench/report';
import { compileEdition, type CompiledEdition } from '../compile/compile';
import { readGrammarTexts } from '../compile/file-access';
import { inMemory } from '../compile/in-memory';
import { tellOfLackingRoles } from '../ports/roles';
import type { Baseline } from './baseline';
import { describeDifferences } from './impact';
import { inputsFor } from './inputs';
import { accept, describeChange, tryCases } from './outcomes';
import { editionReader, sideOf, type Side } from './readers';
import { describeFaults } from './soundness';
import { loadSuites, suiteUnder, type Suite } from './suites';
import { CHANGES, SEED, trySuites, trySuitesAside, type Findings } from './trials';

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
  return report(suites, baseline, isAccepting, async () => [
    ...trySuites(suites.filter(isYini), baseline.probeOf),
    ...(await others),
  ]);
}

/** The same for some editions of YINI alone, which are compiled in memory. */
export async function reportChangeOf(
  names: readonly string[],
  baseline: Baseline,
  isAccepting: boolean,
): Promise<boolean> {
  const suites = [suiteUnder(compiled(names))];
  const isWell = await report(suites, baseline, isAccepting, () =>
    trySuites(suites, baseline.probeOf),
  );
  console.log('Nothing was generated. Run make spec without ONLY before you commit.');
  return isWell;
}

async function report(
  suites: readonly Suite[],
  baseline: Baseline,
  isAccepting: boolean,
  tryInputs: () => Findings[] | Promise<Findings[]>,
): Promise<boolean> {
  const results = suites.flatMap(tryCases);
  const changed = results.filter(({ status }) => status === 'failed');
  printTable('Cases that give what is expected', tableOf(results));
  for (const result of changed) console.log(`\n${describeChange(result)}`);
  console.log(`\n${baseline.description}`);
  const trials = await tryInputs();
  for (const part of trials.flatMap((trial) => trial.parts)) console.log(part);

  if (isAccepting) changed.forEach(accept);
  const advice = isAccepting
    ? 'Their expectations are rewritten: review them with git diff.'
    : 'If that is meant, run make spec-accept.';
  const count = trials.reduce((sum, trial) => sum + trial.count, 0).toLocaleString('en');
  const crashed = results.filter(({ data }) => data === undefined).length;
  const faulty = [
    ...trials.flatMap((trial) => trial.faulty),
    ...(crashed > 0 ? [`${crashed} of the cases`] : []),
  ];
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
  if (names.length !== 2 || names[0] === names[1]) {
    console.error('EDITIONS takes two editions with a space between them, such as "rc6 rc7".');
    return false;
  }
  const [suite] = loadSuites([YINI_FORMAT.name]);
  const readers = compiled(names).map((edition) => editionReader(edition, suite));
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

function compiled(names: readonly string[]): CompiledEdition[] {
  const texts = readGrammarTexts();
  const editions = names.map((name) => compileEdition(texts, name, inMemory));
  tellOfLackingRoles(editions);
  return editions;
}
