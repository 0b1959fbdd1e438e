// The readers of each grammar, on each repetition that the grammar gives.
import type { Case } from '../../../src/conformance/case';
import { runOf } from '../../../src/core/engine/engines';
import { grammarIn, loadSuites, type Suite } from '../../spec/suites';
import { editLibrary } from '../built';
import type { Workload } from './ratio';
import { describe, repetitionsOf, textOf, type Repetition } from './repetitions';
import type { Trial } from './trial';

const lite = require('yini-toolkit/lite') as typeof import('../../../src/api/lite');

type Options = Parameters<typeof editLibrary.parseDocument>[1] & object;
type Reader = (text: string, options: Options) => unknown;

/** Pairs are many, so they get the shortest look. */
const FIRST_SIZES: Record<Repetition['kind'], number> = { token: 4000, line: 1000, pair: 1000 };
const LONGEST_TEXT = 2_000_000;
const LONGEST_CASE = 300;

/** It reads past errors, and keeps the place of each value. */
const document: Reader = (text, options) => editLibrary.parseDocument(text, options).diagnostics;

const YINI_READERS: Record<string, Reader> = {
  parseDocument: document,
  lite: (text) => lite.parse(text),
  lint: (text, { limits }) => editLibrary.lint(text, { limits }),
  format: (text, { limits }) => editLibrary.format(text, { limits }),
};

/** By folder of generated/. The default edition of YINI gets every reader. */
export function textTrials(): Record<string, () => Trial[]> {
  const entries = loadSuites().flatMap((suite) =>
    suite.folders.map((folder) => [folder, () => trialsOf(suite, folder)]),
  );
  return Object.fromEntries(entries);
}

function trialsOf(suite: Suite, folder: string): Trial[] {
  const grammar = grammarIn(folder);
  const isOwn = (each: Case): boolean =>
    runOf((engine) => suite.open(each, engine))?.grammar.tables === grammar.tables;
  const short = suite.cases.filter(({ input }) => input.length <= LONGEST_CASE);
  const own = short.filter(isOwn);
  // A case tells how to ask for its grammar. The editions of YINI have much in common, and few cases.
  const { spec, settings } = own[0].options as Options;
  const options = { format: suite.format, spec, settings };
  const cases = (spec ? short : own).map(({ input }) => new TextDecoder().decode(input));
  const readers = folder === 'yini-default' ? YINI_READERS : { parseDocument: document };
  return repetitionsOf(grammar, cases).flatMap((repetition) =>
    Object.entries(readers).map(([name, read]): Trial => {
      const listing =
        (diagnostics: number): Workload =>
        (size) => {
          const text = textOf(repetition, size);
          return () => read(text, { ...options, limits: { diagnostics } });
        };
      return {
        name: `${name} of ${describe(repetition)}`,
        sizes: [FIRST_SIZES[repetition.kind], LONGEST_TEXT / repetition.piece.length],
        // Wording diagnostics would drown the rest. But far past their limit a reader only skims,
        // which hides what each fault before that has cost.
        workload: listing(1),
        closerLooks: [listing(1), listing(LONGEST_TEXT)],
      };
    }),
  );
}
