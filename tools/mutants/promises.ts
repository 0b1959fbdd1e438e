// What readers and tools promise under any edition that generates: they follow it, or they refuse.
import { outcomeOf } from '../../src/conformance/case';
import { Random } from '../../src/conformance/sentences/random';
import { isSameData, valuesIn } from '../../src/core/data/access';
import { isValueObject, type Value, type ValueObject } from '../../src/core/data/value';
import { isError, type Diagnostic, type Mode } from '../../src/core/diagnostics/diagnostic';
import { YiniError } from '../../src/core/diagnostics/yini-error';
import { Document } from '../../src/core/editing/document';
import { applyEdits, type TextEdit } from '../../src/core/text/text-edit';
import { openYini } from '../../src/yini/edit/open';
import { editionNamed } from '../../src/yini/edition';
import type { EditionValue } from '../../src/yini/edition-value';
import { readToFirstFault } from '../../src/yini/first-fault';
import { fixYini, lintYini } from '../../src/yini/lint/lint';
import { EDITIONS, type ReadOptions, type Spec } from '../../src/yini/options';
import { readYini, type Reading } from '../../src/yini/reader';
import { fixesHold, rangesHold, wordingHolds } from '../../src/yini/test-support/properties';
import { upgradeYini } from '../../src/yini/upgrade/upgrade';
import { formatYini } from '../../src/yini/write/formatter';
import { writeYini } from '../../src/yini/write/writer';
import { MEMBERS, NAMES } from './samples';

export interface Breach {
  readonly promise: string;
  /** What was thrown or written, if anything. */
  readonly detail?: string;
}

/** Says false, or what it saw instead, where a promise is broken. A `YiniError` is a refusal. */
type Check = () => boolean | string;
type Checks = Record<string, Check>;

/** Of all readers and tools on one text. The seed picks the edits, and the mode if none is given. */
export function breachesOn(text: string, spec: EditionValue, seed: number, given?: Mode): Breach[] {
  const random = new Random(seed);
  const mode = given ?? (random.below(4) === 0 ? 'strict' : 'lenient');
  const options = { spec, mode };
  let reading: Reading;
  try {
    reading = readYini(text, options);
  } catch (error) {
    return [{ promise: 'the reader has no internal fault', detail: described(error) }];
  }
  const tools = reading.diagnostics.some(isError)
    ? {}
    : { ...writing(reading.data, options), ...rewriting(reading, options, random) };
  return brokenOf({ ...readers(reading, options), ...tools, ...upgrading(text, spec) });
}

/** Of the writer, on data of every kind, which no text of the edition need give. */
export function breachesOfWriter(spec: EditionValue): Breach[] {
  const members = Object.entries(MEMBERS).map(([name, value]) => ({ App: { [name]: value } }));
  return [...members, { App: MEMBERS }, MEMBERS, {}].flatMap((data) =>
    (['lenient', 'strict'] as const).flatMap((mode) => brokenOf(writing(data, { spec, mode }))),
  );
}

function brokenOf(checks: Checks): Breach[] {
  return Object.entries(checks).flatMap(([promise, check]): Breach | [] => {
    try {
      const result = check();
      return result === true ? [] : { promise, detail: result || undefined };
    } catch (error) {
      return error instanceof YiniError ? [] : { promise, detail: described(error) };
    }
  });
}

function readers(reading: Reading, options: ReadOptions): Checks {
  const { source, diagnostics, mode } = reading;
  const summaryOf = (each: Reading): string =>
    JSON.stringify([outcomeOf(each).json, each.diagnostics, each.notices]);
  return {
    'the engines agree': () =>
      summaryOf(reading) === summaryOf(readYini(source.text, { ...options, engine: 'reference' })),
    'the lite reader agrees': () => {
      const { data, error } = readToFirstFault(source, editionNamed(options.spec), mode);
      return error ? diagnostics.some(isError) : readsBack(source.text, data, options);
    },
    'every range lies in the text': () => rangesHold(reading),
    'the wording is filled in': () => wordingHolds(reading),
    // Of several errors, one may hide another that takes its place.
    ...(diagnostics.filter(isError).length <= 1 && {
      'a fix removes its diagnostic': () => fixesHold(reading, (fixed) => readYini(fixed, options)),
      'what a fix writes reads back': () =>
        diagnostics.every(({ fix }) => !fix || !isRefused(fix, source.text, options)),
    }),
  };
}

/** Whether a fix gives a text that every edition of the package reads, but this one does not. */
function isRefused(fix: TextEdit, text: string, options: ReadOptions): boolean {
  const fixed = applyEdits(text, [fix]);
  const isInFix = ({ range: { start, end } }: Diagnostic): boolean =>
    start.offset < fix.start + fix.text.length && end.offset > fix.start;
  return (
    readYini(fixed, options).diagnostics.filter(isError).some(isInFix) &&
    [undefined, ...EDITIONS].every(
      (spec) => !readYini(fixed, { ...options, spec }).diagnostics.some(isError),
    )
  );
}

function writing(data: ValueObject, options: ReadOptions): Checks {
  const style = { spec: options.spec, strict: options.mode === 'strict' };
  return {
    'what stringify writes reads back': () => readsBack(writeYini(data, style), data, options),
  };
}

function rewriting(
  { source: { text }, data }: Reading,
  options: ReadOptions,
  random: Random,
): Checks {
  const open = (): Document => new Document('YINI', text, (input) => openYini(input, options));
  // A document compares the data by itself, so here its text need only be that of its data.
  const isSound = (edited: Document): boolean | string =>
    readsBack(String(edited), edited.get([]) as Value, options);
  const [path, old] = random.pick([...valuesIn(data)]) ?? [[], data];
  const [name, value] = [random.pick(NAMES), random.pick(Object.values(MEMBERS))];
  const inner = Array.isArray(old) ? [...path, old.length] : isValueObject(old) ? path : [];
  return {
    'what format writes reads back': () => readsBack(formatYini(text, options), data, options),
    'what lint fixes reads back': () => readsBack(fixYini(text, options), data, options),
    'each fix of lint reads back': () =>
      lintYini(text, options)
        .diagnostics.flatMap(({ fix }) => (fix ? applyEdits(text, [fix]) : []))
        .map((fixed) => !readYini(fixed, options).diagnostics.some(isError) || written(fixed))
        .find((result) => result !== true) ?? true,
    'what set adds reads back': () =>
      isSound(open().set(Array.isArray(old) ? inner : [...inner, name], value)),
    ...(path.length > 0 && {
      'what set changes reads back': () => isSound(open().set(path, value)),
      'what delete leaves reads back': () => isSound(open().delete(path)),
      'what rename gives reads back': () => isSound(open().rename(path, name)),
    }),
  };
}

/** From and to the edition, beside the newest released one. */
function upgrading(text: string, edition: EditionValue): Checks {
  const check = (spec: Spec, to: Spec) => (): boolean | string => {
    const { data, diagnostics } = readYini(text, { spec });
    if (diagnostics.some(isError)) return true;
    return readsBack(upgradeYini(text, { spec, to }), data, { spec: to });
  };
  return {
    'what upgrade makes of the edition reads back': check(edition, 'rc7'),
    'what upgrade makes for the edition reads back': check('rc6', edition),
  };
}

function readsBack(text: string, expected: Value, options: ReadOptions): true | string {
  const { data, diagnostics } = readYini(text, options);
  return (!diagnostics.some(isError) && isSameData(data, expected)) || written(text);
}

function written(text: string): string {
  return `it gives ${JSON.stringify(text)}`;
}

export function described(error: unknown): string {
  const frames = (error as Error).stack?.split('\n').filter((line) => /^\s+at /.test(line));
  return [String(error), frames?.[0]?.trim()].filter(Boolean).join(' ');
}
