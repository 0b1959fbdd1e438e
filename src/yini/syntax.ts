import { grammar as rc6, T } from '../../generated/yini/grammar';
import type { Grammar } from '../core/engine/contract';
import { firstTokensOf } from '../core/engine/vocabulary';
import type { Edition } from './options';

/** Token types. Every edition keeps these numbers. */
export { T };

/** An edition's grammar, and what its rules say about kinds of tokens. */
export interface Syntax {
  readonly grammar: Grammar;
  readonly names: ReadonlySet<number>;
  readonly strings: ReadonlySet<number>;
  /** Numbers, booleans and null. */
  readonly plainScalars: ReadonlySet<number>;
  readonly valueStarts: ReadonlySet<number>;
  readonly headerStarts: ReadonlySet<number>;
  readonly ignoredLines: ReadonlySet<number>;
}

const loaded: Partial<Record<Edition, Syntax>> = {};

export function syntaxOf(edition: Edition = 'rc6'): Syntax {
  return (loaded[edition] ??= describe(edition === 'rc6' ? rc6 : loadRc5()));
}

function loadRc5(): Grammar {
  type Generated = typeof import('../../generated/yini-rc5/grammar');
  return (require('../../generated/yini-rc5/grammar') as Generated).grammar;
}

function describe(grammar: Grammar): Syntax {
  return {
    grammar,
    names: firstTokensOf(grammar, 'name'),
    strings: firstTokensOf(grammar, 'stringLiteral'),
    plainScalars: firstTokensOf(grammar, 'plainScalar'),
    valueStarts: firstTokensOf(grammar, 'value'),
    headerStarts: firstTokensOf(grammar, 'sectionHeader'),
    ignoredLines: firstTokensOf(grammar, 'ignoredLine'),
  };
}
