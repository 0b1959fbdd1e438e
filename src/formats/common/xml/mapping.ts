// The names that stand for XML's parts in data. docs/converting.md describes the mapping.

export const ATTRIBUTE_PREFIX = '@';
export const TEXT_KEY = '#text';
export const SPACE_ATTRIBUTE = 'xml:space';

/** `<?yini list?>` before an element says what XML cannot: that it is a list's only item. */
export const HINT = { target: 'yini', list: 'list', object: 'object' };

export function isWhiteSpace(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

/** Whether white space is content in an element, by its `xml:space` or else by its parent's. */
export function preservesSpace(declared: unknown, isInherited: boolean): boolean {
  return declared === 'preserve' || (isInherited && declared !== 'default');
}
