// The names that stand for XML's parts in data. docs/converting.md describes the mapping.

export const ATTRIBUTE_PREFIX = '@';
export const TEXT_KEY = '#text';

/** `<?yini list?>` before an element says what XML cannot: that it is a list's only item. */
export const HINT = { target: 'yini', list: 'list', object: 'object' };

export function isWhiteSpace(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}
