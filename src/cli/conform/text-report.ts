import { basename } from 'node:path';
import { LEVELS, type Level } from '../../conformance/judge';
import { countOf, tableOf, tableWith, type Result, type Trial } from '../../conformance/results';
import { printable } from '../../core/text/printable';
import type { EditionName } from '../../yini/options';
import { columns, indented } from '../wording';
import { describeCase, describeMistake } from './failures';

/** What a report is made of. */
export interface Run {
  readonly trials: readonly Trial[];
  readonly role: 'adapter' | 'writer';
  readonly level: Level;
  /** The one edition that every case was judged by, if there is one. */
  readonly edition?: EditionName;
}

const LONGEST_LABEL = 24;

export function textReport(run: Run): string[] {
  const { trials, level, edition } = run;
  const isComparison = trials.length > 1;
  const labels = labelsOf(trials.map(({ command }) => command));
  const leads = labels.map((label) => (isComparison ? `${label}: ` : ''));
  const skipped = countOf(trials[0].results, 'skipped');
  const need = `an option of the library${edition ? '' : ', or an edition not named'}`;
  const legend = trials.map(({ command }, index) => `${leads[index]}${printable(command)}`);
  return [
    ...trials[0].results.flatMap((_, index) =>
      failureOf(
        trials.map(({ results }) => results[index]),
        leads,
      ),
    ),
    ...columns(tableIn(run, labels).map((row) => row.map(printable))),
    '',
    ...(isComparison ? [...legend, ''] : []),
    `Judged at the level "${level}"${edition ? `, by the edition ${edition}` : ''}.`,
    ...trials.flatMap(({ results }, index) => {
      const known = countOf(results, 'known-failure');
      return known > 0 ? [`${leads[index]}Known failures: ${known}.`] : [];
    }),
    ...(skipped > 0 ? [`Skipped, as they need ${need}: ${skipped}.`] : []),
    ...trials.map(
      ({ results }, index) =>
        `${leads[index]}${countOf(results, 'passed')} passed, ${countOf(results, 'failed')} failed`,
    ),
  ];
}

/** One case, with the mistake of each implementation that failed it. */
function failureOf(results: readonly Result[], leads: readonly string[]): string[] {
  const failed = results.find(({ status }) => status === 'failed');
  if (!failed) return [];
  const mistakes = results.flatMap((result, index) => {
    if (result.status !== 'failed') return [];
    const [heading, ...details] = describeMistake(result);
    return [leads[index] + heading, ...details];
  });
  return [
    `FAIL ${printable(failed.name)}`,
    ...indented([...describeCase(failed), ...mistakes]),
    '',
  ];
}

function tableIn({ trials, role, level }: Run, labels: readonly string[]): string[][] {
  const [{ results }, other] = trials;
  if (other)
    return tableWith(trials.map((trial, index) => ({ ...trial, head: labels[index], level })));
  return tableOf(
    results,
    LEVELS.filter((each) => role === 'adapter' || each !== 'first-fault'),
  );
}

/** A short name for each command: a word that the others lack, a file's name at best, or else its number. */
function labelsOf(commands: readonly string[]): string[] {
  const wordsOf = commands.map((command) => {
    const words = command.split(/[\s"']+/).filter((word) => /^[^-{]/.test(word));
    return [...words.map((word) => basename(word)), ...words.flatMap((word) => word.split('/'))];
  });
  return wordsOf.map((own, index) => {
    const isOwn = (word: string): boolean =>
      /\w/.test(word) &&
      word.length <= LONGEST_LABEL &&
      wordsOf.every((other) => other === own || !other.includes(word));
    const fitting = own.filter(isOwn);
    return printable(fitting.find((word) => word.includes('.')) ?? fitting[0] ?? `#${index + 1}`);
  });
}
