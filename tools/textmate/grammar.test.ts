// Runs the generated grammar as VS Code and Shiki do, and compares it with our own tokens.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from 'vscode-textmate';
import { hasError } from '../../src/conformance/case';
import { loadCases } from '../../src/conformance/file-access';
import { isError } from '../../src/core/diagnostics/diagnostic';
import { tokensOf } from '../../src/core/engine/vocabulary';
import { Source } from '../../src/core/text/source';
import { coloursOf } from '../../src/formats/colours';
import { YINI_FORMAT } from '../../src/formats/registry';
import { editionNamed } from '../../src/yini/edition';
import { ROOT } from '../build/output';
import { AS_BEGUN } from './labelled-states';
import { SCOPES, scopesIn } from './scopes';

const FILE = join(ROOT, 'generated/textmate/yini.tmLanguage.json');

/** The first that a scope starts with. */
const COLOUR_OF_SCOPE = Object.entries({
  comment: 'comment',
  string: 'string',
  'constant.character.escape': 'string',
  'constant.numeric': 'number',
  'constant.language': 'keyword',
  'keyword.operator': 'operator',
  keyword: 'keyword',
  punctuation: 'operator',
  'support.type.property-name': 'key',
  'entity.name': 'section',
});

let textMate: IGrammar;

beforeAll(async () => {
  await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: async () => parseRawGrammar(readFileSync(FILE, 'utf8'), FILE),
  });
  textMate = (await registry.loadGrammar('source.yini'))!;
});

/** The innermost scope of each UTF-16 unit. Line breaks have none. */
function scopesOf(text: string): string[] {
  const scopes: string[] = [];
  let stack = INITIAL;
  for (const { 0: line, index } of text.matchAll(/(?<![^\r\n])[^\r\n]*/g)) {
    const { tokens, ruleStack } = textMate.tokenizeLine(line, stack);
    stack = ruleStack;
    for (const token of tokens)
      for (let at = token.startIndex; at < Math.min(token.endIndex, line.length); at++)
        scopes[index + at] = token.scopes.at(-1)!;
  }
  return scopes;
}

/** The text in runs of one label, which makes a difference easy to read. Blanks count for nothing. */
function runsOf(text: string, labelAt: (offset: number) => string | undefined): string[] {
  const runs: string[] = [];
  let last: string | undefined;
  for (const { 0: unit, index } of text.matchAll(/\S/g)) {
    const label = labelAt(index) ?? 'none';
    runs.push(label === last ? runs.pop() + unit : `${label} ${unit}`);
    last = label;
  }
  return runs;
}

function theirColours(text: string): string[] {
  const scopes = scopesOf(text);
  return runsOf(text, (at) => COLOUR_OF_SCOPE.find(([start]) => scopes[at].startsWith(start))?.[1]);
}

function ourColours(text: string): string[] {
  const colours: string[] = Array(text.length);
  for (const { start, end, colour } of coloursOf(YINI_FORMAT, text, {}))
    colours.fill(colour, start, end);
  return runsOf(text, (at) => colours[at]);
}

/** For a text that need not parse: each sound token that is no name must have its own scope. */
function expectTokensOf(text: string): void {
  const { grammar, meanings } = editionNamed();
  const scopeOf = scopesIn(grammar, meanings);
  const expected: string[] = Array(text.length);
  for (const { type, start, end } of tokensOf(grammar, new Source(text))) {
    const scope = scopeOf(type) ?? AS_BEGUN;
    if (/^(string|comment)/.test(scope) && grammar.tables.tokens[type] !== 'HASH_HEX_VALUE')
      expected.fill(scope, start, end);
  }
  const found = scopesOf(text).map((scope) =>
    scope === SCOPES.escape ? SCOPES.escapingString : scope,
  );
  expect(runsOf(text, (at) => expected[at] && found[at])).toEqual(
    runsOf(text, (at) => expected[at]),
  );
}

const VALID = loadCases(join(ROOT, 'spec-tests/yini'))
  .filter(({ expected }) => !hasError(expected))
  .map(({ name, input }) => [name, YINI_FORMAT.load().open(input, {})] as const);

test.each(VALID)('%s', (_name, { source, diagnostics }) => {
  const text = source.text.slice(source.start);
  // A case of another edition may hold forms that the default one refuses.
  if (diagnostics.some(isError)) expectTokensOf(text);
  else expect(theirColours(text)).toEqual(ourColours(text));
});

test('strings and comments start and end where the lexer says, in any text', () => {
  const pieces = [
    '"',
    '"""',
    "'",
    'c',
    'r',
    'E',
    'command',
    '\\',
    '\\n',
    '/*',
    '*',
    '/',
    '#',
    ';',
    '-',
  ];
  const piece = fc.constantFrom(...pieces, '`', '1', '=', '😀', ' ', '\n', '\n');
  // These mistakes turn out shorter if they never close, which one line cannot show.
  const texts = fc
    .string({ unit: piece, maxLength: 16 })
    .filter((text) => !/'''|command""".|command""""/.test(text));
  fc.assert(fc.property(texts, expectTokensOf), { seed: 1, numRuns: 2000 });
});

test('a word is a name or a value by its place', () => {
  const text =
    '^ on\nnull /* c */ = { hex:12, off: [hex:12, { hex:no }], a: hex:1 }\nb = #fff // c';
  expect(theirColours(text)).toEqual(ourColours(text));
  expect(theirColours(text)).toEqual(
    expect.arrayContaining(['section on', 'key null', 'key hex', 'number hex:12', 'number #fff']),
  );
});

test('escapes stand out only in the strings that have them, on every line', () => {
  const text = 'a = ["\\n", c"\\\\n\\x41", C"""\\t\n\\u00e9\n\\""""]';
  const scopes = scopesOf(text);
  const escapes = runsOf(text, (at) => String(scopes[at] === SCOPES.escape)).filter((run) =>
    run.startsWith('true'),
  );
  expect(escapes).toEqual(['true \\\\', 'true \\x41', 'true \\t\\u00e9\\"']);
});

test('a command string closes only at the start of a line', () => {
  const colours = theirColours('a = command"""\n  echo """ // b\n  """\nc = 1');
  expect(colours.slice(2, 4)).toEqual(['string command"""echo"""//b"""', 'key c']);
});

test('a half-typed string is a string, and ends with its line', () => {
  expect(theirColours('a = "open\nb = 1').slice(2)).toEqual([
    'string "open',
    'key b',
    'operator =',
    'number 1',
  ]);
});

test.each(['oniguruma', 'javascript'])("Shiki's %s engine gives the same scopes", (engine) => {
  const texts = VALID.map(([, { source }]) =>
    source.text.slice(source.start).replace(/\r\n?/g, '\n'),
  );
  // Shiki is an ES module, which jest does not load.
  const script = `
    import { readFileSync } from 'node:fs';
    import { createHighlighter, createJavaScriptRegexEngine } from 'shiki';
    const shiki = await createHighlighter({
      langs: [JSON.parse(readFileSync(${JSON.stringify(FILE)}, 'utf8'))],
      themes: ['github-light'],
      ${engine === 'javascript' ? 'engine: createJavaScriptRegexEngine(),' : ''}
    });
    const options = { lang: 'yini', theme: 'github-light', includeExplanation: 'scopeName', tokenizeTimeLimit: 0 };
    const scopesOf = (text) => shiki.codeToTokensBase(text, options).flatMap((line) => [
      ...line.flatMap(({ explanation }) => explanation).flatMap(({ content, scopes }) =>
        Array(content.length).fill(scopes.at(-1).scopeName)),
      null,
    ]);
    console.log(JSON.stringify(JSON.parse(readFileSync(0, 'utf8')).map(scopesOf)));`;
  const options = {
    cwd: ROOT,
    input: JSON.stringify(texts),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  } as const;
  const theirs = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], options),
  );
  const runsBy = (scopes: string[][]) =>
    texts.map((text, index) => runsOf(text, (at) => scopes[index][at]));
  expect(runsBy(theirs)).toEqual(runsBy(texts.map(scopesOf)));
});
