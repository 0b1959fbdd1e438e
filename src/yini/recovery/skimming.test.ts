import { Random } from '../../conformance/sentences/random';
import { Scanner } from '../../core/engine/table/scanner';
import { DEFAULT_LIMITS } from '../../core/limits';
import { ENGINES } from '../options';
import { readYini } from '../reader';

const SATURATING = '= 1\n'.repeat(1010) + 'sound = 1\n';
const WORDS = ['word', '1', '"s"', '"open', '=', ':', ']', '}', '[', '{', ',', '+', '; c', 'a.b'];

function linesOf(random: Random): string {
  const words = () =>
    Array.from({ length: 1 + random.below(3) }, () => random.pick(WORDS)).join(' ');
  const kinds = [
    (n) => `^ s${n}`,
    (n) => `k${n} = ${n}`,
    (n) => `k${n} = [\n${n},\n]`,
    (n) => `k${n} = ${words()}`,
    (n) => `k${n} ${words()}`,
    words,
  ];
  return Array.from({ length: 30 }, (_, n) => random.pick(kinds)(n)).join('\n');
}

test.each(ENGINES)('under the %s engine, skimming recovers the same data', (engine) => {
  const random = new Random(1);
  const read = (text: string, diagnostics: number) =>
    readYini(text, { engine, limits: { ...DEFAULT_LIMITS, diagnostics } });
  for (let count = 0; count < (engine === 'table' ? 30 : 3); count++) {
    const lines = linesOf(random);
    const [skimmed, full] = [read(SATURATING + lines, 1), read(SATURATING + lines, 100)];
    expect(skimmed.diagnostics.at(-1).message).toContain('about');
    expect(full.diagnostics.at(-1).message).not.toContain('about');
    expect([lines, skimmed.data]).toEqual([lines, full.data]);
  }
});

test('a line with a mistake at every token is read across once', () => {
  const scan = jest.spyOn(Scanner.prototype, 'nextVisible');
  readYini(`a = [${'0 '.repeat(3000)}]`, { limits: { diagnostics: 1 } });
  expect(scan.mock.calls.length).toBeLessThan(20 * 3000);
  scan.mockRestore();
});
