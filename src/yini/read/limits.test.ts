import { DEFAULT_LIMITS } from '../../core/limits';
import { ENGINES, type ReadOptions } from '../options';
import { openYini } from '../edit/open';
import { readYini } from '../reader';

describe.each(ENGINES)('the %s engine', (engine) => {
  const read = (text: string, limits: Partial<ReadOptions['limits']> = {}) =>
    readYini(text, { engine, limits: { ...DEFAULT_LIMITS, ...limits } });
  const codesOf = (...call: Parameters<typeof read>) =>
    read(...call).diagnostics.map(({ code }) => code);

  test.each(['[', '{a:', '[{a:', '[\n'])(
    'refuses %j 100,000 deep with one diagnostic',
    (opener) => {
      const { data, diagnostics } = read(`first = oops\na = ${opener.repeat(100_000)}`);
      expect(diagnostics.map(({ code }) => code)).toEqual(['LIMIT-nesting-depth']);
      expect(data).toEqual({});
    },
  );

  test('takes a lower depth', () => {
    expect(codesOf('a = [{ b: 1 }]', { depth: 2 })).toEqual([]);
    expect(codesOf('a = [{ b: [] }]', { depth: 2 })).toEqual(['LIMIT-nesting-depth']);
  });

  test.each(['', '0.', '0x', '0z', '%', '#', '"" + ', '{ hex:'])(
    'refuses a long number after %j',
    (lead) => {
      expect(codesOf(`a = ${lead}${'1'.repeat(50_000)}`)).toEqual(['LIMIT-number-length']);
    },
  );

  test('counts only the digits of a number', () => {
    expect(codesOf('a = [-1_2_3, 0xFFF, 1.25]', { numberDigits: 3 })).toEqual([]);
    expect(codesOf('a = 1234', { numberDigits: 3 })).toEqual(['LIMIT-number-length']);
  });

  test('measures a string in UTF-8 bytes', () => {
    expect(codesOf('a = "é"', { inputBytes: 8 })).toEqual([]);
    expect(codesOf('a = "é"', { inputBytes: 7 })).toEqual(['LIMIT-input-size']);
  });

  test.each([
    ['warning', ''],
    ['error', 'b = oops'],
  ])('closes a list of 1,000 diagnostics with a %s', (severity, lastLine) => {
    const { diagnostics } = read('a = 1\n'.repeat(1500) + lastLine);
    expect(diagnostics).toHaveLength(1001);
    expect(diagnostics[1000]).toMatchObject({ code: 'LIMIT-too-many-diagnostics', severity });
  });

  describe('far past that limit', () => {
    const faulty = `${'a = oops\n'.repeat(3000)}last = 1`;

    test('a read that may give up does so, with the same diagnostics listed', () => {
      const [whole, short] = [read(faulty), readYini(faulty, { engine, mayGiveUp: true })];
      expect([whole.data, short.data]).toEqual([{ last: 1 }, {}]);
      expect(short.diagnostics.slice(0, -1)).toEqual(whole.diagnostics.slice(0, -1));
      expect(short.diagnostics.at(-1).message).toMatch(/reading stopped after 1001 more/);
    });

    test('warnings alone never stop it', () => {
      const { data } = readYini(`${'a = 1\n'.repeat(3000)}last = 1`, { engine, mayGiveUp: true });
      expect(data).toEqual({ a: 1, last: 1 });
    });
  });

  test('lists exactly 1,000 diagnostics with no closing one', () => {
    expect(new Set(codesOf('a = 1\n'.repeat(1001)))).toEqual(new Set(['YINI-4.1']));
  });
});

test('the reference engine refuses more tokens than it can keep', () => {
  const { diagnostics } = readYini(' /**/'.repeat(500_001), { engine: 'reference' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['LIMIT-token-count']);
});

test('a text with too many values to edit is still read', () => {
  const opened = openYini(`a = [${'1,'.repeat(1_000_001)}]`);
  expect(opened.diagnostics).toEqual([]);
  expect(() => opened.editor).toThrow(expect.objectContaining({ code: 'LIMIT-place-count' }));
});
