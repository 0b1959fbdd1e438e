import catalogue from '../../../grammar/codes.json';
import { codesOf, type CodeEntry } from './catalogue';

/** The modules of generated/codes/ leave these fields out. */
export interface ExplainedCode extends CodeEntry {
  readonly name: string;
  /** What the format's original implementation calls this error, where it has a number or name. */
  readonly upstream?: string;
  /** The rule in a sentence or two, and an example on each side of it, for `yini explain`. */
  readonly rule: string;
  readonly wrong?: string;
  readonly right?: string;
}

/** In the order of the catalogue. */
export const CODES_BY_FAMILY = new Map<string, ExplainedCode[]>(
  Object.entries(catalogue).map(([family, entries]) => [
    family,
    Object.values(codesOf<string, Omit<ExplainedCode, 'name'>>(entries)),
  ]),
);

export const ALL_CODES: readonly ExplainedCode[] = [...CODES_BY_FAMILY.values()].flat();
