import { isRefusal, type Outcome } from './case';
import { respellJson } from './exact-json';

export interface Mismatch {
  /** From the coarsest to the finest: accepted or refused, the data, the codes and places. */
  readonly level: 'verdict' | 'data' | 'diagnostics';
  readonly expected: string;
  readonly actual: string;
}

/** Where an outcome differs from the expected one, the coarsest difference first. */
export function judge(expected: Outcome, actual: Outcome): Mismatch[] {
  const compare = (level: Mismatch['level'], view: (outcome: Outcome) => string): Mismatch[] => {
    const mismatch = { level, expected: view(expected), actual: view(actual) };
    return mismatch.expected === mismatch.actual ? [] : [mismatch];
  };
  return [
    ...compare('verdict', (outcome) => (isRefusal(outcome) ? 'refused' : 'accepted')),
    ...(expected.json === undefined
      ? []
      : compare('data', ({ json = '' }) => respellJson(json) ?? `not JSON: ${json}`)),
    ...compare('diagnostics', ({ diagnostics }) => diagnostics.join('\n')),
  ];
}
