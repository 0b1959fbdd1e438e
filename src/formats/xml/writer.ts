import { hexCodePoint } from '../../core/printable';
import type { Renderable } from '../../core/render';
import { entriesOf, isValueObject, type Value } from '../../core/values';
import { Losses } from '../losses';
import { bare } from '../spelling';
import type { Sink, Writer } from '../writer';

const ROOT = 'yini';
const INDENT = '  ';

// XML 1.0 allows more in a name, such as emoji and the colon of namespaces, but parsers do not.
const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_.·-]*$/u;
const LETTER_OUTSIDE_NAMES = /[ªµº\uD7A4-\u{10FFFF}]/u;

/** What XML 1.0 cannot hold, not even as a character reference. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

// A reader turns a bare CR into LF, and any bare white space in an attribute into a space.
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;
const ENTITIES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** An element for each key. A list repeats its key's element. */
export const xmlWriter: Writer = {
  check,
  write(data, sink) {
    sink('<?xml version="1.0"?>\n');
    writeElement(tagFor(ROOT), data, '', sink);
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
  if (NAME.test(key) && !LETTER_OUTSIDE_NAMES.test(key)) return { name: key, attributes: '' };
  return { name: 'entry', attributes: ` key="${escape(key, SPECIAL_IN_ATTRIBUTE)}"` };
}

function writeElement(tag: Tag, value: Value, margin: string, sink: Sink): void {
  if (value === null) return;
  if (Array.isArray(value)) return value.forEach((item) => writeElement(tag, item, margin, sink));

  const opening = `${margin}<${tag.name}${tag.attributes}`;
  const closing = `</${tag.name}>\n`;
  if (!isValueObject(value)) {
    const text = escape(bare(value), SPECIAL_IN_TEXT);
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

function escape(text: string, special: RegExp): string {
  return text.replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}
