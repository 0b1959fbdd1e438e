// What must hold of any text at all, in each of the small formats.
import { outcomeOf } from '../../conformance/case';
import { mutate } from '../../conformance/sentences/mutate';
import { Random } from '../../conformance/sentences/random';
import { isSentence, SentenceGenerator } from '../../conformance/sentences/sentences';
import { isSameData, valuesIn } from '../../core/data/access';
import { isError } from '../../core/diagnostics/diagnostic';
import { Document } from '../../core/editing/document';
import type { Opened } from '../../core/editing/opened';
import { runOf } from '../../core/engine/engines';
import { tokensOf } from '../../core/engine/vocabulary';
import type { Path } from '../../core/data/path';
import { YiniError } from '../../core/diagnostics/yini-error';
import { isValueObject, type Value } from '../../core/data/value';
import { fixesHold, rangesHold, wordingHolds } from '../../yini/test-support/properties';
import type { Format } from '../registry';
import { writeAs } from '../write';
import { partsOf } from './small-formats';

const VALUES: Value[] = [
  7,
  -1.5,
  true,
  null,
  '',
  'text',
  ' a,"b\' #[',
  'one\n\n  two\n',
  ['x', 'y'],
  [],
  {},
  { k: 'v' },
  [{ k: { l: 'v' } }],
];
const NAMES = ['added', '_', '1', 'two words', 'value', 'Define', 'ACCOUNT', '$id'];

/** Sentences of the grammar and conformance cases, most with a few slips. */
export function* textsOf(
  { name }: Format,
  seed: number,
  count: number,
  { cases, grammar } = partsOf(name),
): Iterable<string> {
  const random = new Random(seed);
  const generator = new SentenceGenerator(grammar, random);
  const texts = cases.map(({ input }) => new TextDecoder().decode(input));
  const anyLine = () => `${random.pick(random.pick(texts).split('\n'))}\n`;
  const stray = () => random.pick([generator.anyToken(), anyLine(), '\n', '\r', ' ', '\t', '😀']);
  for (let made = 0; made < count; made++) {
    let text = random.below(4) === 0 ? generator.sentence(random.below(40)) : random.pick(texts);
    for (let slips = random.below(4); slips > 0; slips--)
      text = mutate(text, { grammar, random, stray });
    yield text;
  }
}

/** The properties that do not hold for a text. */
export function brokenProperties(format: Format, text: string, random: Random): string[] {
  const { open } = format.load();
  const broken: string[] = [];
  const check = (property: string, holds: () => unknown) => {
    try {
      if (!holds()) broken.push(property);
    } catch (error) {
      // A format may refuse for a reason of its own. An edit that did not read back is our fault,
      // unless a warning tells of overridden text that it would uncover.
      const isFair =
        error instanceof YiniError &&
        !/does-not-read-back/.test(error.code) &&
        (!error.message.includes('other data') || opened.diagnostics.length > 0);
      if (!isFair) broken.push(`${property}: ${error}`);
    }
  };

  let opened!: Opened;
  check('nothing throws', () => (opened = open(text, {})));
  if (broken.length > 0) return broken;
  const { data, diagnostics, source } = opened;
  const run = runOf((engine) => open(text, { engine }));
  const summaryOf = (reading: Opened) =>
    JSON.stringify([outcomeOf(reading).json, reading.diagnostics]);
  const hasErrors = diagnostics.some(isError);

  check(
    'the engines agree',
    () => summaryOf(opened) === summaryOf(open(text, { engine: 'reference' })),
  );
  check('every range lies in the text', () => rangesHold(opened));
  check('the wording is filled in', () => wordingHolds(opened));
  check('a fix removes its diagnostic', () => fixesHold(opened, (fixed) => open(fixed, {})));
  if (run === undefined) return broken;
  check('what the grammar refuses is an error', () => hasErrors || isSentence(run.grammar, source));
  check(
    'the tokens join up to the text',
    () =>
      [...tokensOf(run.grammar, source)].map((token) => source.slice(token)).join('') ===
      text.slice(source.start),
  );
  const readsAlike = (other: Opened) =>
    other.diagnostics.some(isError) === hasErrors && (hasErrors || isSameData(other.data, data));
  check('CRLF reads the same', () => readsAlike(open(text.replace(/\r\n?|\n/g, '\r\n'), {})));
  check(
    'a final line break changes nothing',
    () => /(^|[\r\n])$/.test(text) || readsAlike(open(`${text}\n`, {})),
  );
  // Where CR and LF are mixed, an edit may bring them together as one break, and is then refused.
  if (hasErrors || /\r(?!\n)/.test(text)) return broken;

  check('the data is written and read back', () =>
    isSameData(
      open(
        writeAs(format, data, {}, () => {}),
        {},
      ).data,
      data,
    ),
  );
  const [path, value] = random.pick([[[], data] as [Path, Value], ...valuesIn(data)]);
  const [name, next] = [random.pick(NAMES), random.pick(VALUES)];
  const what = JSON.stringify([path, name, next]);
  const document = () => new Document(format.title, text, (edited) => open(edited, {}));
  if (Array.isArray(value) || isValueObject(value))
    check(`add: ${what}`, () =>
      document().set([...path, Array.isArray(value) ? value.length : name], next),
    );
  if (path.length === 0) return broken;
  check(`set: ${what}`, () => document().set(path, next));
  check(`rename: ${what}`, () => document().rename(path, name));
  check(`delete: ${what}`, () => String(document().delete(path)) !== text);
  return broken;
}
