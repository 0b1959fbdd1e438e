// What build.ts puts into the page and into the worker, as BUILT_IN.
import type { GrammarTexts } from '../compile/grammar-files';
import type { PlainCase } from '../spec/compare';
import type { WorkedProposal } from './proposal/worked';

export interface OfferedEdition {
  readonly name: string;
  readonly title: string;
  /** Its own files first, and then those that it builds on. */
  readonly files: readonly string[];
}

export interface BuiltIn {
  readonly texts: GrammarTexts;
  readonly editions: readonly OfferedEdition[];
}

export interface BuiltIntoPage extends BuiltIn {
  readonly workedProposals: readonly WorkedProposal[];
  readonly workerScript: string;
}

export interface BuiltIntoWorker extends BuiltIn {
  readonly cases: readonly PlainCase[];
}
