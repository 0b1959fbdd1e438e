// Puts trials into words.
import { printable } from '../../src/core/text/printable';
import { EFFECTS } from './texts';
import type { Fate, Trial } from './trial';

/** Empty for a mutant that breaks no promise and does not survive. */
export function describeTrial({ mutant, fate, findings }: Trial): string[] {
  const lines = findings.map(
    ({ promise, text, detail }) =>
      `  Broken in ${mutant.editions[0]}: ${promise}${text === undefined ? '' : `, on ${quoted(text)}`}` +
      (detail === undefined ? '' : `\n    ${printable(detail)}`),
  );
  if (fate.name === 'survived') {
    const { effect, text } = fate.witness;
    lines.push(`  No case fails, but in ${fate.edition} ${quoted(text)} gives: ${effect}`);
  }
  return lines.length === 0
    ? []
    : [`${mutant.number}. ${mutant.file}: ${mutant.written}`, ...lines];
}

export function summaryOf(trials: readonly Trial[], seed: number): string {
  const count = (name: Fate['name']): number =>
    trials.filter(({ fate }) => fate.name === name).length;
  const survivors = EFFECTS.map((effect) => {
    const own = trials.filter(
      ({ fate }) => fate.name === 'survived' && fate.witness.effect === effect,
    );
    return `${effect} ${own.length}`;
  });
  const faulty = trials.filter(({ findings }) => findings.length > 0);
  return [
    `Seed ${seed}: ${trials.length} mutants of the grammar, of which ${trials.length - count('stopped')} generate.`,
    `  The cases catch ${count('caught')}, ${count('same')} change no text that was tried, ` +
      `and ${count('survived')} survive (${survivors.join(', ')}).`,
    `  Under ${faulty.length} a promise is broken.`,
  ].join('\n');
}

function quoted(text: string): string {
  return printable(JSON.stringify(text));
}
