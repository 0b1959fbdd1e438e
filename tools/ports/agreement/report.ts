import type { Difference, Outcome, Result } from './comparison';

/** Prints each result with its differences, and gives the number of adapters that failed. */
export function report(results: readonly Result[]): number {
  for (const { name, tried, accepted, differences } of results) {
    const verdict = differences.length === 0 ? 'agrees on' : 'differs within';
    console.log(`${name} ${verdict} ${tried} readings, of which we accept ${accepted}.`);
    for (const words of new Set(differences.map((each) => wordsFor(each, name))))
      console.log(words);
  }
  return results.filter(({ tried, differences }) => tried === 0 || differences.length > 0).length;
}

/** Ends a program with the line of counts that `make test-ports` adds up. */
export function conclude(results: readonly Result[]): void {
  const failed = report(results);
  console.log(`${results.length - failed} passed, ${failed} failed`);
  process.exitCode = failed === 0 ? 0 : 1;
}

function wordsFor({ text, spec, mode, ours, theirs }: Difference, name: string): string {
  const shown = ({ verdict, detail }: Outcome): string =>
    detail === undefined ? verdict : `${verdict}, ${detail}`;
  return [
    `  ${JSON.stringify(text)} in ${spec ?? 'the default edition'}, ${mode}`,
    `    ours: ${shown(ours)}`,
    `    ${name}: ${shown(theirs)}`,
  ].join('\n');
}
