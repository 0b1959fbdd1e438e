// What we write in a `.env` file, as its five readers get it. `make test-owners` runs this.
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parseDocument } from '../../../src/api/edit';
import { convert, write } from '../../../src/api/formats';
import { Random } from '../../../src/conformance/sentences/random';
import { YiniError } from '../../../src/core/diagnostics/yini-error';
import { awkwardValues, MARKER, ORDINARY_VALUES } from '../awkward-values';
import { COMPOSE, compose, dotenv, node, python, shell, type Variables } from './readers';

const SEED = Number(process.env.SEED ?? 1);
const AWKWARD = awkwardValues(SEED, Number(process.env.COUNT ?? 100));

/** Each with what our warnings call it, and its value of the setting `reader`. */
const READERS = [
  { name: 'dotenv', title: /(?<!-)dotenv/, setting: 'dotenv', read: dotenv },
  { name: 'Node', title: /Node/, setting: 'node', read: node },
  { name: 'python-dotenv', title: /python-dotenv/, read: python },
  { name: 'sh', title: /a shell/, setting: 'shell', read: shell('sh') },
  { name: 'bash', title: /a shell/, setting: 'shell', read: shell('bash') },
  ...(COMPOSE ? [{ name: 'Compose', title: /Compose/, setting: 'compose', read: compose }] : []),
];

/** The last has no A, so that it is added. */
const OLD_LINES = [
  ...['A=old', 'A=', "A='old'", 'A="old"', 'A=`old`', 'export A="old" # note', 'A=old\t# note'],
  ...['A= # note', 'A=old#note', 'A="two\nlines"', 'A=${HOST}', 'A= old', '# no A'],
];
const AROUND = { FIRST: 'a b', MORE: 'c d', LAST: "it's" };
const textAround = (line: string) => `FIRST='a b'\n${line}\nMORE='c d'\nLAST="it's"\n`;

interface Trial {
  text: string;
  meant: Variables;
  /** The messages of the warnings. */
  warned: string;
}

const folder = mkdtempSync(join(tmpdir(), 'yini-env-'));
afterAll(() => rmSync(folder, { recursive: true }));

function filesOf(texts: string[]) {
  const inner = mkdtempSync(join(folder, 'run-'));
  const files = texts.map((_, index) => join(inner, `${index}.env`));
  files.forEach((file, index) => writeFileSync(file, texts[index]));
  return { files, strays: () => readdirSync(inner).filter((name) => !/^\d+\.env$/.test(name)) };
}

/** None if it is refused. */
function attempt(make: () => Trial): Trial[] {
  try {
    return [make()];
  } catch (error) {
    if (error instanceof YiniError) return [];
    throw error;
  }
}

const edit = (text: string, value: string, settings = {}) =>
  attempt(() => {
    const document = parseDocument(text, { format: 'env', settings }).set('A', value);
    const warned = document.editWarnings.map(({ message }) => message).join();
    return { text: String(document), meant: { ...AROUND, A: value }, warned };
  });

/** The value is a comment too. */
const conversion = (value: string, settings = {}) =>
  attempt(() => {
    const messages: string[] = [];
    const onWarning = ({ message }) => messages.push(message);
    const meant = { FIRST: AROUND.FIRST, A: value, ...AROUND };
    const commented = `/* ${value.replaceAll('*/', '')} */ "A":`;
    const json = JSON.stringify(meant, null, 1).replace('"A":', () => commented);
    const text = convert(json, { from: 'json', to: 'env', settings, onWarning });
    return { text, meant, warned: messages.join() };
  });

const overEachOldLine = (values: readonly string[]) =>
  values.flatMap((value) => OLD_LINES.flatMap((line) => edit(textAround(line), value)));

function overSomeOldLine(values: readonly string[], settings = {}) {
  const random = new Random(SEED);
  return values.flatMap((value) => [
    ...edit(textAround(random.pick(OLD_LINES)), value, settings),
    ...conversion(value, settings),
  ]);
}

const distinct = (trials: Trial[]) => [...new Map(trials.map((one) => [one.text, one])).values()];

/** The trials that a reader gets wrong, though no warning names it. */
function misread({ title, read }: (typeof READERS)[number], trials: Trial[]) {
  const promised = distinct(trials).filter(({ warned }) => !title.test(warned));
  expect(promised.length).toBeGreaterThan(0);
  return read(filesOf(promised.map(({ text }) => text)).files)
    .map((got, index) => ({ ...promised[index], got }))
    .filter(({ got, meant }) => !isDeepStrictEqual(got && { ...got }, meant));
}

const VALUES = [...ORDINARY_VALUES, ...AWKWARD];
const forAll = distinct([...overEachOldLine(VALUES), ...overSomeOldLine(VALUES)]);

describe.each(READERS)('$name', (reader) => {
  test('gets each value, and all else unchanged, unless we warned of it or refused', () => {
    expect(misread(reader, forAll)).toEqual([]);
  });

  if (reader.setting === undefined) return;
  test('gets nearly every value with no warning, once it is named', () => {
    const trials = overSomeOldLine(VALUES, { reader: reader.setting });
    expect(trials.filter(({ warned }) => !warned).length).toBeGreaterThan(2 * VALUES.length * 0.85);
    expect(misread(reader, trials)).toEqual([]);
  });
});

test('no ordinary value is refused or warned of', () => {
  const trials = [...overEachOldLine(ORDINARY_VALUES), ...overSomeOldLine(ORDINARY_VALUES)];
  expect(trials.filter(({ warned }) => warned)).toEqual([]);
  expect(trials).toHaveLength(ORDINARY_VALUES.length * (OLD_LINES.length + 2));
});

describe.each(['sh', 'bash'])('%s runs nothing', (program) => {
  function run(texts: string[]) {
    const { files, strays } = filesOf(texts);
    const complaints = shell(program)(files).flatMap((got, at) => (got ? [] : texts[at]));
    return { complaints, strays: strays() };
  }

  test('that we would not notice', () => {
    expect(run([`A="$(>${MARKER})"\n`, 'A=a b\n'])).toEqual({
      complaints: ['A=a b\n'],
      strays: [MARKER],
    });
  });

  test('of which we warned, while the rest is judged by its values', () => {
    const texts = forAll.filter(({ warned }) => warned).map(({ text }) => text);
    expect(texts.length).toBeGreaterThan(0);
    expect(run(texts)).toEqual({ complaints: [], strays: [] });
  });

  test.each(["B=it's\nA=old\nC=it's\n", 'B=5"\nA=old\nC=5"\n', 'B=<<END\nA=old\nEND\n'])(
    'below an open quote, as in %j',
    (text) => {
      const texts = AWKWARD.flatMap((value) => edit(text, value)).map((trial) => trial.text);
      expect(texts.length).toBeGreaterThan(0);
      expect(run(texts).strays).toEqual([]);
    },
  );

  test('in a key', () => {
    const texts = AWKWARD.flatMap((key) =>
      attempt(() => ({ text: write({ [key]: 'a' }, { to: 'env' }), meant: {}, warned: '' })),
    ).map(({ text }) => text);
    expect(run(['A=1\n', ...texts]).strays).toEqual([]);
  });
});

test.each(READERS)('$name gets the same from a .env file that is converted to .env', ({ read }) => {
  const text = [
    ...['HOST=example.org', 'export A=${HOST}/a', 'B="$HOST b"', "C='${HOST}'", 'D=~/d'],
    ...['E="pa\\$word"', 'F="plain"', 'G=${NONE:-g} # note', 'H=a\\ b'],
    ...['I="pa$\\$word"', ''],
  ].join('\n');
  const [before, after] = read(filesOf([text, convert(text, { from: 'env', to: 'env' })]).files);
  expect(before).toMatchObject({ F: 'plain' });
  expect(after).toEqual(before);
});
