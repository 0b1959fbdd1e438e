// The XML of `yini parse --xml`, whose layout existing users rely on. `convert` has a fuller mapping.
import { hexCodePoint } from '../../core/text/printable';
import type { Renderable } from '../../core/diagnostics/render';
import { entriesOf, isValueObject, type Value } from '../../core/data/value';
import { Losses } from './losses';
import { bare } from '../kit/write/spelling';
import type { Sink, Printer } from './printer';
import {
  attribute,
  ENTRY,
  escapedText,
  FORBIDDEN,
  INDENT,
  isPlainName,
  WRAPPER,
} from '../common/xml/markup';

/** An element for each key. A list repeats its key's element. */
export const xmlPrinter: Printer = {
  check,
  write(data, sink) {
    sink('<?xml version="1.0"?>\n');
    writeElement(tagFor(WRAPPER), data, '', sink);
  },
};

function check(data: Value): Renderable[] {
  const losses = new Losses('XML');
  const path: (string | number)[] = [];

  function checkText(text: string, where: string): void {
    const forbidden = FORBIDDEN.exec(text)?.[0];
    if (forbidden) losses.refuse(`the character U+${hexCodePoint(forbidden)} in ${where}`, path);
  }

  function checkChild(step: string | number, value: Value): void {
    path.push(step);
    if (typeof step === 'string') checkText(step, 'the key');
    if (value === null) losses.lose('the null', path);
    else if (typeof value === 'string') checkText(value, 'the string');
    else if (isValueObject(value)) entriesOf(value).forEach((entry) => checkChild(...entry));
    else if (Array.isArray(value)) {
      if (value.length === 0) losses.lose('the empty list', path);
      else if (typeof step === 'number') losses.lose('the nesting of the list', path);
      value.forEach((item, index) => checkChild(index, item));
    }
    path.pop();
  }

  if (isValueObject(data)) entriesOf(data).forEach((entry) => checkChild(...entry));
  else losses.refuse('anything but an object', path);
  return losses.finish();
}

interface Tag {
  readonly name: string;
  readonly attributes: string;
}

function tagFor(key: string): Tag {
  if (isPlainName(key)) return { name: key, attributes: '' };
  return { name: ENTRY.element, attributes: attribute(ENTRY.attribute, key) };
}

function writeElement(tag: Tag, value: Value, margin: string, sink: Sink): void {
  if (value === null) return;
  if (Array.isArray(value)) return value.forEach((item) => writeElement(tag, item, margin, sink));

  const opening = `${margin}<${tag.name}${tag.attributes}`;
  const closing = `</${tag.name}>\n`;
  if (!isValueObject(value)) {
    const text = escapedText(bare(value));
    return sink(text === '' ? `${opening}/>\n` : `${opening}>${text}${closing}`);
  }
  const children = entriesOf(value).filter(([, child]) => givesElement(child));
  if (children.length === 0) return sink(`${opening}/>\n`);
  sink(`${opening}>\n`);
  for (const [key, child] of children) writeElement(tagFor(key), child, margin + INDENT, sink);
  sink(margin + closing);
}

function givesElement(value: Value): boolean {
  return Array.isArray(value) ? value.some(givesElement) : value !== null;
}
