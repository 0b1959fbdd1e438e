import type { Lookahead } from '../lookahead';
import type { ReadOptions } from '../options';
import { readYini, type Reading } from '../reader';
import { Observer, type Taker } from './observer';
import type { Statement } from './statements';

export interface StatementReading extends Reading {
  /** Only to be relied on where there is no error. */
  readonly statements: readonly Statement[];
}

/** Reads as `readYini` does, and in the same pass notes where everything stands. */
export function readStatements(
  input: string | Uint8Array,
  options: ReadOptions = {},
): StatementReading {
  const taken: Statement[] = [];
  let statements: Statement[] = [];
  const taker: Taker = { take: (each) => taken.push(each), end: () => (statements = taken) };
  const reading = readYini(
    input,
    options,
    (lookahead, listener) => new Observer(lookahead, listener, taker),
  );
  return { ...reading, statements };
}

/**
 * Reads as `readYini` does, and hands over each statement as it ends, up to the first error. One
 * that is not kept costs the garbage collector far less.
 */
export function streamStatements(
  input: string | Uint8Array,
  options: ReadOptions,
  takerFor: (lookahead: Lookahead) => Taker,
): Reading {
  return readYini(input, options, (lookahead, listener, reporter) => {
    const taker = takerFor(lookahead);
    const take = (statement: Statement): void => {
      if (!reporter.hasError) taker.take(statement);
    };
    return new Observer(lookahead, listener, { take, skipsEntries: taker.skipsEntries });
  });
}
