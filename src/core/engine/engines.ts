import type { Engine, Run } from './contract';
import { tableEngine } from './table/table-engine';

export type EngineName = 'table' | 'reference';

/** The reference engine, and antlr4ng with it, loads only when it is asked for. */
export function engineNamed(name: EngineName | Engine = 'table'): Engine {
  if (typeof name === 'function') return name;
  if (name === 'table') return tableEngine;
  return (require('./reference/reference-engine') as typeof import('./reference/reference-engine'))
    .referenceEngine;
}

/**
 * What a reader would hand to its engine, still unused: the grammar that it picks for the text, and
 * its recovery. Undefined if it has no grammar, or refuses the input outright.
 */
export function runOf(read: (engine: Engine) => unknown): Run<unknown> | undefined {
  let run: Run<unknown> | undefined;
  read((given) => void (run ??= given));
  return run;
}
