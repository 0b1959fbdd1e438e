// What must hold of reading any text at all.
import { outcomeOf } from '../../conformance/case';
import { isSentence } from '../../conformance/sentences/sentences';
import { isError, type Diagnostic } from '../../core/diagnostics/diagnostic';
import { hiddenTypesOf, tokensOf } from '../../core/engine/vocabulary';
import { applyEdits } from '../../core/text/text-edit';
import { isValueObject, type Value } from '../../core/data/value';
import type { ReadOptions } from '../options';
import { readYini, type Reading } from '../reader';
import { editionNamed, T } from '../edition';

type Property = (reading: Reading, options: ReadOptions) => boolean;

const PLACEHOLDER = /(?<!\\u)\{([a-z]{4,}[A-Za-z]*|[A-Z_]{4,})\}|undefined/;

const PROPERTIES: Record<string, Property> = {
  'the engines agree': (reading, options) =>
    summaryOf(reading) ===
    summaryOf(readYini(reading.source.text, { ...options, engine: 'reference' })),

  'every range lies in the text': rangesHold,

  'the tokens join up to the text': ({ source }, { spec }) =>
    [...tokensOf(editionNamed(spec).grammar, source)]
      .map((token) => source.slice(token))
      .join('') === source.text.slice(source.start),

  'the wording is filled in': wordingHolds,

  'no diagnostic is given twice': (reading) =>
    new Set(outcomeOf(reading).diagnostics).size ===
    reading.diagnostics.length + reading.notices.length,

  'no data is dropped without a diagnostic': (reading, options) =>
    reading.diagnostics.length > 0 ||
    keyCountOf(reading.data) === definitionCount(reading, options),

  'what the grammar refuses is an error': ({ diagnostics, source }, { spec }) =>
    diagnostics.some(isError) || isSentence(editionNamed(spec).grammar, source),

  'a fix removes its diagnostic': (reading, options) =>
    fixesHold(reading, (fixed) => readYini(fixed, options)),

  'what strict mode accepts reads the same in lenient mode': (reading, options) => {
    // A file that declares its mode is the one exception.
    if (reading.mode === 'lenient' || reading.diagnostics.some(isError)) return true;
    const lenient = readYini(reading.source.text, { ...options, mode: 'lenient' });
    return (
      outcomeOf(lenient).json === outcomeOf(reading).json &&
      lenient.diagnostics.every(
        ({ name, severity }) =>
          name === 'mode-mismatch' ||
          reading.diagnostics.some((own) => own.name === name && own.severity === severity),
      )
    );
  },
};

/** The names of the properties that do not hold for a text. */
export function brokenProperties(text: string, options: ReadOptions): string[] {
  try {
    const reading = readYini(text, options);
    return Object.keys(PROPERTIES).filter((name) => !PROPERTIES[name](reading, options));
  } catch (error) {
    return [`nothing throws: ${error}`];
  }
}

function summaryOf(reading: Reading): string {
  return JSON.stringify([
    outcomeOf(reading).json,
    reading.diagnostics,
    reading.notices,
    reading.structure,
  ]);
}

/** Each header and each separator defines one key. */
function definitionCount({ source }: Reading, { spec }: ReadOptions): number {
  const { grammar, headerStarts } = editionNamed(spec);
  const defining = new Set([T.EQUALS, T.COLON, T.HEX_MEMBER, ...headerStarts]);
  const ignored = new Set<number>([
    T.NEWLINE,
    T.MULTILINE_COMMENT,
    T.SEMICOLON_LINE,
    T.DISABLED_LINE,
  ]);
  const hidden = hiddenTypesOf(grammar);
  const openers: number[] = [];
  let previous = 0;
  let isAtLineStart = true;
  let count = 0;
  for (const { type } of tokensOf(grammar, source)) {
    if (hidden.has(type)) continue;
    isAtLineStart ||= ignored.has(type);
    if (ignored.has(type)) continue;
    const startsMember =
      openers.length === 0
        ? isAtLineStart && previous !== T.PLUS && previous !== T.COMMA && previous !== T.COLON
        : openers.at(-1) === T.OPEN_BRACE && (previous === T.OPEN_BRACE || previous === T.COMMA);
    if (defining.has(type) || (type === T.HEX_NUMBER_OR_MEMBER && startsMember)) count++;
    if (type === T.OPEN_BRACE || type === T.OPEN_BRACKET) openers.push(type);
    if (type === T.CLOSE_BRACE || type === T.CLOSE_BRACKET) openers.pop();
    previous = type;
    isAtLineStart = false;
  }
  return count;
}

function keyCountOf(value: Value): number {
  if (value === null || typeof value !== 'object') return 0;
  const ownCount = isValueObject(value) ? 1 : 0;
  return Object.values(value).reduce<number>((sum, inner) => sum + ownCount + keyCountOf(inner), 0);
}

type Diagnosed = Pick<Reading, 'source' | 'diagnostics'>;

export function rangesHold({ diagnostics, source }: Diagnosed): boolean {
  return diagnostics
    .flatMap(({ range, related }) => [range, ...related.map((other) => other.range)])
    .map(({ start, end }) => ({ start: start.offset, end: end.offset }))
    .concat(diagnostics.flatMap(({ fix }) => fix ?? []))
    .every(({ start, end }) => source.start <= start && start <= end && end <= source.text.length);
}

export function wordingHolds({ diagnostics, source }: Diagnosed): boolean {
  return (
    PLACEHOLDER.test(source.text) ||
    diagnostics.every(({ message, help }) => !PLACEHOLDER.test(message + help))
  );
}

/** A like diagnostic may move up into the place, as with `[1,,,2]`, so they are counted too. */
export function fixesHold(
  { source, diagnostics }: Diagnosed,
  read: (text: string) => Diagnosed,
): boolean {
  return diagnostics.every(({ code, range, fix }) => {
    if (fix === undefined) return true;
    const isLike = (other: Diagnostic): boolean => other.code === code;
    const left = read(applyEdits(source.text, [fix])).diagnostics.filter(isLike);
    return (
      left.length < diagnostics.filter(isLike).length ||
      left.every((other) => other.range.start.offset !== range.start.offset)
    );
  });
}
