import { Random } from '../../../conformance/sentences/random';
import { SentenceGenerator } from '../../../conformance/sentences/sentences';
import { valueAt, valuesIn } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { entriesOf, isScalar, isValueObject, type Value } from '../../../core/data/value';
import { isError } from '../../../core/diagnostics/diagnostic';
import { YiniError } from '../../../core/diagnostics/yini-error';
import { Document } from '../../../core/editing/document';
import type { Engine } from '../../../core/engine/contract';
import { engineNamed } from '../../../core/engine/engines';
import { DEFAULT_LIMITS } from '../../../core/limits';
import { editionNamed } from '../../edition';
import { EDITIONS, type ReadOptions } from '../../options';
import { readYini } from '../../reader';
import { openYini, SHORTEST_DIVIDED } from '../open';

/** For a longer run: `DOCUMENTS=2000 SEED=7 npx jest divided-yini` */
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 3);
const SEED = Number(process.env.SEED ?? 1);
const EDITS = 25;

const PADDING = `// ${'-'.repeat(SHORTEST_DIVIDED)}`;
const NAMES = ['a', 'b', 'c', 'port', 'long_name', 'hex', '1', '__proto__', 'two words'];
const VALUES: Value[] = [
  ...[7, -1.5, true, null, 'text', '"\'\n^ A\r', 'one\ntwo', '*/ x = 1 /*', [], {}, [1, [2]]],
  { a: 1, b: { c: [], port: { a: 'deep' } } },
  Array(30).fill('too long for one line'),
];
const WRITTEN_VALUES = [
  ...['1', '0x1F', 'Yes', '', '#336699', "'single'", '"double"', '"a" +\n  "b"', '[1,\n 2]'],
  ...['[\n  1,\n  2,\n]', '{\n\ta: 1 // one\n}', '{ a: [] }', '"""\n^ Not\nx = 1\n"""'],
  ...['command"""\n  ^ Not\n  x = 1\n  """', 'block"""\n  x = 1\n  """', 'H"a\n ^ b"'],
];
const BETWEEN = [
  ...[
    '\n',
    '\n',
    '\n',
    '\n',
    '\n\n',
    ' // trails\n',
    '\n// leads\n',
    '\n\n; line\n\n',
    '\n-- a = 1\n',
  ],
  ...['\n/* ^ Not\nx = 1\n*/\n', ' /* parts\n  two */ '],
];

const divided = (text: string, options: ReadOptions) =>
  new Document('YINI', text, (input, wants) => openYini(input, { ...options, ...wants }));
const whole = (text: string, options: ReadOptions) =>
  new Document('YINI', text, (input) => openYini(input, options));

/** A long document, grown from whatever the edition and the mode take without an error. */
function documentFor(options: ReadOptions, random: Random): string {
  const generator = new SentenceGenerator(editionNamed(options.spec).grammar, random);
  const isStrict = options.mode === 'strict';
  const end = isStrict
    ? '\nlast = 1\n/END\n'
    : random.pick(['', '\n', '\n/END\n// end', '\n\n// end\n']);
  let text =
    random.pick(['', '\uFEFF', '#!/bin/yini\n', '@yini\n']) + PADDING + (isStrict ? '\n^ Top' : '');
  let level = isStrict ? 1 : 0;
  const isSound = (each: string) => !readYini(each, options).diagnostics.some(isError);
  for (let tries = 0; tries < 90; tries++) {
    const name = `${random.pick(['a', 'b', 'long_name'])}${random.below(3) ? random.below(40) : ''}`;
    const next = random.below(5) === 0 ? 1 + random.below(level + 1) : undefined;
    const statement = next
      ? `${random.pick(['^', '<']).repeat(next)} ${name}`
      : random.below(8) === 0
        ? generator.sentence(random.below(12), 'member')
        : `${name}${random.pick([' = ', '=', '     = ', ': '])}${random.pick(WRITTEN_VALUES)}`;
    const longer = text + random.pick(BETWEEN) + random.pick(['', '', '  ', '\t']) + statement;
    if (!isSound(longer + end)) continue;
    text = longer;
    level = next ?? level;
  }
  const otherBreaks = (text + end).replaceAll('\n', random.pick(['\n', '\n', '\r\n', '\r']));
  return isSound(otherBreaks) ? otherBreaks : text + end;
}

function editFor(data: Value, random: Random): [Path, (document: Document) => unknown] {
  const all = [[[], data] as [Path, Value], ...valuesIn(data)];
  const [path, value] = random.pick(
    random.below(3) ? all : all.filter(([, each]) => !isScalar(each)),
  );
  const [name, next] = [random.pick(NAMES), random.pick(VALUES)];
  const inner = [...path, Array.isArray(value) ? value.length : name];
  const choice = random.below(10);
  if (choice === 0) return [path, (document) => document.rename(path, name)];
  if (choice < 3) return [path, (document) => document.delete(path)];
  if (choice < 5 || isScalar(value)) return [path, (document) => document.set(path, next)];
  return [inner, (document) => document.set(inner, next)];
}

/** A copy in which the order of keys counts. */
function ordered(value: Value | undefined): unknown {
  if (isValueObject(value)) return { entries: entriesOf(value).map(([k, v]) => [k, ordered(v)]) };
  return Array.isArray(value) ? value.map(ordered) : value;
}

function errorOf(work: () => unknown): unknown {
  try {
    return void work();
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    return [error.message, error.diagnostics];
  }
}

describe.each([undefined, ...EDITIONS])('edition %s', (spec) => {
  test.each(['lenient', 'strict'] as const)(
    'edits by excerpt agree with full reads, %s',
    (mode) => {
      const random = new Random(SEED);
      const options = { spec, mode };
      for (let made = 0; made < DOCUMENTS; made++) {
        const text = documentFor(options, random);
        const [document, model] = [divided(text, options), whole(text, options)];
        const givenOut: [Value, unknown][] = [];
        for (let count = 0; count < EDITS; count++) {
          const [path, edit] = editFor(model.data, random);
          expect(errorOf(() => edit(document))).toEqual(errorOf(() => edit(model)));
          expect(String(document)).toBe(String(model));
          const value = document.has(path) ? document.get(path) : undefined;
          expect(ordered(value)).toEqual(ordered(valueAt(model.data, path)));
          if (random.below(4) > 0) continue;
          givenOut.push([document.data, ordered(model.data)]);
          expect(document.diagnostics).toEqual(model.diagnostics);
        }
        givenOut.push([document.data, ordered(readYini(String(document), options).data)]);
        for (const [data, asItWas] of givenOut) expect(ordered(data)).toEqual(asItWas);
      }
    },
  );
});

const LONG = Array.from({ length: 500 }, (_, n) => `^ S${n}\nport = ${n}\nname = 'x'\n`).join('\n');

test('edits and gets read only excerpts', () => {
  const lengths: number[] = [];
  const engine: Engine = (run) => {
    lengths.push(run.source.text.length);
    engineNamed('table')(run);
  };
  const document = divided(LONG, { engine });
  for (let n = 0; n < 500; n += 50) {
    document
      .set(`S${n}.port`, -n)
      .set(`S${n}.Sub.key`, 'new')
      .set(`New${n}`, { a: [1] });
    document.delete(`S${n + 1}`).delete(`S${n + 2}.name`);
    expect(document.getString(`S${n}.Sub.key`)).toBe('new');
  }
  expect(document.data).toEqual(readYini(String(document)).data);
  expect(lengths.filter((length) => length > LONG.length / 10)).toEqual([LONG.length]);
});

test.each<[string, (excerpt: string) => string]>([
  ['opens a comment', (text) => text.replace('port = 250', 'port = /* 250')],
  ['changes two places', (text) => text.replace('port = 250', 'port = 1').replace('S0', 'T0')],
  ['moves what follows', (text) => text.replace('^ S251', '^^ S251')],
  ['repeats a name', (text) => text.replace('port = 250', 'port = 1\nname = 2')],
])('an excerpt is not taken back if its edit %s', (_, edit) => {
  const parts = openYini(LONG, { wantsExcerpts: true }).divided!;
  expect(parts.editExcerpt(['S250', 'port'], 1, edit)).toBe(false);
  expect(parts.text).toBe(LONG);
});

test('an edit may not take the text past the limit on its size', () => {
  const limits = { ...DEFAULT_LIMITS, inputBytes: LONG.length + 10 };
  const document = divided(LONG, { limits });
  expect(() => document.set('S7.name', 'x'.repeat(20))).toThrow(/LIMIT/);
  expect(String(document.set('S7.name', 'y'))).toHaveLength(LONG.length);
});
