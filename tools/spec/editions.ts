// `make spec EDITIONS="rc5 rc6"`: where two editions of YINI differ.
import { YINI_FORMAT } from '../../src/formats/registry';
import type { CompiledEdition } from '../compile/compile';
import { counted, describeDifferences, TITLES } from './describe';
import { groupsOf, MOST_SHOWN } from './groups';
import { KINDS, Pair } from './impact';
import { inputsFor } from './inputs';
import { editionReader, sideOf, type Side } from './readers';
import { describeFaults } from './soundness';
import { loadSuites } from './suites';
import { SEED, SHOW } from './trials';

/** Prints the differences, and says whether both are free of faults. */
export function reportEditions(editions: readonly CompiledEdition[]): boolean {
  const [suite] = loadSuites([YINI_FORMAT.name]);
  const readers = editions.map((edition) => editionReader(edition, suite));
  const [one, other] = readers.map((reader) => sideOf(reader.name, reader) as Side);
  const inputs = inputsFor([one, other], readers[0], SEED);
  const titles = {
    ...TITLES,
    gained: `Accepted by ${other.name}, refused by ${one.name}`,
    lost: `Refused by ${other.name}, accepted by ${one.name}`,
  };
  const kinds = KINDS.filter((kind) => kind !== 'wording');
  const pair = new Pair('', [one, other], inputs);
  const [group] = groupsOf([pair], SHOW ?? 2 * MOST_SHOWN, kinds);
  const lines = describeDifferences(group?.differences ?? [], titles, [one.name, other.name]);
  console.log(
    `Where ${one.name} and ${other.name} differ, of ${counted(inputs.size)} generated inputs`,
  );
  console.log(lines.join('\n') || '  No input was found to differ.');

  if (pair.sideEffectCount > 0)
    console.log(`  Both refuse ${counted(pair.sideEffectCount)} more inputs, but in other words.`);

  const faults = [one, other].flatMap((side, index) => {
    const own = describeFaults({ reader: readers[index], side, inputs });
    return own.length === 0 ? [] : [`\nFaults in ${side.name}`, ...own];
  });
  for (const line of faults) console.log(line);
  return faults.length === 0;
}
