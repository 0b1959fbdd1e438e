// What several formats ask of a value before they admit it.
import { DEFAULT_LIMITS } from '../../../core/limits';
import type { Path } from '../../../core/data/path';
import { hexCodePoint } from '../../../core/text/printable';
import { unsupported } from '../../../core/diagnostics/yini-error';
import { isScalar, type Value } from '../../../core/data/value';

/** Half of a surrogate pair, which no Unicode encoding can store. */
export const LONE_SURROGATE = /\p{Cs}/u;

/** Sections do not count towards YINI's depth, so its data can be deeper than we read elsewhere. */
export function requireReadableDepth(format: string, value: Value, path: Path): void {
  const { depth } = DEFAULT_LIMITS;
  if (path.length >= depth && !isScalar(value))
    throw unsupported(format, `lists and objects over ${depth} deep`, path);
}

/** Refuses a forbidden character in a string, or in the key that the value stands under. */
export function requireNone(forbidden: RegExp, format: string, value: Value, path: Path): void {
  const check = (text: unknown, where: string): void => {
    const found = typeof text === 'string' && forbidden.exec(text)?.[0];
    if (found)
      throw unsupported(format, `the character U+${hexCodePoint(found)} in ${where}`, path);
  };
  check(path.at(-1), 'the key');
  check(value, 'the string');
}
