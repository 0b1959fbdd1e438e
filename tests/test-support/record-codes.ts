// Notes each code that a test file draws, for undrawn-codes.js.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Fault } from '../../src/core/diagnostics/fault';
import type * as Wording from '../../src/core/diagnostics/wording';

const mockDrawn = new Set<string>();

/** The command runs in a process of its own, so what it drew is read from its standard error. */
export function recordCodesIn(stderr: string): void {
  for (const [, heading, ending] of stderr.matchAll(/^\w+\[([\w.-]+)|\(([\w.-]+)\)$/gm))
    mockDrawn.add(heading ?? ending);
}

// Every diagnostic and every `YiniError` gets its words from one of these two.
jest.mock('../../src/core/diagnostics/wording', () => {
  const actual = jest.requireActual<typeof Wording>('../../src/core/diagnostics/wording');
  const noting =
    (word) =>
    (fault: Fault, ...rest: unknown[]) => {
      mockDrawn.add(fault.code.code);
      return word(fault, ...rest);
    };
  return { ...actual, diagnose: noting(actual.diagnose), wordingOf: noting(actual.wordingOf) };
});

const folder = process.env.DRAWN_CODES;

afterAll(() => {
  if (folder) appendFileSync(join(folder, `${process.pid}`), `${[...mockDrawn].join('\n')}\n`);
});
