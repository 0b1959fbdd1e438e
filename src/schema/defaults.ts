// Fills in the `default` values of a JSON Schema, for the settings of an application.
import { childOf } from '../core/data/access';
import {
  entriesOf,
  isValueObject,
  keysOf,
  objectFrom,
  type Value,
  type ValueObject,
} from '../core/data/value';
import type { Subschema } from './compile/subschema';
import { forItem, forMember } from './guide';

/**
 * Gives each absent key its default. An absent object is made only if it has a default or is
 * required, since the presence of an optional one often switches something on.
 * `making` holds the subschemas whose values are being made, so that a recursive schema ends.
 */
export function withDefaults(
  value: Value,
  subschemas: readonly Subschema[],
  making: readonly Subschema[] = [],
): Value {
  const parts = certainPartsOf(subschemas);
  if (parts.length === 0) return value;
  if (Array.isArray(value)) {
    const forIndex = (index: number): Subschema[] => parts.flatMap((part) => forItem(part, index));
    return value.map((item, index) => withDefaults(item, forIndex(index), making));
  }
  if (!isValueObject(value)) return value;

  const forKey = (key: string): Subschema[] => parts.flatMap((part) => forMember(part, key));
  const listed = parts.flatMap(({ properties }) => properties);
  const required = new Set(parts.flatMap(({ keywords }) => keywords.required ?? []));
  const added = [...new Set(listed)]
    .filter((key) => childOf(value, key) === undefined)
    .flatMap((key) => {
      const made = defaultOf(forKey(key), required.has(key), making);
      return made === undefined ? [] : [[key, made] as const];
    });
  const present = entriesOf(value).map(
    ([key, child]) => [key, withDefaults(child, forKey(key), making)] as const,
  );
  const isSame = added.length === 0 && present.every(([key, child]) => child === value[key]);
  return isSame ? value : objectFrom([...present, ...added]);
}

function defaultOf(
  subschemas: readonly Subschema[],
  isRequired: boolean,
  making: readonly Subschema[],
): Value | undefined {
  if (subschemas.some((each) => making.includes(each))) return undefined;
  const filled = (value: Value): Value =>
    withDefaults(value, subschemas, [...making, ...subschemas]);
  // One beside a draft-07 `$ref` counts too.
  const given = certainPartsOf(subschemas)
    .map(({ value }) => childOf(value, 'default'))
    .find((value) => value !== undefined);
  if (given !== undefined) return filled(given);
  const object = isRequired ? (filled({}) as ValueObject) : {};
  return keysOf(object).length > 0 ? object : undefined;
}

/** With those that apply whatever the value is. A branch of a choice may not. */
function certainPartsOf(subschemas: readonly Subschema[]): Subschema[] {
  const parts = new Set(subschemas);
  // The set grows during the loop.
  for (const part of parts) {
    const all = part.has('allOf') ? part.under('allOf') : [];
    for (const inner of [...Object.values(part.targets), ...all]) parts.add(inner);
  }
  return [...parts];
}
