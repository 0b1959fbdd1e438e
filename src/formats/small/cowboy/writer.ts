import { grammar, T } from '../../../../generated/cowboy/grammar';
import { WORDS } from '../../../../generated/cowboy/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import {
  asDouble,
  hasLineBreak,
  kindOf,
  refuse,
  requireTrimmedLine,
  type Admit,
} from '../../kit/write/admission';
import { textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import { YiniError } from '../../../core/diagnostics/yini-error';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import { bare } from '../../kit/write/spelling';
import { CODES } from './codes';
import { TEXT_KEY } from './listener';

function isProse(data: Value): data is { text: Value[] } {
  return isValueObject(data) && Object.keys(data).length === 1 && Array.isArray(data[TEXT_KEY]);
}

export const admitToProse: Admit = (value, path) => {
  const fits =
    path.length === 1 ? path[0] === TEXT_KEY && Array.isArray(value) : typeof value === 'string';
  if (!fits) refuse(CODES['unwritable-shape'], path, `${kindOf(value)} in a text document`);
  const isBroken = typeof value === 'string' && hasLineBreak(value);
  return isBroken ? refuse(CODES['unwritable-text'], path, 'a line break') : value;
};

export const admitToRecord: Admit = (value, path) => {
  if (typeof value === 'object' || typeof value === 'boolean')
    refuse(CODES['unwritable-shape'], path, kindOf(value));
  if (soleTokenType(grammar, String(path[0]), 'RECORD') !== T.KEY)
    refuse(CODES['unwritable-key'], path, 'this key');
  if (typeof value === 'string') return admitString(value, path);
  return asDouble(value) ?? refuse(CODES['unwritable-number'], path, `the number ${value}`);
};

function admitString(text: string, path: Path): string {
  const code = CODES['unwritable-text'];
  if (requireTrimmedLine(text, code, path).includes(':')) refuse(code, path, 'a colon in a value');
  const type = soleTokenType(grammar, text, 'VALUE');
  const isNumber = (type === T.INTEGER || type === T.FLOAT) && Number.isFinite(Number(text));
  return isNumber ? refuse(code, path, 'a string that reads as a number') : text;
}

/** The root decides the kind of document, and is always judged first. */
export function admitToCowboy(type?: string): Admit {
  let admit = admitToRecord;
  return (value, path, warn) => {
    if (path.length > 0) return admit(value, path, warn);
    if (!isValueObject(value)) refuse(CODES['unwritable-shape'], path, kindOf(value));
    const named = type === undefined ? undefined : soleTokenType(grammar, type);
    if (type !== undefined && named !== T.TEXT_TYPE && named !== T.RECORD_TYPE)
      throw new YiniError(CODES['unwritable-shape'], { variant: 'type', details: { name: type } });
    // No data at all is a text without lines as much as a record without entries.
    if (named === T.TEXT_TYPE && Object.keys(value).length === 0) value = { [TEXT_KEY]: [] };
    admit = isProse(value) ? admitToProse : admitToRecord;
    const fits = type === undefined || named === (isProse(value) ? T.TEXT_TYPE : T.RECORD_TYPE);
    return fits
      ? value
      : refuse(CODES['unwritable-shape'], path, `this data as the type "${type}"`);
  };
}

export function spell(value: Value): string {
  if (typeof value !== 'number') return value as string;
  const text = bare(value);
  return text.includes('.') || text.includes('e') ? text : `${text}.0`;
}

export function writeCowboy(data: Value, type?: string): string {
  if (isProse(data)) return textOfLines([type ?? WORDS.TEXT_WORD[0], ...(data.text as string[])]);
  const points = entriesOf(data as ValueObject).map(([key, value]) => `${key}:${spell(value)}`);
  return textOfLines([type ?? WORDS.RECORD_WORD[0], ...points]);
}
