// What writers get wrong, beside the data of the cases. Each is JSON, just as a writer is given it.

const json = JSON.stringify;
const value = (spelt: string): string => `{"value":${spelt}}`;
const texts = (...all: string[]): string => value(json(all));
const keys = (...all: string[]): string =>
  `{${all.map((key, index) => `${json(key)}:${index}`).join(',')}}`;
const sections = (...all: string[]): string =>
  `{${all.map((key) => `${json(key)}:{"a":1}`).join(',')}}`;
const nested = (depth: number): string => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;

const CONTROLS = Array.from({ length: 0x20 }, (_, code) => String.fromCharCode(code));
const WORDS = ['true', 'False', 'on', 'OFF', 'yes', 'no', 'null', 'None'];

/** By the section of the specification that says how to spell them, and by name. */
export const AWKWARD_DATA: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  '3.4': {
    'keys-with-punctuation': keys('a b', 'a-b', 'a.b', 'a=b', 'a:b', '"a"', "it's", ' a', 'a '),
    'keys-like-syntax': keys('#a', '//a', '/*a', ';a', '--a', '^a', '/END', '@yini', 'hex'),
    'keys-like-values': keys(...WORDS, '1a', '0x1F', '-1'),
    'keys-beyond-ascii': keys('caf\u00E9', 'cafe\u0301', '日本語', '😀', '§'),
    'keys-that-differ-in-case': keys('port', 'Port', 'PORT'),
    'keys-of-a-prototype': keys('__proto__', 'constructor', 'toString'),
    'keys-in-an-object': value(`[${keys('a b', 'hex', 'true', '1', '')}]`),
    'key-empty': keys(''),
    'key-with-backslash': keys('C:\\temp', 'a\\', '\\\\'),
    'key-with-backtick': keys('a`b'),
    'key-with-line-break': keys('a\nb'),
    'key-with-tab': keys('a\tb'),
  },
  '4': {
    'key-order': keys('b', 'c', 'a'),
    'key-order-of-digits': keys('b', '10', '2', '1'),
  },
  '5': {
    'member-after-object': '{"a":{"b":{"c":1},"d":2},"e":3}',
    'section-names': sections('a b', '1', '^', 'true', '', '#a'),
    'sections-empty': '{"a":{},"b":{"c":{}}}',
    'sections-12-deep': nested(13),
    'sections-300-deep': nested(301),
    'document-empty': '{}',
    'document-is-a-list': '[1,2]',
  },
  '6': {
    'text-empty': value('""'),
    'text-with-blanks': texts(' ', ' a', 'a ', 'a  b', '\ta', '\u00A0'),
    'text-with-quotes': texts('"', "'", `'"`, '"""', 'a"', '"a"', `it's "both"`, '`'),
    'text-with-backslashes': texts('\\', 'C:\\new\\', '\\n', '\\"', `\\'"`, '\\u0041', '\\\n'),
    'text-with-line-breaks': texts(
      'a\nb',
      '\n',
      'a\n',
      '\na',
      '  a\n  b\n',
      'a\n"""\n',
      'a \n\n b',
    ),
    'text-with-carriage-returns': texts('a\r\nb', 'a\rb', '\r'),
    'text-with-controls': texts(...CONTROLS, '\x7F', '\x85', '\x9F'),
    'text-with-digit-after-control': texts('\x001', '\x0012', '\x1B0', '\x01f'),
    'text-beyond-ascii': texts('caf\u00E9', 'cafe\u0301', '😀', '\u{10FFFF}', '\uFFFD'),
    'text-invisible': texts('\uFEFFa', '\u200B', '\u2028', '\u2029', '\u202E'),
    'text-like-values': texts(...WORDS, '1', '007', '1e3', '0xFF', '[1]', '{}'),
    'text-like-syntax': texts('# a', '#FF9900', '// a', '/* a */', '; a', '-- a', 'a\n/END\n^ b'),
    'text-long': texts('word '.repeat(2000)),
  },
  '7': {
    'integer-past-2-to-the-53': value('[9007199254740993,-9007199254740993]'),
    'integer-of-64-bits': value('[9223372036854775807,-9223372036854775808]'),
    'integer-past-64-bits': value('9223372036854775808'),
    'integer-of-40-digits': value(`-${'1234567890'.repeat(4)}`),
    'float-whole': value('[2.0,-100.0]'),
    'float-minus-zero': value('[-0.0,0.0]'),
    'float-of-17-digits': value('[0.1,0.30000000000000004,123456789.12345679]'),
    'float-large': value('[1e+20,1e+21,-1.5e+300,1.7976931348623157e+308]'),
    'float-small': value('[1e-7,-2.5e-10,2.2250738585072014e-308,5e-324]'),
  },
  '8': {
    'booleans-and-null': '{"a":true,"b":false,"c":null,"d":[null,true,null],"e":{"f":null},"g":0}',
  },
  '10': {
    'lists-empty': value('[[],{},[[]],[{}]]'),
    'list-mixed': value('[1,"a",2.5,true,null,[1,[2]],{"b":{"c":[{"d":1}]}}]'),
    'list-long': value(json(Array.from({ length: 1000 }, (_, index) => index - 500))),
    'lists-100-deep': value(`${'['.repeat(100)}1${']'.repeat(100)}`),
  },
};
