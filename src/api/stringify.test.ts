import fc from 'fast-check';
import { parse, stringify } from '../index';
import { lint } from './edit';

test('writes members, then sections, as a person would', () => {
  const data = {
    title: 'Demo',
    App: { size: { w: 1, h: 2 }, tags: ['a', 'b'], 'DB Config': { host: null }, Empty: {} },
  };
  expect(stringify(data)).toBe(
    'title = "Demo"\n\n^ App\nsize = { w: 1, h: 2 }\ntags = ["a", "b"]\n\n    ^^ `DB Config`\n    host = null\n\n    ^^ Empty\n',
  );
});

test.each([
  ['C:\\dir\\', '"C:\\dir\\"'],
  ['say "hi"', `'say "hi"'`],
  [`it's "x" now`, `"""it's "x" now"""`],
  ['one\ntwo', '"""one\ntwo"""'],
  ['a\tb', 'C"a\\tb"'],
  ['one\r\ntwo', 'C"one\\r\\ntwo"'],
  [`it's "x"`, 'C"it\'s \\"x\\""'],
  [1e21, '1e+21'],
  [2 ** 60, '1.152921504606847e+18'],
  [2n ** 60n, '1152921504606846976'],
  [-0, '-0.0'],
  [new Date(0), '"1970-01-01T00:00:00.000Z"'],
])('spells %p as %s', (value, literal) => {
  expect(stringify({ a: value })).toBe(`a = ${literal}\n`);
});

test('wraps at the width; numbers fill their lines', () => {
  expect(
    stringify({ n: [100, 200, 300, 400], s: ['alpha', 'beta', 'gamma'] }, { width: 16, indent: 2 }),
  ).toBe('n = [\n  100, 200, 300,\n  400\n]\ns = [\n  "alpha",\n  "beta",\n  "gamma"\n]\n');
});

const nested = (depth: number, wrap: (inner: unknown) => unknown) =>
  Array.from({ length: depth }).reduce(wrap, 1);

test('uses the shorthand past level 9, and inline objects past the deepest level', () => {
  const data = nested(300, (inner) => ({ a: inner }));
  const text = stringify(data, { indent: 0 });
  expect(text).toContain('^^^^^^^^^ a\n\n^10 a\n');
  expect(parse(text)).toEqual(data);
});

test('strict gives a document that strict mode accepts', () => {
  expect(stringify({ App: { a: 1 } }, { strict: true })).toBe('^ App\na = 1\n\n/END\n');
  expect(() => stringify({ App: {}, Other: {} }, { strict: true })).toThrow(
    /second top section at Other/,
  );
  expect(() => stringify({ a: 1 }, { strictMode: true })).toThrow(
    /member outside that section at a/,
  );
});

const cyclic = { list: [] as unknown[] };
cyclic.list.push(cyclic);

test.each([
  [{ a: { b: [1, NaN] } }, 'a.b[1]', /NaN/],
  [cyclic, 'list[0]', /cycle/],
  [{ a: { 'x`y': 1 } }, 'a["x`y"]', /backtick/],
  [{ a: [{ 'x\ny': 1 }] }, 'a[0].`x\ny`', /line break/],
  [[1], '', /a list at the root/],
  [{ a: undefined }, 'a', /undefined/],
  [{ a: new Map() }, 'a', /Map/],
  [{ a: nested(513, (inner) => [inner]) }, `a${'[0]'.repeat(512)}`, /512 deep/],
])('refuses what YINI cannot hold, with the path (%#)', (data, path, message) => {
  expect(() => stringify(data)).toThrow(
    expect.objectContaining({
      code: 'CONVERT-unsupported-value',
      path,
      message: expect.stringMatching(message),
    }),
  );
});

test('what is written reads back the same, in the same order', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...'"\'\\\n\r\t #^/*`a') }),
  );
  const key = fc.oneof(
    fc.constantFrom('hex', 'on', '__proto__', ''),
    text.filter((name) => !/[`\p{Cc}]|^\d/u.test(name)),
  );
  const large = fc.bigInt({ min: 2n ** 53n, max: 10n ** 40n });
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      text,
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer(),
      large,
      fc.constantFrom(true, false, null),
      tie('list'),
      tie('object'),
    ),
    list: fc.array(tie('value'), { maxLength: 4 }),
    object: fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
  }));
  const spell = (data) =>
    JSON.stringify(data, (_, value) =>
      typeof value === 'bigint' || Object.is(value, -0) ? `${typeof value} ${value}` : value,
    );
  fc.assert(
    fc.property(object, fc.nat(100), (data, width) => {
      expect(spell(parse(stringify(data, { width })))).toBe(spell(data));
      const strict = stringify({ Top: data }, { strict: true });
      expect(spell(parse(strict, { strictMode: true }))).toBe(spell({ Top: data }));
      expect(lint(strict, { fix: true }).text).toBe(strict);
    }),
    { seed: 1, numRuns: 400 },
  );
});
