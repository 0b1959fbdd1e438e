// A variable holds text. These are the values that it could stand for.
import { typeOf } from '../../core/data/access';
import type { Value } from '../../core/data/value';
import { nearestIn } from '../../core/editing/outline';
import { formatNamed, YINI_FORMAT, type Format } from '../../formats/registry';

const DIGIT_BOOLEANS = new Map([
  ['0', false],
  ['1', true],
]);

/** The text itself comes first. */
export function readingsOf(text: string, replaced: Value | undefined): Value[] {
  const trimmed = text.trim();
  if (/^[[{]/.test(trimmed)) {
    const collection = literalIn(trimmed, formatNamed('json') as Format, '{"v":', '}');
    return defined([text, collection ?? literalIn(trimmed)]);
  }
  const scalar = scalarIn(trimmed);
  const big = Number.isSafeInteger(scalar) ? BigInt(scalar as number) : undefined;
  const lists = listsIn(trimmed, replaced);
  return defined([text, scalar, DIGIT_BOOLEANS.get(trimmed), big, ...lists]);
}

/** Items between commas, as texts and as other scalars, with the kind that is replaced first. */
function listsIn(text: string, replaced: Value | undefined): Value[][] {
  const texts = text === '' ? [] : text.split(',').map((item) => item.trim());
  const scalars = defined(texts.map(scalarIn));
  const lists = scalars.length === texts.length ? [texts, scalars] : [texts];
  return lists.sort(
    (a, b) => Number(hasItemsLike(b, replaced)) - Number(hasItemsLike(a, replaced)),
  );
}

/** Whether each item is of a type that the other list has too. Any item suits an empty one. */
export function hasItemsLike(list: readonly Value[], other: Value | undefined): boolean {
  if (!Array.isArray(other) || other.length === 0) return true;
  const types = new Set(other.map(typeOf));
  return list.every((item) => types.has(typeOf(item)));
}

/** A number, a boolean or null as YINI spells it, though a number may have zeros in front. */
function scalarIn(text: string): Value | undefined {
  const value = literalIn(text.replace(/^([+-]?)0+(?=\d)/, '$1'));
  return typeof value === 'string' ? undefined : value;
}

/** Undefined unless the text is one value from its first character to its last. */
function literalIn(
  text: string,
  format = YINI_FORMAT,
  before = 'v = ',
  after = '',
): Value | undefined {
  const opened = format.load().open(before + text + after, {});
  if (text === '' || opened.diagnostics.length > 0) return undefined;
  const { start, end } = nearestIn(opened.outline, ['v']).span;
  return end - start === text.length ? (opened.data as { v: Value }).v : undefined;
}

function defined(values: readonly (Value | undefined)[]): Value[] {
  return values.filter((value) => value !== undefined);
}
