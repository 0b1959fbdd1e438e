import { firstErrorOf, hasError, type Outcome } from './case';
import { respellJson } from './exact-json';

/** From the coarsest to the finest: accepted or refused, the data, the first error, every diagnostic. */
export const LEVELS = ['verdict', 'values', 'first-fault', 'codes'] as const;
export type Level = (typeof LEVELS)[number];

export interface Mismatch {
  readonly level: Level;
  readonly expected: string;
  readonly actual: string;
}

/** Where an outcome differs from the expected one, the coarsest difference first. */
export function judge(expected: Outcome, actual: Outcome): Mismatch[] {
  const compare = (level: Level, view: (outcome: Outcome) => string): Mismatch[] => {
    const mismatch = { level, expected: view(expected), actual: view(actual) };
    return mismatch.expected === mismatch.actual ? [] : [mismatch];
  };
  return [
    ...compare('verdict', (outcome) => (hasError(outcome) ? 'refused' : 'accepted')),
    ...(expected.json === undefined
      ? []
      : compare('values', ({ json = '' }) => respellJson(json) ?? `not JSON: ${json}`)),
    ...compare('first-fault', (outcome) => firstErrorOf(outcome) ?? ''),
    ...compare('codes', ({ diagnostics }) => diagnostics.join('\n')),
  ];
}
