// What both XML writers need to spell names and text.

/** The root element of data that has no single key to serve as one. */
export const WRAPPER = 'yini';
/** The element, and its attribute, that stand for a key that is no XML name. */
export const ENTRY = { element: 'entry', attribute: 'key' };
export const INDENT = '  ';

/** What XML 1.0 cannot hold, not even as a character reference. */
export const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

// XML 1.0 allows more in a name, such as emoji, but parsers do not.
const NAME = /^[\p{L}_][\p{L}\p{M}\p{Nd}_.·-]*$/u;
const LETTER_OUTSIDE_NAMES = /[ªµº\uD7A4-\u{10FFFF}]/u;

const ENTITIES: Readonly<Record<string, string | undefined>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** A name without a namespace prefix. */
export function isPlainName(text: string): boolean {
  return NAME.test(text) && !LETTER_OUTSIDE_NAMES.test(text);
}

/** A reader turns a bare CR into LF. */
export function escapedText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** A reader turns any bare white space in an attribute into a space. */
export function attribute(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<>"\t\n\r]/g, reference)}"`;
}

function reference(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}
