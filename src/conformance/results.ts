// The outcome of running a suite, and its summary by section.
import { LEVELS, type Level, type Mismatch } from './judge';

export type Status = 'passed' | 'failed' | 'known-failure' | 'skipped';

export interface Result {
  readonly name: string;
  readonly section: string;
  readonly status: Status;
  /** At every level, also those that the run does not ask for. The coarsest is first. */
  readonly mismatches: readonly Mismatch[];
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

/** A head row, a row for each section that was run, and the total. */
export function tableOf(results: readonly Result[]): string[][] {
  const summaries = [...bySection(results), ['Total', results] as const]
    .map(([section, own]) => summaryOf(section, own))
    .filter(({ cases }) => cases > 0);
  return [
    ['Section', 'Cases', 'Verdict', 'Values', 'First fault', 'Codes'],
    ...summaries.map((summary) => [
      summary.section,
      String(summary.cases),
      ...LEVELS.map((level) => `${summary[level]}${summary[level] < summary.cases ? ' !' : ''}`),
    ]),
  ];
}
