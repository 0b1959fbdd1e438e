import fc from 'fast-check';
import { load } from 'js-yaml';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { convert, read, write, type ConvertOptions } from '../../api/formats';
import { valuesIn } from '../../core/data/access';
import { awkwardData, SEEDED } from '../test-support/data';
import { converted, lines } from './test-support/converted';

test.each([
  ['yaml', '# head\n\n# above\nport: 80 # beside\n'],
  ['yaml', '\uFEFF# head\r\n\r\n# above\r\nport: 80 # beside'],
  ['toml', '# head\n\n# above\nport = 80 # beside\n'],
  ['json', '/* head */\n\n{\n  // above\n  "port": 80 /* beside */\n}'],
  ['yini', '; head\n\n--above\nport = 80 # beside\n'],
  ['mallard', '// head\n\n// above\nint port: 80; // beside\n'],
  ['simpledata', '# head\n\n# above\nport: 80 # beside\n'],
  ['xml', '<!-- head -->\n\n<yini>\n<!-- above -->\n<port>80</port> <!-- beside -->\n</yini>'],
  ['ini', '; head\n\n# above\nport = 80 ; beside\n'],
])('the comments of %s come into YINI (%#)', (from, text) => {
  expect(converted(text, { from, inferTypes: true })).toEqual({
    text: '// head\n\n// above\nport = 80 // beside\n',
    warnings: [],
  });
});

const SERVER = lines`
  // The server
  ^ Server // main
  ports = [
      // http
      80,
      443 // tls
      // 8443
  ]
  limits = {
      cpu: 1, // cores
      disk: 2
  }
  name = "a // b"
  // old = 1

  // The log
  ^ Log
  level = 1

  // The end`;

test('YINI keeps its comments in YAML', () => {
  expect(convert(SERVER, { to: 'yaml' })).toBe(lines`
    # The server
    Server: # main
      ports:
        # http
        - 80
        - 443 # tls
        # 8443
      limits:
        cpu: 1 # cores
        disk: 2
      name: a // b
      # old = 1

    # The log
    Log:
      level: 1

    # The end`);
});

test('YINI keeps its comments in TOML, where an inline table has no room for them', () => {
  expect(convert(SERVER, { to: 'toml' })).toBe(lines`
    # The server
    [Server] # main
    ports = [
        # http
        80,
        443, # tls
        # 8443
    ]
    limits.cpu = 1 # cores
    limits.disk = 2
    name = "a // b"
    # old = 1

    # The log
    [Log]
    level = 1

    # The end`);
});

test.each(['yini', 'yaml', 'toml'])('comments come back from %s to where they were', (format) => {
  expect(convert(convert(SERVER, { to: format }), { from: format })).toBe(SERVER);
});

test.each([
  ['yaml', 'a: "x # y"\nb: x#y\nc: |\n  # z\n'],
  ['toml', "a = \"x # y\"\n\"#\" = '''\n# z'''\n"],
  ['json', '{ "a": "// x /* y */" }'],
  ['xml', '<!DOCTYPE a [<!ENTITY e "<!-- x -->">]><a><![CDATA[<!-- y -->]]></a>'],
  ['yini', 'a = "// x"\n'],
])('in %s, text that looks like a comment is none', (from, text) => {
  expect(converted(text, { from, to: 'json' }).warnings).toEqual([]);
});

test.each<[string, string, ConvertOptions, string]>([
  [
    'a block scalar',
    '# a\n- | # b\n  x\n# c\n- y',
    { from: 'yaml', to: 'yaml' },
    '# a\n# b\n- |\n  x\n# c\n- "y"\n',
  ],
  ['a flow list', 'a: [1,\n  2] # b\nc: 1', { from: 'yaml' }, 'a = [1, 2] // b\nc = 1\n'],
  ['an anchor', 'a: &x\n  - 1 # b\nc: *x', { from: 'yaml' }, 'a = [\n    1 // b\n]\nc = [1]\n'],
  ['a dotted name', '# c\n[a.b]\n', { from: 'toml', to: 'yaml' }, 'a:\n  # c\n  b: {}\n'],
  [
    'a list of tables',
    '[[a]]\n# b\n[[a]] # c\n',
    { from: 'toml', to: 'yaml' },
    'a:\n  - {}\n  # b\n  - {} # c\n',
  ],
  ['a colour', 'a = #FF0000 // red\n', { to: 'toml' }, 'a = 0xFF0000 # red\n'],
  ['a starred block', '/**\n * a\n *   b\n */\nc = 1', { to: 'toml' }, '# a\n#   b\nc = 1\n'],
  ['a rule', '#####\na: 1', { from: 'yaml', to: 'toml' }, '#####\na = 1\n'],
  [
    'a shebang',
    '#!/bin/x\na = {}\nb = 1',
    { to: 'toml', sections: true },
    '#!/bin/x\nb = 1\n\n[a]\n',
  ],
  ['an empty item', '- 1\n- # a\n- 2', { from: 'yaml', to: 'yaml' }, '- 1\n- null # a\n- 2\n'],
  [
    'a second document',
    '1\n---\n# a\n2',
    { from: 'yaml', to: 'yaml', settings: { documents: 'list' } },
    '- 1\n# a\n- 2\n',
  ],
  ['no data', '# a\n', { from: 'toml' }, '// a\n'],
  ['a new root', '# a\n\n- 1 # b', { from: 'yaml', root: 'r' }, '// a\n\nr = [\n    1 // b\n]\n'],
  [
    'a moved key',
    '# a\nb: {}\n# c\nd: 1',
    { from: 'yaml', sections: true },
    '// c\nd = 1\n\n// a\n^ b\n',
  ],
])('a comment keeps its entry beside %s', (_, text, options, expected) => {
  expect(convert(text, options)).toBe(expected);
});

test('one warning counts the comments that the target has no place for', () => {
  expect(converted(SERVER, { to: 'json' }).warnings).toEqual([
    '1:1 CONVERT-comments-left 9 comments are left out, since none are written to JSON',
  ]);
});

test('an entry that is left out takes its comments along, and the others keep theirs', () => {
  const text = 'a:\n  - ~ # gone\n  - 2.0 # kept\n';
  expect(converted(text, { from: 'yaml', to: 'toml', lossy: true })).toEqual({
    text: 'a = [\n    2.0, # kept\n]\n',
    warnings: [
      expect.stringContaining('null at a[0]'),
      expect.stringMatching(/^2:7 .* 1 comment is/),
    ],
  });
});

test.each(['toml', 'json'])('with comments: false, %s gets neither them nor a warning', (to) => {
  expect(converted(SERVER, { to, comments: false })).toEqual({
    text: write(read(SERVER), { to }),
    warnings: [],
  });
});

test("no comment's text becomes content, to our readers or to others", () => {
  const pieces = [
    ...'\n\r\v\f\0\x1b\x7f\x85\u2028\u2029\uFEFF\uFFFF\ud800 #!\\"\'*',
    'FF',
    'x: 1',
    'x = 1',
    '/END',
  ];
  const body = fc
    .string({ unit: fc.constantFrom(...pieces) })
    .filter((text) => !text.includes('*/'));
  fc.assert(
    fc.property(body, body, (above, beside) => {
      const text = `/*${above}*/{"a": 1 /*${beside}*/}`;
      const [yini, yaml, toml] = ['yini', 'yaml', 'toml'].map((to) =>
        converted(text, { from: 'json', to }),
      );
      expect([...yini.warnings, ...yaml.warnings, ...toml.warnings]).toEqual([]);
      for (const data of [
        read(yini.text),
        load(yaml.text),
        parseYaml(yaml.text),
        parseToml(toml.text),
      ])
        expect({ ...data }).toEqual({ a: 1 });
      expect(yaml.text).not.toMatch(/^#!|[\r\v\f\x85\u2028\u2029]/m);
    }),
    SEEDED,
  );
});

test.each(['yini', 'yaml', 'toml'])('a comment at every value of awkward data reaches %s', (to) => {
  fc.assert(
    fc.property(awkwardData, (data) => {
      const held = read(write(data, { to, lossy: true }), { from: to });
      fc.pre(
        [...valuesIn(held)].every(
          ([, value]) => typeof value !== 'number' || Number.isFinite(value),
        ),
      );
      let count = 0;
      const source = write(held, { to: 'json' }).replace(
        / *([^\n]+)/g,
        (_, line) => `// n${count++}.\n${line} // n${count++}.`,
      );
      const { text, warnings } = converted(source, { from: 'json', to });
      expect(warnings).toEqual([]);
      expect(new Set(text.match(/n\d+\./g)).size).toBe(count);
    }),
    SEEDED,
  );
});
