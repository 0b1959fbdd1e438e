// `yini-toolkit/lite` as it is built, for Node and for bundlers, beside the main import.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { grammar } from '../../generated/yini-default/grammar';
import { loadCases } from '../../src/conformance/file-access';
import { exactJsonOf } from '../../src/conformance/exact-json';
import { mutate } from '../../src/conformance/sentences/mutate';
import { Random } from '../../src/conformance/sentences/random';
import { DEFAULT_LIMITS } from '../../src/core/limits';
import * as source from '../../src/api/lite';
import { browserBundleOf, LITE_PARSE } from '../../tools/bench/bundles';

const main = require('yini-toolkit');

const MUTATIONS = 6000;
const STRAYS = [...'^=:,+[]{}"\'`#;_\\ \n\r\t\0\u00a0é0x.', '/*', '//', '/END', '"""', 'C"', '😀'];

const bundle = browserBundleOf(LITE_PARSE);
const FLAVOURS = {
  'for Node': require('yini-toolkit/lite').parse,
  'for bundlers': new Function(`const globalThis = {}; ${bundle}; return globalThis.kept;`)(),
};

const texts = [
  ...new Set(
    loadCases(join(__dirname, '../../spec-tests/yini')).map(({ input }) =>
      new TextDecoder('utf-8', { ignoreBOM: true }).decode(input),
    ),
  ),
];

function mutations() {
  const random = new Random(1);
  const short = texts.filter(({ length }) => length < 2000);
  const stray = () => random.pick(STRAYS);
  return Array.from({ length: MUTATIONS }, () =>
    mutate(random.pick(short), { grammar, random, stray }),
  );
}

function outcomeOf(parse, text, strictMode = false) {
  try {
    return { data: exactJsonOf(plain(parse(text, { strictMode }))) };
  } catch (error) {
    if (error.name !== 'YiniSyntaxError') throw error;
    return { fault: `${error.line}:${error.column} ${error.rule}` };
  }
}

/** Negative zero would print as zero. */
function plain(value) {
  if (Object.is(value, -0)) return '<negative zero>';
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(plain);
  return Object.entries(value).map(plain);
}

describe.each([
  ['every case', texts],
  ['seeded mutations of the cases', mutations()],
])('on %s, in both modes', (_name, inputs) => {
  const runs = inputs.flatMap((text) => [false, true].map((strict) => ({ text, strict })));
  const outcomesOf = (parse) => runs.map(({ text, strict }) => outcomeOf(parse, text, strict));
  let expected;
  beforeAll(() => void (expected = outcomesOf(source.parse)));

  test('the verdict and the data are those of the main import', () => {
    const outcomes = outcomesOf(main.parse);
    expect(runs.filter((_, index) => outcomes[index].data !== expected[index].data)).toEqual([]);
    expect(expected.filter(({ data }) => data).length).toBeGreaterThan(runs.length / 10);
    expect(expected.filter(({ fault }) => fault).length).toBeGreaterThan(runs.length / 10);
  });

  test.each(Object.keys(FLAVOURS))('the build %s has the faults and data of its source', (name) => {
    const outcomes = outcomesOf(FLAVOURS[name]).map((outcome) => JSON.stringify(outcome));
    const differs = (_, index) => outcomes[index] !== JSON.stringify(expected[index]);
    expect(runs.filter(differs)).toEqual([]);
  });
});

describe.each(Object.entries(FLAVOURS))('the build %s', (_name, parse) => {
  const { depth, numberDigits, inputBytes, diagnostics } = DEFAULT_LIMITS;

  test('throws the first fault with its code, line and column', () => {
    expect(() => parse('^ App\nname = "😀" + word\nport = [1 2]')).toThrow(
      expect.objectContaining({
        name: 'YiniSyntaxError',
        message: 'YINI-4.3a unquoted-string at line 2, column 14',
        code: 'YINI-4.3a',
        ruleName: 'unquoted-string',
        line: 2,
        column: 14,
      }),
    );
  });

  test.each([
    ['nesting-depth', depth, (size) => `a = ${'['.repeat(size)}${']'.repeat(size)}`],
    ['number-length', numberDigits, (size) => `a = 0.${'1'.repeat(size - 1)}`],
  ])('keeps the limit %s', (name, limit, textOf) => {
    expect(parse(textOf(limit))).toHaveProperty('a');
    expect(outcomeOf(parse, textOf(limit + 1))).toEqual({ fault: expect.stringContaining(name) });
    expect(outcomeOf(parse, textOf(limit + 1))).toEqual(outcomeOf(main.parse, textOf(limit + 1)));
  });

  test('keeps the limit input-size, in bytes', () => {
    const text = 'é'.repeat(inputBytes / 2 + 1);
    expect(outcomeOf(parse, text)).toEqual({ fault: '1:1 LIMIT-input-size' });
  });

  test('fails for no number of warnings, and finds an error behind them', () => {
    const warnings = 'a = 1\n'.repeat(diagnostics + 2);
    expect(parse(warnings)).toEqual(main.parse(warnings));
    expect(outcomeOf(parse, `${warnings}b = c`).fault).toBe(`${diagnostics + 3}:5 YINI-4.3a`);
  });

  test('reads tokens of any length', () => {
    const long = 'é\\n'.repeat(20_000);
    const text = `/* ${long} */\na = C"${long}" // ${long}\nb = """${long}"""`;
    expect(outcomeOf(parse, text)).toEqual(outcomeOf(main.parse, text));
  });

  test.each([
    [[5], 'text must be a string, not 5'],
    [['', true], 'options must be an object, not true'],
    [['', { strictMode: 1 }], 'strictMode must be true or false, not 1'],
  ])('refuses the arguments %j', (args, message) => {
    expect(() => parse(...args)).toThrow(message);
  });
});

// This is its size with little room. `make bench` has the target, which it misses.
test('the bundle keeps its size, and holds no help', () => {
  expect(gzipSync(bundle).length).toBeLessThan(27_000);
  expect(bundle).not.toMatch(/antlr|\bhelp\b/i);
});

test('stringify is bundled without the reader', () => {
  const alone = browserBundleOf(['stringify', 'yini-toolkit']);
  expect(browserBundleOf(['parse', 'yini-toolkit'])).toMatch(/headerLevelGuess/);
  expect(alone).not.toMatch(/_serializedATN|headerLevelGuess/);
  expect(Buffer.byteLength(alone)).toBeLessThan(260_000);
});
