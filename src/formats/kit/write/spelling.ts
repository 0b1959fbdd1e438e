import { hexCodePoint } from '../../../core/text/printable';
import type { Scalar } from '../../../core/data/value';

/** What JSON leaves bare, though other readers take it for a line break or refuse it. */
const LEFT_BARE = /[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;

/** A string in double quotes, on one line, that JSON, JavaScript and YAML all read alike. */
export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(LEFT_BARE, (character) => `\\u${hexCodePoint(character)}`);
}

/** A scalar without quotes. Unlike `String`, this keeps the sign of a negative zero. */
export function bare(value: Scalar): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/** As `bare`, but a double that looks like a long integer gets a point, so that it stays a double. */
export function exactly(value: Exclude<Scalar, string>): string {
  const text = bare(value);
  const isLongDouble =
    typeof value === 'number' && !Number.isSafeInteger(value) && !/\D/.test(text.slice(1));
  return isLongDouble ? `${text}.0` : text;
}
