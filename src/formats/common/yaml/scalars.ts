import { dump } from 'js-yaml';
import { isNonFinite, type Scalar } from '../../../core/data/value';
import { doubleQuoted, exactly } from '../../kit/write/spelling';

/** Strings that the library would write in a form that some reader takes for something else. */
const MISREAD = [
  // The merge and default-value keys of YAML 1.1, and the markers around a document.
  /^(<<$|=$|---|\.\.\.)/,
  // Numbers and times of YAML 1.1 come in more spellings than the library knows.
  /^[-+]?(0[box][\da-f_]+|[\d_.:]+|[\d_.:]*e[-+]?\d+)$|^\d{4}-\d\d?-\d\d?([t\s]|$)/i,
  // Tabs, and characters that YAML 1.1 takes for line breaks or forbids.
  /(?!\n)[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u,
  // A block cannot be trusted with white space at its start, on a line of its own, or at its end.
  /^\s.*\n|^\n|\n +(\n|$)|\n\n$/,
];

/** The library's patterns overflow the stack on a string of megabytes. */
const LONGEST_UNQUOTED = 50_000;

const LAYOUT = { lineWidth: -1, quoteStyle: 'double' } as const;

/**
 * A scalar that YAML 1.1 and 1.2 read alike. A string with line breaks may become a block, whose
 * lines are indented by two spaces.
 */
export function spellScalar(value: Scalar): string {
  if (isNonFinite(value)) return String(value).replace('Infinity', '.inf').replace('NaN', '.nan');
  if (Object.is(value, -0)) return '-0.0';
  // To YAML 1.1, `1e+21` is a string: its numbers have a point before the exponent.
  if (typeof value !== 'string') return exactly(value).replace(/^(-?\d)e/, '$1.0e');
  if (value.length > LONGEST_UNQUOTED || MISREAD.some((shape) => shape.test(value)))
    return doubleQuoted(value);
  return dump([value], LAYOUT).slice('- '.length, -'\n'.length);
}

/** A key, always on one line. */
export function spellKey(key: string): string {
  return key.includes('\n') ? doubleQuoted(key) : spellScalar(key);
}
