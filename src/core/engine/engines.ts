import type { Engine } from './contract';
import { tableEngine } from './table-engine';

export type EngineName = 'table' | 'reference';

/** The reference engine, and antlr4ng with it, loads only when it is asked for. */
export function engineNamed(name: EngineName = 'table'): Engine {
  if (name === 'table') return tableEngine;
  return (require('./reference-engine') as typeof import('./reference-engine')).referenceEngine;
}
