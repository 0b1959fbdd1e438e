import { soleTokenType } from '../../../core/engine/vocabulary';
import {
  asText,
  hasLineBreak,
  hasOuterBlank,
  kindOf,
  refuse,
  type Admit,
} from '../../kit/write/admission';
import type { Path } from '../../../core/data/path';
import { entriesOf, isValueObject, type Value } from '../../../core/data/value';
import { CODES } from './codes';
import { ARGUMENT, CHILDREN, HEADER, ID } from './nodes';
import { closed, CLOSED, indented, INDENTED } from './syntax';

function isWord(text: string, isIndented: boolean): boolean {
  return isIndented
    ? soleTokenType(indented, text, 'LINE') === INDENTED.NAME
    : soleTokenType(closed, text) === CLOSED.NAME;
}

/** Whether a path leads to the one member of an item of a list. */
export function isInItem(path: Path): boolean {
  return typeof path.at(-2) === 'number';
}

/** With no form given, the root decides it, and is always judged first. */
export function admitToAcorn(isIndented = false): Admit {
  return (value, path, warn) => {
    const name = path.at(-1);
    if (value === null || (name === undefined && !isValueObject(value)))
      refuse(CODES['unwritable-value'], path, kindOf(value));
    if (name === undefined) {
      isIndented = Object.hasOwn(value as object, HEADER);
      return value;
    }
    if (typeof name === 'number') return admitItem(value, path);
    const text = typeof value === 'object' ? undefined : asText(value, 'ACORN', path, warn);
    if (text?.includes('\r')) refuse(CODES['unwritable-value'], path, 'a carriage return');
    if (isIndented && name.startsWith('$')) return admitSpecial(name, text ?? value, path);

    const isElement = isIndented && isInItem(path) && isValueObject(value);
    if (path.at(-3) === CHILDREN && !isElement)
      refuse(CODES['unwritable-element'], path, 'a child that is no element');
    if (!(isElement ? name.split('.') : [name]).every((word) => isWord(word, isIndented)))
      refuse(CODES['unwritable-key'], path, 'this key');
    const isCloser = (line: string): boolean =>
      soleTokenType(closed, line, 'LINES') === CLOSED.CLOSE_LINES;
    if (!isIndented && text?.includes('\n') && text.split('\n').some(isCloser))
      refuse(CODES['unwritable-text'], path, 'a line of just ] in a text');
    return text ?? value;
  };
}

function admitItem(item: Value, path: Path): Value {
  const members = isValueObject(item) ? entriesOf(item) : [];
  if (path.at(-2) === CHILDREN && members.length !== 1)
    refuse(CODES['unwritable-element'], path, 'a child that is no element');
  return members.length === 1
    ? item
    : refuse(CODES['unwritable-item'], path, 'an item that is not an object with one member');
}

function admitSpecial(name: string, value: Value, path: Path): Value {
  const text = typeof value === 'string' ? value : '';
  const element = CODES['unwritable-element'];
  if (name === HEADER && path.length === 1) {
    const isHeader = soleTokenType(indented, text) === INDENTED.HEADER && !hasOuterBlank(text);
    return isHeader ? text : refuse(CODES['unwritable-key'], path, 'this header');
  }
  if (name === CHILDREN && !isInItem(path))
    return Array.isArray(value) && value.length > 0
      ? value
      : refuse(element, path, 'children that are no list of elements');
  const isOfElement = isInItem(path.slice(0, -1));
  if (name === ID && isOfElement)
    return isWord(text, true) ? text : refuse(element, path, 'an id that is not a word');
  if (name === ARGUMENT && isOfElement)
    return /[^ \t]/.test(text) && !hasLineBreak(text)
      ? text
      : refuse(element, path, 'an argument that is empty or has a line break');
  return refuse(CODES['unwritable-key'], path, `${name} in this place`);
}
