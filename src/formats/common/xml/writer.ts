import { asText, hasLineBreak, kindOf, type Admit } from '../../kit/write/admission';
import { unsupported } from '../../../core/diagnostics/yini-error';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import { requireNone, requireReadableDepth } from '../../kit/write/requirements';
import {
  ATTRIBUTE_PREFIX,
  HINT,
  isWhiteSpace,
  preservesSpace,
  SPACE_ATTRIBUTE,
  TEXT_KEY,
} from './mapping';
import { attribute, ENTRY, escapedText, FORBIDDEN, INDENT, isPlainName, WRAPPER } from './markup';

type Entry = [key: string, value: Value];

const NAMESPACE_KEY = `${ATTRIBUTE_PREFIX}xmlns:`;

export const admitToXml: Admit = (value, path, warn) => {
  if (value === null || (path.length === 0 && !isValueObject(value)))
    throw unsupported('XML', kindOf(value), path);
  if (Array.isArray(value) && typeof path.at(-1) === 'number')
    throw unsupported('XML', 'a list inside a list', path);
  if (Array.isArray(value) && value.length === 0) throw unsupported('XML', 'an empty list', path);
  requireNone(FORBIDDEN, 'XML', value, path);
  requireReadableDepth('XML', value, path);
  return typeof value === 'object' ? value : asText(value, 'XML', path, warn);
};

/** A single key is the root element, unless the document needs what only the wrapper allows. */
export function writeXml(data: Value): string {
  const [first, ...others] = entriesOf(data as ValueObject);
  const isRootable =
    others.length === 0 && first && first[0] !== WRAPPER && !Array.isArray(first[1]);
  const bare = isRootable ? new XmlWriter(false).document(...first) : undefined;
  return bare ?? (new XmlWriter(true).document(WRAPPER, data) as string);
}

class XmlWriter {
  private readonly parts = ['<?xml version="1.0" encoding="UTF-8"?>'];
  /** The namespace prefixes that the open elements declare. */
  private readonly prefixes = ['xml', 'xmlns'];
  private hasEntry = false;
  private isPreserving = false;

  constructor(private readonly isWrapped: boolean) {}

  /** Undefined if a key is no XML name, and there is no wrapper to give `<entry>` its meaning. */
  document(root: string, value: Value): string | undefined {
    this.element(root, value, '\n');
    return this.hasEntry && !this.isWrapped ? undefined : `${this.parts.join('')}\n`;
  }

  /** `margin` is a line break and the indentation or, where white space would be text, nothing. */
  private element(key: string, value: Value, margin: string): void {
    const { parts, prefixes } = this;
    const entries = isValueObject(value) ? entriesOf(value) : [];
    const isWrapper = this.isWrapped && parts.length === 1;
    if (isValueObject(value) && entries.length === 0 && !isWrapper) this.hint(HINT.object, margin);

    const outerPrefixes = prefixes.length;
    for (const [name, uri] of entries)
      if (name.startsWith(NAMESPACE_KEY) && typeof uri === 'string')
        prefixes.push(name.slice(NAMESPACE_KEY.length));

    const name = this.isName(key) ? key : ENTRY.element;
    this.hasEntry ||= name !== key;
    const attributes = new Map(entries.filter((entry) => this.isAttribute(entry, name)));
    const inner = entries.filter(([child]) => !attributes.has(child));
    const wasPreserving = this.isPreserving;
    const declared = attributes.get(ATTRIBUTE_PREFIX + SPACE_ATTRIBUTE);
    this.isPreserving = preservesSpace(declared, wasPreserving);
    const others = inner.filter(([child]) => child !== TEXT_KEY);
    const texts = isValueObject(value)
      ? this.textsAmong(value, others, isWrapper)
      : [String(value)].filter((text) => text !== '');
    const children = texts.length === 0 ? inner : others;

    parts.push(`${margin}<${name}`, name === key ? '' : attribute(ENTRY.attribute, key));
    for (const [child, content] of attributes)
      parts.push(attribute(child.slice(ATTRIBUTE_PREFIX.length), content as string));
    if (texts.length === 0 && children.length === 0) {
      parts.push('/>');
    } else {
      const closingMargin = texts.length === 0 && !this.isPreserving ? margin : '';
      parts.push('>', escapedText(texts[0] ?? ''));
      this.children(children, closingMargin && margin + INDENT, texts);
      parts.push(`${closingMargin}</${name}>`);
    }
    prefixes.length = outerPrefixes;
    this.isPreserving = wasPreserving;
  }

  /** A list repeats its key's element. After the nth element stands the nth of `texts`, from 1. */
  private children(entries: readonly Entry[], margin: string, texts: readonly string[]): void {
    let count = 0;
    for (const [key, value] of entries) {
      if (Array.isArray(value) && value.length === 1) this.hint(HINT.list, margin);
      for (const item of Array.isArray(value) ? value : [value]) {
        this.element(key, item, margin);
        if (++count < texts.length) this.parts.push(texts[count]);
      }
    }
  }

  /**
   * The `#text` of an object, in the pieces that stand before and between its elements. There are
   * none if it would not read back as that; it is then an entry like any other.
   */
  private textsAmong(object: ValueObject, others: readonly Entry[], isWrapper: boolean): string[] {
    const text = object[TEXT_KEY];
    if (typeof text !== 'string' || text === '' || Object.keys(object).length === 1) return [];
    const mayBeLayout = (others.length > 0 || isWrapper) && !this.isPreserving;
    if (!mayBeLayout || !isWhiteSpace(text)) return [text];
    // Blanks are content only between two elements on one line.
    const gaps = others.flatMap(([, value]) => value).length - 1;
    if (gaps < 1 || hasLineBreak(text)) return [];
    return ['', ...text.slice(0, gaps - 1), text.slice(gaps - 1)];
  }

  private hint(word: string, margin: string): void {
    this.parts.push(`${margin}<?${HINT.target} ${word}?>`);
  }

  private isAttribute([key, value]: Entry, element: string): boolean {
    const name = key.slice(ATTRIBUTE_PREFIX.length);
    const isTaken = this.isWrapped && element === ENTRY.element && name === ENTRY.attribute;
    return (
      key.startsWith(ATTRIBUTE_PREFIX) && typeof value === 'string' && this.isName(name) && !isTaken
    );
  }

  private isName(name: string): boolean {
    const colon = name.indexOf(':');
    const isBound = colon < 0 || this.prefixes.includes(name.slice(0, colon));
    return isBound && isPlainName(name.slice(colon + 1));
  }
}
