import { grammar, T } from '../../../../generated/gamefile/grammar';
import { soleTokenType } from '../../../core/engine/vocabulary';
import {
  hasLineBreak,
  isNumeric,
  kindOf,
  plainDecimal,
  refuse,
  type Admit,
} from '../../kit/write/admission';
import { textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import {
  isScalar,
  entriesOf,
  isValueObject,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { CODES } from './codes';

export const FIRST_LINE = '#this game file format';

/** The steps of the path to an entry. One more leads to an item. */
export const ENTRY_DEPTH = 2;

export const admitToGamefile: Admit = (value, path) => {
  const isItem = path.length > ENTRY_DEPTH;
  const isCollection = !isScalar(value);
  if (path.length < ENTRY_DEPTH ? !isValueObject(value) : isItem && isCollection)
    refuse(CODES['unwritable-shape'], path, kindOf(value));
  if (!isCollection && typeof value !== 'string' && !isNumeric(value))
    refuse(CODES['unwritable-type'], path, kindOf(value));

  const name = path.at(-1);
  if (typeof name === 'string' && isItem) requireQuotable(name, path, isItem);
  else if (typeof name === 'string' && soleTokenType(grammar, name, 'LINE') !== T.SECTION_NAME)
    refuse(CODES['unwritable-name'], path, 'this name');
  if (typeof value === 'string') requireQuotable(value, path, isItem);
  return value;
};

function requireQuotable(text: string, path: Path, isItem: boolean): void {
  if (hasLineBreak(text)) refuse(CODES['unwritable-text'], path, 'a line break');
  if (isItem && needsQuotes(text, isItem) && text.includes('"') && text.includes("'"))
    refuse(CODES['unwritable-text'], path, 'both kinds of quote in an item that needs quotes');
}

function needsQuotes(text: string, isItem: boolean): boolean {
  const isBare = soleTokenType(grammar, text, 'VALUE') === T.BARE_TEXT && !text.startsWith('-');
  return !isBare || (isItem && /[,:[\]{}]/.test(text));
}

export function spell(value: Value, isItem: boolean): string {
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, true)).join(',')}]`;
  if (isValueObject(value))
    return `{${entriesOf(value)
      .map(([key, item]) => pairOf(key, item))
      .join(',')}}`;
  if (typeof value !== 'string') return plainDecimal(value as number | bigint);
  if (!needsQuotes(value, isItem)) return value;
  return value.includes('"') ? `'${value}'` : `"${value}"`;
}

export function pairOf(key: string, item: Value): string {
  return `${spell(key, true)}:${spell(item, true)}`;
}

export function groupLines(name: string, group: Value): string[] {
  return [
    name,
    ...entriesOf(group as ValueObject).map(([key, value]) => `${key}=${spell(value, false)}`),
  ];
}

export function writeGamefile(data: Value): string {
  const groups = entriesOf(data as ValueObject).flatMap(([name, group]) => [
    ...groupLines(name, group),
    '',
  ]);
  return textOfLines([FIRST_LINE, ...groups]);
}
