// Puts trials into words.
import { printable } from '../../src/core/text/printable';
import type { Mutant } from './mutants';
import { EFFECTS } from './texts';
import type { Fate, Outcome } from './trial';

/** Empty for a mutant that breaks no promise and does not survive. */
export function describeTrial(mutant: Mutant, { fate, findings }: Outcome): string[] {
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
    : [`#${mutant.number} ${mutant.file}: ${mutant.written}`, ...lines];
}

export function summaryOf(outcomes: readonly Outcome[], seed: number): string {
  const count = (name: Fate['name']): number =>
    outcomes.filter(({ fate }) => fate.name === name).length;
  const survivors = EFFECTS.map((effect) => {
    const own = outcomes.filter(
      ({ fate }) => fate.name === 'survived' && fate.witness.effect === effect,
    );
    return `${effect} ${own.length}`;
  });
  const faulty = outcomes.filter(({ findings }) => findings.length > 0);
  return [
    `Seed ${seed}: ${outcomes.length} mutants of the grammar, of which ${outcomes.length - count('stopped')} generate.`,
    `  The cases catch ${count('caught')}, ${count('same')} change no text that was tried, ` +
      `and ${count('survived')} survive (${survivors.join(', ')}).`,
    `  Under ${faulty.length} a promise is broken.`,
  ].join('\n');
}

function quoted(text: string): string {
  return printable(JSON.stringify(text));
}
