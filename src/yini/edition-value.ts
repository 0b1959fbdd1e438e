import type { Code } from '../core/diagnostics/catalogue';
import type { Grammar } from '../core/engine/contract';
import type { FirstFault } from './first-fault/rows';
import type { Meanings } from './meanings';

/** All that readers and tools take from grammar/ for one edition. tools/compile/ makes it. */
export interface EditionValue {
  readonly grammar: Grammar;
  readonly meanings: Meanings;
  /** The family YINI of codes.json, by name. */
  readonly codes: Readonly<Record<string, Code>>;
  readonly firstFault: FirstFault;
}
