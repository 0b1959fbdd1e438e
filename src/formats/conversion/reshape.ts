// The changes to data that a user can ask for on its way to another format.
import { entriesOf, isScalar, objectFrom, type Scalar, type Value } from '../../core/data/value';
import { DEFAULT_LIMITS } from '../../core/limits';

/** A copy that shares no list or object with the data. */
export function mapScalars(data: Value, change: (value: Scalar) => Scalar): Value {
  if (isScalar(data)) return change(data);
  if (Array.isArray(data)) return data.map((item) => mapScalars(item, change));
  return objectFrom(entriesOf(data).map(([key, value]) => [key, mapScalars(value, change)]));
}

/** Text becomes a number or a boolean where that spells back as the same text. */
export function withInferredTypes(data: Value): Value {
  return mapScalars(data, (value) => (typeof value === 'string' ? inferred(value) : value));
}

function inferred(text: string): Scalar {
  if (text === 'true' || text === 'false') return text === 'true';
  if (text.length > DEFAULT_LIMITS.numberDigits || !/^-?\d+(\.\d+)?$/.test(text)) return text;
  const double = Number(text);
  const number = text.includes('.') || Number.isSafeInteger(double) ? double : BigInt(text);
  return String(number) === text ? number : text;
}

/** In each section, the values that can be sections move behind the others, in their own order. */
export function withSectionsLast(data: Value, canBeSection: (value: Value) => boolean): Value {
  if (isScalar(data) || !canBeSection(data)) return data;
  if (Array.isArray(data)) return data.map((item) => withSectionsLast(item, canBeSection));
  const entries = entriesOf(data);
  return objectFrom([
    ...entries.filter(([, value]) => !canBeSection(value)),
    ...entries
      .filter(([, value]) => canBeSection(value))
      .map(([key, value]) => [key, withSectionsLast(value, canBeSection)] as const),
  ]);
}
