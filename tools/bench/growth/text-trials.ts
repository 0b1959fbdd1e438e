// The readers of each format, on each repetition that its grammar gives.
import type { Case } from '../../../src/conformance/case';
import { runOf } from '../../../src/core/engine/engines';
import { grammarIn, loadSuites, type Suite } from '../../spec/suites';
import { editLibrary, formatsLibrary } from '../built';
import type { Workload } from './ratio';
import { describe, repetitionsOf, textOf, type Repetition } from './repetitions';
import type { Trial } from './trial';

const lite = require('yini-toolkit/lite') as typeof import('../../../src/api/lite');

type Options = NonNullable<Parameters<typeof editLibrary.parseDocument>[1]>;
type Readers = Record<string, (text: string, options: Options) => unknown>;

/** Pairs are many, so they get a shorter look. */
const FIRST_SIZES: Record<Repetition['kind'], number> = { token: 4000, line: 1000, pair: 1000 };
const LONGEST_TEXT = 2_000_000;
const LONGEST_CASE = 300;

/** It reads past errors, and keeps the place of each value. */
const DOCUMENT: Readers = { parseDocument: editLibrary.parseDocument };
const CONVERT: Readers = {
  convert: (text, { format, ...rest }) => formatsLibrary.convert(text, { ...rest, from: format }),
};
const DETECT: Readers = { detect: (text) => formatsLibrary.detect(text) };
const LITE: Readers = { lite: (text) => lite.parse(text) };
const TOOLS: Readers = {
  lint: (text, { limits }) => editLibrary.lint(text, { limits }),
  format: (text, { limits }) => editLibrary.format(text, { limits }),
};

/** Libraries read these, so no grammar of ours has their tokens. */
// prettier-ignore
const WITHOUT_GRAMMAR: Record<string, { tokens: string[]; places: string[] }> = {
  json: { tokens: [...'[]{},:"1 \n', '"a"', '\\n', '/**/', '//'], places: ['|', '[|1]', '{"a":"|"}'] },
  yaml: { tokens: [...'[]{},"\'a #\n', ': ', '- ', '? ', '&a ', '*a ', '!a ', '---'], places: ['|', 'a: |', 'a: [|]', 'a: >\n |'] },
  toml: { tokens: [...'[]{},.="\'a1 #\n', '"""', 'a=1'], places: ['|', 'a = |', 'a = [|]', 'a = "|"'] },
  xml: { tokens: [...'<>&"a \n', '<a>', '</a>', '<a/>', '<!--', '-->', '<![CDATA[', ']]>', '&lt;', ' a="b"'], places: ['|', '<a>|</a>', '<a|/>'] },
};

/** By the folder of a grammar in generated/, or the name of a format that has none. */
export function textTrials(): Record<string, () => Trial[]> {
  return Object.fromEntries([
    ...loadSuites().flatMap((suite) =>
      suite.folders.map((folder) => [folder, () => trialsOfGrammar(suite, folder)]),
    ),
    ...Object.keys(WITHOUT_GRAMMAR).map((format) => [format, () => trialsOfLibrary(format)]),
  ]);
}

function trialsOfGrammar(suite: Suite, folder: string): Trial[] {
  const grammar = grammarIn(folder);
  const isOwn = (each: Case): boolean =>
    runOf((engine) => suite.open(each, engine))?.grammar.tables === grammar.tables;
  const short = suite.cases.filter(({ input }) => input.length <= LONGEST_CASE);
  const own = short.filter(isOwn);
  // A case tells how to ask for its grammar. The editions of YINI have much in common, and few cases.
  const { spec, settings } = own[0].options as Options;
  const cases = (spec ? short : own).map(({ input }) => new TextDecoder().decode(input));
  return repetitionsOf(grammar, cases).flatMap((repetition) =>
    trialsOf(repetition, readersOf(folder, repetition), { format: suite.format, spec, settings }),
  );
}

/** YINI has thousands of pairs in each edition, so only the readers themselves get those. */
function readersOf(folder: string, { kind, before, after }: Repetition): Readers {
  if (!folder.startsWith('yini'))
    return { ...DOCUMENT, ...CONVERT, ...(kind === 'token' && before + after === '' && DETECT) };
  if (folder !== 'yini-default') return DOCUMENT;
  return { ...DOCUMENT, ...LITE, ...(kind !== 'pair' && { ...TOOLS, ...CONVERT }) };
}

function trialsOfLibrary(format: string): Trial[] {
  const { tokens, places } = WITHOUT_GRAMMAR[format];
  const pieces = tokens.flatMap((first) => tokens.map((second) => first + second));
  return places.flatMap((place) => {
    const [before, after] = place.split('|');
    return pieces.flatMap((piece) =>
      trialsOf({ kind: 'pair', before, piece, after }, CONVERT, { format }),
    );
  });
}

function trialsOf(repetition: Repetition, readers: Readers, options: Options): Trial[] {
  return Object.entries(readers).map(([name, read]) => {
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
  });
}
