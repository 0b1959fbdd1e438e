// The keywords that judge a value by itself. The metaschema has checked the type of each demand.
import { isSameData, typeOf } from '../../core/data/access';
import { isNonFinite, isValueObject, type Value } from '../../core/data/value';
import type { Subschema } from '../compile/subschema';
import { firstRepeat, isAmong, isMultiple, isNumeric, type Numeric } from './exact-values';
import { isOfFormat } from './formats';

type Assertion = (value: Value, demand: Value, subschema: Subschema) => boolean;

export const ASSERTIONS: Readonly<Record<string, Assertion>> = {
  type: (value, types) =>
    Array.isArray(types) ? types.some((type) => isOfType(value, type)) : isOfType(value, types),
  const: isSameData,
  enum: (value, allowed) => isAmong(value, allowed as Value[]),
  maximum: forNumbers((value, limit) => value <= limit),
  minimum: forNumbers((value, limit) => value >= limit),
  exclusiveMaximum: forNumbers((value, limit) => value < limit),
  exclusiveMinimum: forNumbers((value, limit) => value > limit),
  multipleOf: forNumbers(isMultiple),
  uniqueItems: (value, isOn) => !isOn || !Array.isArray(value) || !firstRepeat(value),
  maxLength: atMost('string'),
  minLength: atLeast('string'),
  maxItems: atMost('list'),
  minItems: atLeast('list'),
  maxProperties: atMost('object'),
  minProperties: atLeast('object'),
  pattern: (value, pattern, subschema) =>
    typeof value !== 'string' || subschema.matches(pattern as string, value),
  format: isOfFormat,
};

/** The characters of a string, the items of a list or the keys of an object. */
export function sizeOf(value: Value): number {
  if (Array.isArray(value)) return value.length;
  return (isValueObject(value) ? Object.keys(value) : [...String(value)]).length;
}

function isOfType(value: Value, type: Value): boolean {
  if (type === 'integer') return typeof value === 'bigint' || Number.isInteger(value);
  return typeOf(value) === (type === 'array' ? 'list' : type) && !isNonFinite(value);
}

function forNumbers(holds: (value: Numeric, limit: Numeric) => boolean): Assertion {
  return (value, limit) => !isNumeric(value) || holds(value, limit as Numeric);
}

function atMost(type: string): Assertion {
  return (value, limit) => typeOf(value) !== type || sizeOf(value) <= (limit as Numeric);
}

function atLeast(type: string): Assertion {
  return (value, limit) => typeOf(value) !== type || sizeOf(value) >= (limit as Numeric);
}
