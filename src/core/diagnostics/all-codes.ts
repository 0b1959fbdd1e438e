import catalogue from '../../../grammar/codes.json';
import type { Code } from './catalogue';

/** Only this file has these fields in the built package. A family imported by name has none. */
export interface ExplainedCode extends Code {
  /** What the format's original implementation calls this error, where it has a number or name. */
  readonly upstream?: string;
  /** The rule in a sentence or two, and an example on each side of it, for `yini explain`. */
  readonly rule: string;
  readonly wrong?: string;
  readonly right?: string;
}

const FAMILIES: Record<string, Record<string, Omit<ExplainedCode, 'name'>>> = catalogue;

/** The codes of every family, in the order of the catalogue. */
export const ALL_CODES: readonly ExplainedCode[] = Object.values(FAMILIES).flatMap((family) =>
  Object.entries(family).map(([name, entry]) => ({ name, ...entry })),
);
