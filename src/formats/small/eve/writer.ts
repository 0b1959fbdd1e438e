import { grammar, T } from '../../../../generated/eve/grammar';
import { WORDS } from '../../../../generated/eve/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { hasLineBreak, kindOf, plainDecimal, refuse, type Admit } from '../../kit/write/admission';
import { spaced, textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import {
  isNonFinite,
  entriesOf,
  isValueObject,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { CODES } from './codes';
import { marksOf, withoutMark } from './marks';

export const INDENT = '  ';

/** A path in a file of several blocks starts with the block's index. */
export function depthInBlock(path: Path): number {
  return typeof path[0] === 'number' ? path.length - 1 : path.length;
}

export const admitToEve: Admit = (value, path) => {
  const depth = depthInBlock(path);
  if (path.length === 0 && Array.isArray(value) && value.length > 1) return value;
  if (isValueObject(value) !== (depth === 0) || (depth > 1 && typeof value === 'object'))
    refuse(CODES['unwritable-shape'], path, kindOf(value));
  const name = String(path.at(-1));
  if ((value === null && !isDefiner(name)) || isNonFinite(value))
    refuse(CODES['unwritable-value'], path, kindOf(value));
  if (depth === 1 && name === '') refuse(CODES['unwritable-text'], path, 'an empty key');
  if (depth === 1) requireQuotable(name, path);
  if (typeof value === 'string') requireQuotable(value, path);
  return value;
};

function requireQuotable(text: string, path: Path): void {
  if (hasLineBreak(text)) refuse(CODES['unwritable-text'], path, 'a line break');
  if (text.includes("'") && text.includes('"'))
    refuse(CODES['unwritable-text'], path, 'both kinds of quote in one text');
}

function takesMark(name: string, kind: number): boolean {
  const marked = spellName(name, kind);
  const token = { type: kind, start: 0, end: marked.length };
  return soleTokenType(grammar, marked) === kind && withoutMark(marked, token) === name;
}

export function isDefiner(name: string): boolean {
  return takesMark(name, T.DEFINER_NAME);
}

/** The token type of the name of the statement that suits a value. */
export function kindFor(name: string, value: Value): number {
  if ((typeof value === 'string' || value === null) && isDefiner(name)) return T.DEFINER_NAME;
  return typeof value === 'boolean' && takesMark(name, T.FLAG_NAME) ? T.FLAG_NAME : T.STRING;
}

export function spell(value: Value, quote = "'"): string {
  if (Array.isArray(value)) return `(${value.map((item) => spell(item)).join(', ')})`;
  if (typeof value === 'boolean') return (value ? WORDS.TRUE_WORD : WORDS.FALSE_WORD)[0];
  if (value === null) return WORDS.NONE_WORD[0];
  if (typeof value !== 'string') return plainDecimal(value as number | bigint);
  const mark = !value.includes(quote) ? quote : quote === '"' ? "'" : '"';
  return mark + value + mark;
}

export function spellName(name: string, kind: number, quote?: string): string {
  return kind === T.STRING ? spell(name, quote) : marksOf(kind)[0] + name;
}

/** In a file of the later edition a boolean is a variable, since that edition's parser drops flags. */
export function statementOf(name: string, value: Value, isLater: boolean): string {
  const kind = isLater && typeof value === 'boolean' ? T.STRING : kindFor(name, value);
  return `${spellName(name, kind)} ${kind === T.STRING ? '::' : '='} ${spell(value)}`;
}

export function blockLines(block: Value, isLater: boolean): string[] {
  const entries = entriesOf(block as ValueObject);
  return ['[', ...entries.map(([name, value]) => INDENT + statementOf(name, value, isLater)), '];'];
}

/** 5.1 to 5.3 */
export function needsLaterEdition([name, value]: readonly [string, Value]): boolean {
  if (typeof value === 'boolean') return kindFor(name, value) !== T.FLAG_NAME;
  return Array.isArray(value) || [name, value].some((text) => String(text).includes("'"));
}

export function writeEve(data: Value): string {
  const isLater = Array.isArray(data) || entriesOf(data as ValueObject).some(needsLaterEdition);
  const blocks = Array.isArray(data) ? data : [data];
  return textOfLines(spaced(blocks.map((block) => blockLines(block, isLater))));
}
