import { grammar, T } from '../../../../generated/simpledata/grammar';
import { WORDS } from '../../../../generated/simpledata/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { hasLineBreak, kindOf, plainDecimal, refuse, type Admit } from '../../kit/write/admission';
import { textOfLines } from '../../../core/text/lines';
import {
  isNonFinite,
  entriesOf,
  isValueObject,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { CODES } from './codes';
import { reservedWords } from './profiles';

export function admitToSimpledata(profile?: string): Admit {
  const reserved = reservedWords(profile);
  return (value, path) => {
    if (isValueObject(value) !== (path.length === 0) || (Array.isArray(value) && path.length > 1))
      refuse(CODES['unwritable-shape'], path, kindOf(value));
    const name = String(path[0]);
    if (path.length === 1 && (soleTokenType(grammar, name) !== T.NAME || reserved.has(name)))
      refuse(CODES['unwritable-name'], path, reserved.has(name) ? 'a reserved name' : 'this name');
    const unwritable = CODES['unwritable-value'];
    if (isNonFinite(value)) refuse(unwritable, path, kindOf(value));
    if (typeof value !== 'string') return value;
    if (hasLineBreak(value)) refuse(unwritable, path, 'a line break');
    return value.includes('"') && value !== '"'
      ? refuse(unwritable, path, 'a " inside a string')
      : value;
  };
}

export function spell(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (typeof value === 'string') return value === '"' ? `'"'` : `"${value}"`;
  if (typeof value === 'boolean') return (value ? WORDS.TRUE_WORD : WORDS.FALSE_WORD)[0];
  if (value === null) return WORDS.NULL_WORD[0];
  return typeof value === 'number' ? plainDecimal(value) : String(value);
}

export function writeSimpledata(data: Value): string {
  return textOfLines(
    entriesOf(data as ValueObject).map(([name, value]) => `${name}: ${spell(value)}`),
  );
}
