// Both directions against the real readers. `make test-owners` runs this, and says what it needs.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../src/conformance/sentences/random';
import { valuesIn } from '../../src/core/data/access';
import { objectFrom } from '../../src/core/data/value';
import { isError } from '../../src/core/diagnostics/diagnostic';
import { YiniError } from '../../src/core/diagnostics/yini-error';
import { MEMBERS, type Member } from '../../src/formats/ini-family/test-support/members';
import { writeAs } from '../../src/formats/write';
import { comparable, OWNERS, rowsOf } from './readers';

const COUNT = Number(process.env.COUNT ?? 300);
const TESTED = (process.env.ONLY ?? 'python git php mysql desktop env properties').split(' ');

const PIECES = [
  ...[...'  ""\'\'`\\\\#;=:$%&|!~()[]{}.,-_aabnu1\t\né😀'],
  ...['on', 'No', '${a}', '\\n', ' #', 'PHP_OS', '007'],
];

const folder = mkdtempSync(join(tmpdir(), 'yini-owners-'));
afterAll(() => rmSync(folder, { recursive: true }));

const textOf = (random: Random, longest = 6) =>
  Array.from({ length: random.below(longest) }, () => random.pick(PIECES)).join('');

/** Each text of which the owner makes something else than we do. */
function disagreements({ name, open }: Member, texts: string[]) {
  const files = texts.map((text, index) => {
    const file = join(folder, `${name}-${index}.cnf`);
    writeFileSync(file, text);
    return file;
  });
  return OWNERS[name]!(files)
    .map((rows, index) => ({
      text: texts[index],
      ours: comparable(rowsOf(open(texts[index]).data)),
      theirs: rows && comparable(rows),
    }))
    .filter(({ ours, theirs }) => String(ours) !== String(theirs) || theirs === null);
}

describe.each(MEMBERS.filter(({ name }) => TESTED.includes(name)))('$name', (member) => {
  const { name, format, open, texts: cases, documentOf } = member;
  const hasSections = format.name === 'ini';
  /** We neither compute as PHP does nor follow includes. */
  const isComparable = (text: string) =>
    !text.includes('E_ALL') &&
    !open(text).diagnostics.some(
      (each) => isError(each) || /not-(eval|incl)|misread/.test(each.code),
    );

  test('the owner reads our cases as we do', () => {
    const texts = cases.filter(isComparable);
    expect(texts.length).toBeGreaterThan(0);
    expect(disagreements(member, texts)).toEqual([]);
  });

  test('the owner reads random values as we do', () => {
    const random = new Random(1);
    const texts = Array.from(
      { length: COUNT },
      () => `${hasSections ? '[s]\n' : ''}a=${textOf(random).replaceAll('\t', ' ')}\nb=1\n`,
    ).filter((text) => open(text).diagnostics.every(({ name }) => name === 'taken-for-comment'));
    // GLib has no string for a value with an unknown escape, and we keep its backslash.
    const known = (text: string) => name === 'desktop' && /\\[^nt]/.test(text);
    expect(texts.length).toBeGreaterThan(COUNT / 5);
    expect(disagreements(member, texts).filter(({ text }) => !known(text))).toEqual([]);
  });

  test('the owner reads what we write', () => {
    const random = new Random(2);
    const nameOf = () => (random.below(3) === 0 ? textOf(random, 4) : random.pick(['a', 'b', 'c']));
    const valueOf = (depth: number) => {
      const kind = random.below(10);
      if (kind === 0) return [textOf(random), textOf(random)];
      if (kind === 1) return random.pick([true, false, 80]);
      return kind === 2 && depth < 3 ? objectOf(depth + 1) : textOf(random);
    };
    const objectOf = (depth: number) =>
      objectFrom([1, 2, 3].map(() => [nameOf(), valueOf(depth)] as const));
    const texts = Array.from({ length: COUNT }, () => {
      const data = hasSections ? objectFrom([[nameOf(), objectOf(1)]]) : objectOf(1);
      return writeAs(format, data, { lossy: true }, () => {});
    });
    expect(texts.filter((text) => text.includes('=')).length).toBeGreaterThan(COUNT / 2);
    expect(disagreements(member, texts)).toEqual([]);
  });

  test('the owner reads what an edit leaves', () => {
    const random = new Random(3);
    // A quote that is not paired may pair up with one that an edit brings.
    const originals = cases
      .filter(isComparable)
      .filter((text) => !open(text).diagnostics.some((each) => each.name === 'unpaired-quote'));
    const texts = Array.from({ length: COUNT }, () => {
      const document = documentOf(random.pick(originals));
      const [path] = random.pick([...valuesIn(document.data)]);
      try {
        if (random.below(4) === 0) return [String(document.delete(path))];
        const place = random.below(2) === 0 ? path : path.with(-1, 'added');
        return [String(document.set(place, textOf(random)))];
      } catch (error) {
        if (error instanceof YiniError) return [];
        throw error;
      }
    }).flat();
    expect(texts.length).toBeGreaterThan(COUNT / 3);
    expect(disagreements(member, texts)).toEqual([]);
  });
});
