import catalogue from '../../../grammar/codes.json';
import { codesOf, type Code, type CodeEntry } from './catalogue';

const FAMILIES: Record<string, Record<string, CodeEntry>> = catalogue;

/** The codes of every family, in the order of the catalogue. */
export const ALL_CODES: readonly Code[] = Object.values(FAMILIES).flatMap((family) =>
  Object.values(codesOf(family)),
);
