// The scalars of a text whose spelling says more than their value: `2.0`, `0xFF`, a date.
import { childOf } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import type { Opened } from '../../core/editing/opened';
import type { Outline } from '../../core/editing/outline';
import { isFloat, splitLiteral, valueOfLiteral } from '../kit/read/number-literal';
import { isNumeric, plainDecimal } from '../kit/write/admission';

export interface WrittenNumber {
  readonly path: Path;
  readonly value: number | bigint;
  readonly isFloat: boolean;
  /** As written, and then ever plainer. A target takes the first that it reads as the value. */
  readonly spellings: readonly string[];
}

export interface WrittenDate {
  readonly path: Path;
  readonly text: string;
}

export interface Literals {
  readonly numbers: WrittenNumber[];
  readonly dates: WrittenDate[];
}

const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(\.\d*)?(?:(e)([-+]?)(\d+))?$/i;
/** A prefix of any format, such as `0x`, `#` or `hex:`, and the digits after it. */
const PREFIXED = /^([-+]?)(?:0[a-z]|\w*\W+)([\da-f]+)$/i;
const DIGITS_BY_PREFIX = { '0x': /^[\da-f]+$/i, '0o': /^[0-7]+$/, '0b': /^[01]+$/ };

export function literalsOf(input: Opened): Literals {
  const literals: Literals = { numbers: [], dates: [] };
  const path: (string | number)[] = [];

  function visit({ span, children, isDate, spelling }: Outline, value: Value | undefined): void {
    if (isDate) literals.dates.push({ path: [...path], text: value as string });
    if (value !== undefined && isNumeric(value)) {
      const isDeclaredFloat = input.rules?.declaredType?.(path) === 'decimal';
      const number = numberOf(spelling ?? input.source.slice(span), value, isDeclaredFloat);
      if (number) literals.numbers.push({ ...number, path: [...path] });
    }
    for (const [step, child] of children ?? []) {
      path.push(step);
      visit(child, childOf(value, step));
      path.pop();
    }
  }

  visit(input.outline, input.data);
  return literals;
}

/** Undefined where any writer's own spelling will do, or the text is none, as that of a sum. */
function numberOf(
  written: string,
  value: number | bigint,
  isDeclaredFloat: boolean,
): Omit<WrittenNumber, 'path'> | undefined {
  if (written === String(value) && !isDeclaredFloat) return undefined;
  const compact = written.replaceAll('_', '');
  const spellsValue = (spelling: string): boolean =>
    Object.is(valueOfLiteral(splitLiteral(spelling)), value);

  if (!DECIMAL.test(compact)) {
    const prefixed = prefixedSpellings(compact).find(spellsValue);
    return { value, isFloat: false, spellings: prefixed ? [written, prefixed] : [written] };
  }
  // Such as the octal `010` of YAML 1.1, and the integer `-0`, which most readers take for a float.
  if (!spellsValue(compact) || (value === 0 && /^-0+$/.test(compact))) return undefined;
  if (isFloat(splitLiteral(compact)))
    return {
      value,
      isFloat: true,
      spellings: [written, compact, ...plainerFloats(compact, value)],
    };
  return isDeclaredFloat
    ? { value, isFloat: true, spellings: [withPoint(value)] }
    : { value, isFloat: false, spellings: [written, compact] };
}

function prefixedSpellings(compact: string): string[] {
  const [, sign, digits = ''] = PREFIXED.exec(compact) ?? [];
  return Object.entries(DIGITS_BY_PREFIX)
    .filter(([, allowed]) => allowed.test(digits))
    .map(([prefix]) => sign.replace('+', '') + prefix + digits);
}

/** For `+.50e3`: `0.50e3`, `0.50e+3` and `500.0`. */
function plainerFloats(compact: string, value: number | bigint): string[] {
  const [, sign, whole, fraction = '', letter, exponentSign, exponent] = DECIMAL.exec(compact) as (
    string | undefined
  )[];
  const integer = (sign === '-' ? sign : '') + (whole?.replace(/^0+/, '') || '0');
  const mantissa = integer + fraction.padEnd('.0'.length, fraction ? '0' : '.0');
  if (letter === undefined) return [mantissa];
  return [
    `${fraction ? mantissa : integer}${letter}${exponentSign}${exponent}`,
    `${mantissa}${letter}${exponentSign || '+'}${exponent}`,
    withPoint(value),
  ];
}

function withPoint(value: number | bigint): string {
  const decimal = plainDecimal(value);
  return decimal.includes('.') ? decimal : `${decimal}.0`;
}
