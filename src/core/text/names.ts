// V8 must look a new string up in its table of names before it can use it as a key. Config files
// repeat their keys, so the strings that it has already looked up are handed out again.

const SLOTS = 1024;
/** V8 makes a longer slice a view of its text, and a slot must not keep that text alive. */
const LONGEST = 12;

const recent = new Array<string>(SLOTS).fill('');

/** The same as `text.slice(start, end)`, for a text that will be a key. */
export function nameAt(text: string, start: number, end: number): string {
  const length = end - start;
  if (length === 0 || length > LONGEST) return text.slice(start, end);
  const hash =
    text.charCodeAt(start) * 67 +
    text.charCodeAt(start + (length >> 1)) * 113 +
    text.charCodeAt(end - 1) * 11;
  const slot = (hash + length) & (SLOTS - 1);
  const known = recent[slot];
  let same = 0;
  if (known.length === length)
    while (same < length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
  return same === length ? known : (recent[slot] = text.slice(start, end));
}
