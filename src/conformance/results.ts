// The outcome of running a suite, and its summary by section.
import { LEVELS, type Level, type Mismatch } from './judge';
import type { Rule } from './rule';

export type Status = 'passed' | 'failed' | 'known-failure' | 'skipped';

/** What a report says of a failed case, beside how the answer was wrong. */
export interface Background {
  /** An awkward value for a writer has no file. */
  readonly path?: string;
  /** The text that a reader was to read, or the JSON that a writer was given. */
  readonly input: string;
  /** What a writer printed. */
  readonly output?: string;
  readonly rule: Rule;
  /** Where the expectation is from, if not from the case's own files. */
  readonly note?: string;
}

export interface Result extends Partial<Background> {
  readonly name: string;
  readonly section: string;
  readonly status: Status;
  /** At every level, also those that the run does not ask for. The coarsest is first. */
  readonly mismatches: readonly Mismatch[];
}

/** One implementation's results. In a comparison, each has the same cases in the same order. */
export interface Trial {
  readonly command: string;
  readonly results: readonly Result[];
}

export interface SectionSummary extends Record<Level, number> {
  readonly section: string;
  /** How many were run. Each level counts those that are right at it and at every coarser one. */
  readonly cases: number;
}

export function passesAt(level: Level, mismatches: readonly Mismatch[]): boolean {
  return mismatches.every((mismatch) => LEVELS.indexOf(mismatch.level) > LEVELS.indexOf(level));
}

export function countOf(results: readonly Result[], status: Status): number {
  return results.filter((result) => result.status === status).length;
}

export function bySection(results: readonly Result[]): Map<string, Result[]> {
  const sections = new Map<string, Result[]>(results.map(({ section }) => [section, []]));
  for (const result of results) sections.get(result.section)?.push(result);
  return sections;
}

export function summaryOf(section: string, results: readonly Result[]): SectionSummary {
  const run = results.filter(({ status }) => status !== 'skipped');
  const [verdict, values, firstFault, codes] = LEVELS.map(
    (level) => run.filter(({ mismatches }) => passesAt(level, mismatches)).length,
  );
  return { section, cases: run.length, verdict, values, 'first-fault': firstFault, codes };
}

/** A column of a table: how many of these results are right at a level. */
interface Column {
  readonly head: string;
  readonly results: readonly Result[];
  readonly level: Level;
}

const HEADS = {
  verdict: 'Verdict',
  values: 'Values',
  'first-fault': 'First fault',
  codes: 'Codes',
};

/** With a column for each level. */
export function tableOf(results: readonly Result[], levels: readonly Level[] = LEVELS): string[][] {
  return tableWith(levels.map((level) => ({ head: HEADS[level], results, level })));
}

/** A head row, a row for each section that was run, and the total. */
export function tableWith(columns: readonly Column[]): string[][] {
  const summaries = columns.map(({ results }) =>
    [...bySection(results), ['Total', results] as const]
      .map(([section, own]) => summaryOf(section, own))
      .filter(({ cases }) => cases > 0),
  );
  return [
    ['Section', 'Cases', ...columns.map(({ head }) => head)],
    ...summaries[0].map(({ section, cases }, row) => [
      section,
      String(cases),
      ...columns.map(({ level }, column) => {
        const right = summaries[column][row][level];
        return `${right}${right < cases ? ' !' : ''}`;
      }),
    ]),
  ];
}
