import { grammar, T } from '../../../../generated/mallard/grammar';
import { WORDS } from '../../../../generated/mallard/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { hasLineBreak, kindOf, plainNumber, refuse, type Admit } from '../../kit/write/admission';
import { textOfLines } from '../../../core/text/lines';
import {
  isNonFinite,
  entriesOf,
  isValueObject,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { CODES } from './codes';

/** The names by which callers know the types, however the grammar spells them. */
type TypeName = 'int' | 'decimal' | 'bool' | 'string';

const TYPE_WORDS: Record<TypeName, string> = {
  int: WORDS.INT_TYPE[0],
  decimal: WORDS.DECIMAL_TYPE[0],
  bool: WORDS.BOOL_TYPE[0],
  string: WORDS.STRING_TYPE[0],
};

export const admitToMallard: Admit = (value, path) => {
  if (path.length === 0 ? !isValueObject(value) : typeof value === 'object')
    refuse(CODES['unwritable-shape'], path, kindOf(value));
  if (path.length > 0 && !isKey(String(path[0]))) refuse(CODES['unwritable-key'], path, 'this key');
  const unwritable = CODES['unwritable-value'];
  if (isNonFinite(value)) refuse(unwritable, path, kindOf(value));
  if (typeof value !== 'string') return value;
  if (hasLineBreak(value)) refuse(unwritable, path, 'a line break');
  return /"[ \t]*;/.test(value) ? refuse(unwritable, path, 'a " before a ; in a string') : value;
};

export function isKey(name: string): boolean {
  return soleTokenType(grammar, name, 'KEY_PART') === T.KEY;
}

export function typeNameOf(value: Value): TypeName {
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'bool';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'int' : 'decimal';
}

export function spell(value: Value): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'boolean') return (value ? WORDS.TRUE_SPELLING : WORDS.FALSE_SPELLING)[0];
  return typeof value === 'number' ? plainNumber(value) : String(value);
}

export function definitionOf(key: string, value: Value): string {
  return `${TYPE_WORDS[typeNameOf(value)]} ${key}: ${spell(value)};`;
}

export function writeMallard(data: Value): string {
  return textOfLines(
    entriesOf(data as ValueObject).map(([key, value]) => definitionOf(key, value)),
  );
}
