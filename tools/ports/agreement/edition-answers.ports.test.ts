// Python and Go follow an edit of the grammar from the tables alone, or refuse the tables.
import { editionWith, inJson } from '../../compile/test-support/edition-with';
import { ourAnswer, TablePorts } from './edition-answers';

const ports = new TablePorts();
afterAll(() => ports.close());

const [LEXER, RULES, MEANINGS] = ['YiniLexer.g4', 'YiniRules.g4', 'meanings.json'];

const lexing = (...rules) => [['\nNAME ', `\n${rules.join('\n')}\nNAME `]];
const scalar = (rule, body) => [
  ['| nullLiteral ;', `| nullLiteral | ${rule} ;\n${rule} : ${body} ;`],
];
const meaning = ({ rules = {}, words = {}, text = [] }) =>
  inJson((file) => {
    Object.assign(file.rules, rules);
    Object.assign(file.words, words);
    file.text.push(...text);
  });
const OLD_FORM = inJson((codes) => {
  codes.YINI['old-form'] = {
    code: 'YINI-99',
    section: '9',
    severity: { lenient: 'warning', strict: 'error' },
    message: '{text} is deprecated',
    help: 'leave it out',
    rule: 'It is deprecated.',
  };
});
const warned = (data, ...places) => [data, ...places.map((place) => `${place} warning YINI-99`)];

/** By text: its data and its warnings in lenient mode, or the place and the code of its error. */
const CHANGES = {
  'a duration and a date': [
    {
      [LEXER]: lexing(
        "DURATION : DIGIT+ ('ms' | 's') ;",
        "DATE : DIGIT DIGIT DIGIT DIGIT '-' DIGIT DIGIT '-' DIGIT DIGIT ;",
      ),
      [RULES]: scalar('durationLiteral', 'DURATION | DATE'),
      [MEANINGS]: meaning({ rules: { durationLiteral: 'string' }, text: ['DURATION', 'DATE'] }),
    },
    {
      'port = 8080\ntimeout = 30s': [{ port: 8080, timeout: '30s' }],
      'a = [2024-02-29, { b: 5ms }, "" + 1s]': [{ a: ['2024-02-29', { b: '5ms' }, '1s'] }],
    },
  ],
  'a bare word': [
    { [RULES]: [['| BLOCK_STRING ;', '| BLOCK_STRING | NAME ;']] },
    { 'a = level\nb = [x, on, "y" + z]': [{ a: 'level', b: ['x', true, 'yz'] }] },
  ],
  'words that are numbers': [
    {
      [LEXER]: [
        ...lexing(
          "INF : 'inf' ;",
          "LOW : '-inf' ;",
          "NAN : 'nan' ;",
          "TEN : 'ten' ;",
          "BIT : 'bit' ;",
        ),
        [
          '(UNSIGNED_NUMBER | TRUE_SPELLING',
          "(UNSIGNED_NUMBER | 'ten' | 'bit' | 'nope' | TRUE_SPELLING",
        ],
      ],
      [RULES]: [...scalar('constant', 'INF | NAN | TEN'), [': NUMBER |', ': LOW | BIT | NUMBER |']],
      [MEANINGS]: meaning({
        rules: { constant: 'word' },
        words: {
          INF: { number: 'Infinity' },
          LOW: { number: '-Infinity' },
          NAN: { number: 'NaN' },
          TEN: { number: '10' },
          BIT: { number: '1.0e-7' },
        },
      }),
    },
    {
      'a = [ten, bit, { hex:ten }, { hex:bit }]': [{ a: [10, 1e-7, { hex: 10 }, { hex: 1e-7 }] }],
      'a = "" + inf + -inf + nan + ten + bit': [{ a: 'Infinity-InfinityNaN101e-7' }],
      'a = [1, { b: inf }]': ['JSON cannot hold'],
      'a = -inf': ['JSON cannot hold'],
      'a = nan': ['JSON cannot hold'],
      'a = { hex:nope }': '1:7 error YINI-7.4a',
    },
  ],
  'deprecations of a token, of a rule that nests, and of nothing': [
    {
      [RULES]: [
        ['| inlineObject ;', '| oldObject ;\noldObject : inlineObject ;'],
        ['EQUALS value? ;', 'EQUALS (value | nothing) ;\nnothing : ;'],
      ],
      [MEANINGS]: meaning({
        rules: {
          nullLiteral: { role: 'word', reports: 'old-form' },
          oldObject: { reports: 'old-form' },
          nothing: { reports: 'old-form' },
        },
      }),
      'codes.json': OLD_FORM,
    },
    {
      'a = /* é */ null': warned({ a: null }, '1:13'),
      'a =  { b: [\n {}] }': warned({ a: { b: [{}] } }, '1:6', '2:2'),
      'a =   \nb = 1': [{ a: null, b: 1 }, '1:3 warning YINI-8.2', '1:4 warning YINI-99'],
    },
  ],
  'a neighbour that is hidden': [
    {
      [RULES]: [[/$/, 'commentedNull : BLOCK_COMMENT nullLiteral ;\n']],
      [MEANINGS]: meaning({
        rules: { commentedNull: { role: 'neighbours', reports: 'old-form' } },
      }),
      'codes.json': OLD_FORM,
    },
    { '/**/ a = [null, /**/ null,null]': warned({ a: [null, null, null] }, '1:22') },
  ],
  'other separators, openers and closers': [
    {
      [LEXER]: lexing("BAR : '|' ;", "OPEN_ROUND : '(' ;", "ARROW : '→' ;"),
      [RULES]: [
        [/^comma +: COMMA/m, 'comma : COMMA | BAR'],
        [/: OPEN_BRACKET gap/, ': (OPEN_BRACKET | OPEN_ROUND) gap'],
        ['name EQUALS value?', 'name (EQUALS | ARROW) value?'],
      ],
    },
    {
      'a → (1 | 2, { b: 3 | c: 4 }]': [{ a: [1, 2, { b: 3, c: 4 }] }],
      'a = 1\nb →': [{ a: 1, b: null }, '2:3 warning YINI-8.2'],
      'a = [1 | | 2]': '1:10 error YINI-10.1',
    },
  ],
  'a list that ends in the mark of a member': [
    { [RULES]: [['?)* CLOSE_BRACKET', '?)* (CLOSE_BRACKET | EQUALS)']] },
    { 'a = [1, 2=': [{ a: [1, 2] }] },
  ],
  'a mandatory /END': [
    {
      [RULES]: [
        ['terminator? EOF', 'terminator EOF'],
        ['MULTILINE_COMMENT | EOF)', 'MULTILINE_COMMENT)'],
      ],
    },
    { 'a = 1\n/END': [{ a: 1 }], 'a = 1\n': '2:1 error' },
  ],
  'line breaks between items, and around the mark of a field': [
    {
      [RULES]: [
        ['(item gap)? (listComma gap (item gap)?)*', '((item | listComma) gap)*'],
        ['name (COLON | equalsInObject) value', 'name gap (COLON | equalsInObject) gap value'],
        [/^joinedOperand .*/m, 'joinedOperand : PLUS gap (stringLiteral | plainScalar) ;'],
      ],
    },
    { 'a = [\n1\n"b"\n{ c\n:\n2 }, 3]': [{ a: [1, 'b', { c: 2 }, 3] }] },
  ],
  'only = in objects, only numbered headers, no null, and lists on one line': [
    {
      [RULES]: [
        ['(COLON | equalsInObject) value | hexMember joinedOperand*', 'EQUALS value'],
        ['(MARKERS | levelNumber)', 'levelNumber'],
        [' | nullLiteral ;', ' ;'],
        ['gap (item gap)? (listComma gap (item gap)?)*', 'item? (listComma item?)*'],
      ],
    },
    {
      '^1 A\na = { b = [1, 2] }': [{ A: { a: { b: [1, 2] } } }],
      'a = { b: 1 }': '1:8 error',
      '^ A': '1:1 error',
      'a = null': '1:5 error',
      'a = [1,\n2]': '1:',
    },
  ],
  'a tab in a margin, and a second colon': [
    {
      [LEXER]: [
        [/MARGIN +: ' '/, "MARGIN : ' ' | '\\t'"],
        [/BLOCK_START +: ~\[/, 'BLOCK_START : ~[\\t'],
        [/^COLON +: ':'/m, "COLON : '∶' | ':'"],
      ],
    },
    {
      'a = command"""\n\t b\n  \tc\n\t\n\t\td\n\t"""': [{ a: 'b\n\tc\n\nd' }],
      'a = command"""\n  b\n\tc\n"""': '3:1 error YINI-6.4',
      'a = { hex:1, b∶ 2 }': [{ a: { hex: 1, b: 2 } }],
    },
  ],
};

test.each(Object.entries(CHANGES))('%s', async (_, [edits, expectations]) => {
  const edition = editionWith(edits);
  const texts = Object.keys(expectations);
  const readings = [
    ...texts.map((text) => ({ text, mode: 'lenient' })),
    ...texts.map((text) => ({ text: `^1 App\n${text}\n/END`, mode: 'strict' })),
  ];
  const answers = readings.map((reading) => ourAnswer(edition, reading));
  expect(answers.slice(0, texts.length)).toEqual(Object.values(expectations).map(answerFor));
  expect(await ports.ask(edition, readings)).toEqual({ python: { answers }, go: { answers } });
});

function answerFor(expected) {
  if (typeof expected === 'string')
    return { verdict: 'refused', diagnostics: [expect.stringContaining(expected)] };
  const [data, ...diagnostics] = expected;
  const detail = typeof data === 'string' ? data : JSON.stringify(data);
  return { verdict: 'accepted', detail, diagnostics };
}

test.each([
  ['with a role that they lack', ['member', 'dottedName'], /lacks: dottedName$/],
  ['from before there were roles', undefined, /give no roles/],
])('they refuse tables %s', async (_, roles, reason) => {
  const edition = editionWith({});
  const portable = { ...edition.portable, roles };
  const refused = { refusal: expect.stringMatching(reason) };
  const answers = await ports.ask({ ...edition, portable }, [{ text: '', mode: 'lenient' }]);
  expect(answers).toEqual({ python: refused, go: refused });
});
