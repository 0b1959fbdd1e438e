// The grammar is the source of truth: the changes of docs/changing-the-grammar.md, and more of each
// kind, compiled in memory. tools/meanings/yini/stops.test.ts has those that stop generation.
import { format, lint, parseDocument } from '../../src/api/edit';
import { stringify } from '../../src/api/stringify';
import { ENGINES } from '../../src/yini/options';
import { readYini } from '../../src/yini/reader';
import { editionWith } from '../../tools/compile/test-support/edition-with';
import { OLD_VALUES, RESPELT, RESPELT_DATA, RESPELT_TEXT } from './test-support/respelt';

function expectData(text, data, spec) {
  for (const engine of ENGINES)
    expect(readYini(text, { spec, engine })).toEqual(
      expect.objectContaining({ data, diagnostics: [] }),
    );
}

describe('new spellings beside the old ones, and a new escape', () => {
  const lexer = {
    'YiniLexer.g4': [
      ['[^§><]', '[^§><~]'],
      ["'yes' | 'on'", "'yes' | 'on' | 'enabled'"],
      ["RAW_PREFIX      : 'r'", "RAW_PREFIX      : 'r' | 'raw'"],
      ["'0x' | HEX_WORD", "'0x' | '$' | HEX_WORD"],
      ["('//' REST_OF_LINE |", "('//' REST_OF_LINE | '!!!' REST_OF_LINE |"],
      ['| DIGIT_ESCAPE\n', "| DIGIT_ESCAPE | '\\\\e'\n"],
    ],
  };
  let stop = '';
  let spec;

  beforeAll(() => {
    try {
      editionWith(lexer, 'default');
    } catch (error) {
      stop = error.message;
    }
    const line = stop.match(/^ {4}".*/m)?.[0].replace('????', '001B');
    spec = editionWith(
      { ...lexer, 'meanings.json': [['"escapes": {\n', `"escapes": {\n${line}\n`]] },
      'default',
    );
  });

  test('the escape first stops generation, with its rule, its spelling and the line to add', () => {
    expect(stop).toMatch(
      /FULL_ESCAPE has the spelling \\e,[^]*meanings.json[^]*"'\\\\e'": "U\+\?{4}",/,
    );
  });

  test('both engines read them', () => {
    const text =
      '~ App !!! note\na = Enabled\nb = raw"x"\nc = [$ff, -$1_0]\nd = c"x\\ey"\n~~ Log\n';
    expectData(text, { App: { a: true, b: 'x', c: [255, -16], d: 'x\x1by', Log: {} } }, spec);
  });

  test('format, set and stringify keep them', () => {
    const afterSet = (text, value) => {
      const document = parseDocument(text, { spec });
      document.set('a', value);
      return String(document);
    };
    expect(format('~ App\na   = Enabled !!! note\n~~ Log\n', { spec })).toBe(
      '~ App\na = Enabled !!! note\n\n    ~~ Log\n',
    );
    expect(afterSet('a = raw"x"\n', 'y')).toBe('a = raw"y"\n');
    expect(afterSet('a = $0f\n', 171)).toBe('a = $ab\n');
    expect(stringify({ a: '\x1b', B: { enabled: true } }, { spec })).toBe(
      'a = C"\\e"\n\n^ B\nenabled = true\n',
    );
  });
});

describe('new spellings in place of the old ones', () => {
  let spec;
  beforeAll(() => (spec = editionWith(RESPELT, 'default')));

  test('both engines read them, and not the old ones', () => {
    expectData(RESPELT_TEXT, RESPELT_DATA, spec);
    for (const old of OLD_VALUES)
      expect(readYini(`k <- ${old}`, { spec }).diagnostics[0]).toMatchObject({ severity: 'error' });
  });

  test('stringify writes them', () => {
    expect(stringify({ k: [true, null, '\r\n'], A: { B: {} } }, { spec })).toBe(
      'k <- [aye, nil, ESC"\\r\\lf"]\n\n=> A\n\n    =>=> B\n',
    );
  });

  test('the fixes of lint and the help of faults use them', () => {
    expect(lint('=> A\nk <-\n', { spec, fix: true }).text).toBe('=> A\nk <- nil\n/STOP\n');
    const { diagnostics } = readYini('[A]\nk: 1 \nm <- 1 ; note\nn <- 007', { spec });
    expect(diagnostics.map(({ help }) => help).join('\n')).toMatch(
      /write => A[^]*write k <- 1[^]*write m <- 1 !! note[^]*write 0q755/,
    );
  });

  test('a new draft has the spellings and the severities of the one that it imports', () => {
    const draft = editionWith(RESPELT, 'rc9-draft');
    expectData('k <- [never, None]\n`a\\`b` <- 1', { k: [false, null], 'a`b': 1 }, draft);
    expect(readYini('k <-', { spec: draft }).diagnostics).toMatchObject([
      { name: 'missing-value', severity: 'error' },
    ]);
  });
});
