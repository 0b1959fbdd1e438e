// What a spec author may do to the parser's rules, and what every reader and tool then makes of it.
import { Source } from '../../src/core/text/source';
import { parseDocument } from '../../src/api/edit';
import { editionNamed } from '../../src/yini/edition';
import { readToFirstFault } from '../../src/yini/first-fault';
import { EDITIONS } from '../../src/yini/options';
import { readYini } from '../../src/yini/reader';
import { formatYini } from '../../src/yini/write/formatter';
import { writeYini } from '../../src/yini/write/writer';
import { jsonPrinter } from '../../src/formats/common/json/writer';
import { editionWith, inJson } from '../../tools/compile/test-support/edition-with';

const rules = (...edits) => ({ 'YiniRules.g4': edits });
const token = (rule) => ({ 'YiniLexer.g4': [['NAME            :', `${rule}\nNAME :`]] });
const meanings = (change) => ({ 'meanings.json': inJson(change) });

const LIST = /inlineList {3}:.*;/;
const HEADER = '(MARKERS | levelNumber) name';

/** The data, or the name of the first error, on which both engines and the lite reader agree. */
function read(text, spec, mode = 'lenient') {
  const [table, reference] = ['table', 'reference'].map((engine) =>
    readYini(text, { spec, mode, engine }),
  );
  expect([reference.data, reference.diagnostics]).toEqual([table.data, table.diagnostics]);
  const outcome =
    table.diagnostics.find(({ severity }) => severity === 'error')?.name ?? table.data;
  const lite = readToFirstFault(new Source(text), editionNamed(spec), mode);
  expect(lite.error?.code.name ?? lite.data).toEqual(outcome);
  return outcome;
}

function written(data, spec) {
  const text = writeYini(data, { spec });
  expect(read(text, spec)).toEqual(data);
  expect(formatYini(text, { spec })).toBe(text);
  return text;
}

const afterSet = (text, path, value, spec) =>
  String(parseDocument(text, { spec }).set(path, value));

function refusalOf(work) {
  try {
    return work();
  } catch ({ name, path, message, help }) {
    return { name, path, message, help };
  }
}

test.each([undefined, ...EDITIONS])(
  'the usual forms are proved for %s, so writing reads nothing back',
  (spec) => {
    expect(editionNamed(spec).meanings.usage.isUsual).toBe(true);
  },
);

describe('a value that stands for its own text', () => {
  const duration = {
    ...token("DURATION : DIGIT+ ('ms' | 's' | 'h') ;"),
    ...rules([
      '| nullLiteral ;',
      '| nullLiteral | durationLiteral ;\ndurationLiteral : DURATION ;',
    ]),
  };

  test('each stop says what to add, until a duration reads', () => {
    expect(() => editionWith(duration, 'rc7')).toThrow(
      /durationLiteral has no role[^]*"durationLiteral": "\?\?"/,
    );
    const role = (file) => void (file.rules.durationLiteral = 'string');
    expect(() => editionWith({ ...duration, ...meanings(role) }, 'rc7')).toThrow(
      /add "DURATION" to the list "text"/,
    );
    const both = (file) => void (role(file), file.text.push('DURATION'));
    const spec = editionWith({ ...duration, ...meanings(both) }, 'rc7');
    const text = 'port = 8080\ntimeout = 30s\nall = [1h, { a: 5ms }]\nb = "in " + 3s\n';
    expect(read(text, spec)).toEqual({
      port: 8080,
      timeout: '30s',
      all: ['1h', { a: '5ms' }],
      b: 'in 3s',
    });
    expect(formatYini('timeout=30s', { spec })).toBe('timeout = 30s\n');
    expect(afterSet('timeout = 30s\n', 'timeout', 'never', spec)).toBe('timeout = "never"\n');
  });

  test('a bare word needs only its place in stringLiteral', () => {
    const spec = editionWith(rules(['stringLiteral  :', 'stringLiteral : NAME |']), 'rc7');
    expect(read('host = localhost\nup = on', spec)).toEqual({ host: 'localhost', up: true });
  });
});

describe('a word that stands for a number', () => {
  test('among the numbers, it is sent to "words"', () => {
    const edit = { 'YiniLexer.g4': [['EXPONENT?\n', "EXPONENT? | 'inf'\n"]] };
    expect(() => editionWith(edit, 'rc7')).toThrow(
      /token of its own[^]*"words"[^]*"NEW_WORD": \{ "number"/,
    );
  });

  test('it is read and written, and JSON refuses it by its path', () => {
    const spec = editionWith(
      {
        ...token("INF : 'inf' ;"),
        ...rules(['numberLiteral  :', 'numberLiteral : INF |']),
        ...meanings((file) => void (file.words.INF = { number: 'Infinity' })),
      },
      'rc7',
    );
    const data = { limits: [1, Infinity], text: 'to Infinity' };
    expect(read('limits = [1, INF]\ntext = "to " + inf', spec)).toEqual(data);
    expect(written(data, spec)).toContain('[1, inf]');
    expect(refusalOf(() => writeYini({ a: -Infinity }, { spec })).path).toBe('a');
    expect(jsonPrinter(0).check(data)[0].message).toContain('limits[1]');
  });
});

test('a deprecation is a rule, a role and a code, and tools then write another form', () => {
  const severity = { lenient: 'warning', strict: 'error' };
  const code = {
    code: 'YINI-5.2c',
    severity,
    message: '{text} is deprecated',
    help: 'use a number',
    rule: '',
  };
  const spec = editionWith(
    {
      ...rules([`${HEADER} ;`, '(repeated | levelNumber) name ;\nrepeated : MARKERS ;']),
      ...meanings((file) => void (file.rules.repeated = { reports: 'repeated-markers' })),
      'codes.json': inJson((codes) => void (codes.YINI['repeated-markers'] = code)),
    },
    'rc7',
  );
  const { data, diagnostics } = readYini('^1 A\n^^ B\n', { spec });
  expect(data).toEqual({ A: { B: {} } });
  expect(diagnostics).toMatchObject([
    { code: 'YINI-5.2c', severity: 'warning', message: '^^ is deprecated' },
  ]);
  expect(read('^ A\n/END', spec, 'strict')).toBe('repeated-markers');
  expect(written({ A: { b: 1 } }, spec)).toBe('^1 A\nb = 1\n');
});

describe('where the usual form is gone, tools use another', () => {
  test('a mandatory terminator', () => {
    const spec = editionWith(rules(['terminator? EOF', 'terminator EOF']), 'rc7');
    expect(read('a = 1\n', spec)).toBe('missing-terminator');
    expect(read('a = 1', spec)).toBe('missing-terminator');
    expect(written({ a: 1 }, spec)).toBe('a = 1\n\n/END\n');
  });

  test('only = in objects', () => {
    const spec = editionWith(rules(['(COLON | equalsInObject) value', 'EQUALS value']), 'rc7');
    expect(written({ a: [{ b: 1 }] }, spec)).toBe('a = [{ b = 1 }]\n');
    expect(afterSet('a = {}\n', 'a.b', 1, spec)).toBe('a = { b = 1 }\n');
  });

  test('only numbered headers, and none at all', () => {
    const numbered = editionWith(rules([HEADER, 'levelNumber name']), 'rc7');
    expect(written({ A: { B: { c: 1 } } }, numbered)).toBe('^1 A\n\n    ^2 B\n    c = 1\n');
    expect(afterSet('a = 1\n', 'B.c', 1, numbered)).toBe('a = 1\n\n^1 B\nc = 1\n');
    const flat = editionWith(rules(['marker | sectionHeader |', 'marker |']), 'rc7');
    expect(written({ A: { b: 1 } }, flat)).toBe('A = { b: 1 }\n');
  });

  test('lists on one line', () => {
    const list = 'inlineList : OPEN_BRACKET item? (listComma item?)* CLOSE_BRACKET ;';
    const spec = editionWith(rules([LIST, list]), 'rc7');
    const long = Array.from({ length: 40 }, (_, index) => `item ${index}`);
    expect(written({ long }, spec).split('\n')).toHaveLength(2);
    written({ a: ['two\nlines', [long]] }, spec);
  });

  test('line breaks between items', () => {
    const list = 'inlineList : OPEN_BRACKET gap (item NEWLINE gap)* CLOSE_BRACKET ;';
    const spec = editionWith(rules([LIST, list]), 'rc7');
    const text = written({ a: [1, 'x'], b: [] }, spec);
    expect(text).toBe('a = [\n    1\n    "x"\n]\nb = []\n');
    expect(formatYini('a=[1\n2\n]', { spec })).toBe('a = [\n    1\n    2\n]\n');
    expect(read(afterSet(text, 'a[2]', 3, spec), spec).a).toEqual([1, 'x', 3]);
  });

  test('other separators', () => {
    const spec = editionWith(
      {
        ...token("ARROW : '->' ;\nBAR : '|' ;"),
        ...rules(['name EQUALS value?', 'name ARROW value?'], [/comma +: COMMA/, 'comma : BAR']),
      },
      'rc7',
    );
    expect(written({ a: [1, 2] }, spec)).toBe('a -> [1| 2]\n');
    expect(read('a ->\nb -> 2', spec)).toEqual({ a: null, b: 2 });
  });
});

describe('where no form is left', () => {
  const spec = editionWith(rules([' | nullLiteral ;', ' ;']), 'rc7');
  const naming = {
    name: 'YiniError',
    path: 'a[1]',
    help: expect.stringContaining('rule inlineList'),
  };

  test('writing and editing refuse, by path and rule', () => {
    expect(refusalOf(() => writeYini({ z: 1, a: [1, null] }, { spec }))).toMatchObject(naming);
    expect(refusalOf(() => afterSet('a = [1, 2]', 'a[1]', null, spec))).toMatchObject(naming);
  });

  test('no fix offers it', () => {
    expect(readYini('a =\n', { spec: 'rc7' }).diagnostics[0].fix).toBeDefined();
    expect(readYini('a =\n', { spec }).diagnostics[0].fix).toBeUndefined();
  });

  test('a lexer that lacks a form of number is not taken for the usual one', () => {
    const narrow = editionWith(
      { 'YiniLexer.g4': [['| FRACTION) EXPONENT?', '| FRACTION)']] },
      'rc7',
    );
    expect(refusalOf(() => writeYini({ a: 1e30 }, { spec: narrow })).path).toBe('a');
  });
});

test('every spelling of MARGIN is margin', () => {
  const spec = editionWith(
    {
      'YiniLexer.g4': [
        ["MARGIN        : ' '", 'MARGIN : [ \\t]'],
        ['~[ "\\u0000-\\u0008\\u000A-\\u001F]', '~[ "\\u0000-\\u001F]'],
      ],
    },
    'rc7',
  );
  expect(read('a = command"""\n\tx\n\t\ty\n"""', spec)).toEqual({ a: 'x\n\ty' });
});

test.each([
  [
    'level 0',
    { 'YiniLexer.g4': [['MARKER [1-9] DIGIT*', 'MARKER DIGIT+']] },
    /NUMBERED_MARKER.*level 0/,
  ],
  [
    'dotted keys',
    { ...token("DOT : '.' ;"), ...rules(['member : name', 'member : name (DOT name)*']) },
    /rule member allows name DOT name EQUALS[^]*"A new role"/,
  ],
  [
    'a loose token',
    rules(['value : ', 'value : URL | ']),
    /through value, allows.*URL[^]*If URL is a value, move it/,
  ],
  [
    'two values',
    rules(['EQUALS value?', 'EQUALS value? (COMMA value)*']),
    /rule member.*at most one value/,
  ],
  ['no end', rules(['terminator? EOF', 'terminator?']), /rule document.*the end of the text/],
  [
    'a rule in itself',
    rules(['value : ', 'value : COLON value | ']),
    /rule value.*only lists and objects may nest/,
  ],
  [
    'an unknown code',
    meanings((file) => void (file.rules.value = { reports: 'nope' })),
    /rule value reports nope/,
  ],
  [
    'a wording with a detail',
    meanings((file) => void (file.rules.value = { reports: 'duplicate-key' })),
    /rule value reports duplicate-key, whose wording needs \{name\}/,
  ],
  [
    'three neighbours',
    rules([') listComma ;', ') listComma item ;']),
    /rule commaStartingLine.*"neighbours"/,
  ],
])('generation stops at %s', (_, edits, message) => {
  expect(() => editionWith(edits, 'rc7')).toThrow(message);
});

test('a reader refuses an edition with a role that it lacks', () => {
  const known = editionWith({}, 'rc7');
  const rules = { ...known.meanings.rules, name: { role: 'path' } };
  const spec = { ...known, meanings: { ...known.meanings, rules } };
  expect(() => readYini('a = 1', { spec })).toThrow('uses the role path');
});
