// The value of a number. The grammar has already decided that the text is one.

const ZERO = 0x30;
const NINE = 0x39;
const MINUS = 0x2d;
const POINT = 0x2e;

/** Up to this many digits, and the power of ten that scales them, are exact in a double. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** The common case, such as `42` or `-0.75`, without making a string. NaN for any other number. */
export function readShortDecimal(text: string, start: number, end: number): number {
  const isNegative = text.charCodeAt(start) === MINUS;
  const first = isNegative ? start + 1 : start;
  if (end - first > EXACT_DIGITS) return NaN;
  let digits = 0;
  let decimals = 0;
  for (let offset = first; offset < end; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= ZERO && unit <= NINE) digits = digits * 10 + (unit - ZERO);
    else if (unit === POINT) decimals = end - offset - 1;
    else return NaN;
  }
  // An integer has no negative zero, hence the subtraction.
  if (decimals === 0) return isNegative ? 0 - digits : digits;
  return (isNegative ? -digits : digits) / POWERS_OF_TEN[decimals];
}

const RADIX_BY_PREFIX = { '0b': 2, '%': 2, '0o': 8, '0z': 12, '0x': 16, 'hex:': 16, '#': 16 };

export interface NumberParts {
  readonly isNegative: boolean;
  /** As written; empty for a decimal number. */
  readonly prefix: string;
  readonly radix: number;
  /** In lower case and without separators. A decimal number's point and exponent are part of it. */
  readonly digits: string;
}

export function splitNumber(literal: string): NumberParts {
  const isNegative = literal[0] === '-';
  const unsigned = isNegative || literal[0] === '+' ? literal.slice(1) : literal;
  const plain = unsigned.toLowerCase().replaceAll('_', '');
  const [prefix, radix] = Object.entries(RADIX_BY_PREFIX).find(([known]) =>
    plain.startsWith(known),
  ) ?? ['', 10];
  return {
    isNegative,
    prefix: unsigned.slice(0, prefix.length),
    radix,
    digits: plain.slice(prefix.length),
  };
}

export function digitCount({ radix, digits }: NumberParts): number {
  return radix === 10 ? digits.replace(/\D/g, '').length : digits.length;
}

/** An integer is exact, as a bigint if need be. Anything else is the nearest double. */
export function numberValue({ isNegative, radix, digits }: NumberParts): number | bigint {
  if (radix === 10 && (digits.includes('.') || digits.includes('e'))) {
    return isNegative ? -Number(digits) : Number(digits);
  }
  const magnitude = integerValue(digits, radix);
  const integer = isNegative ? -magnitude : magnitude;
  return magnitude <= Number.MAX_SAFE_INTEGER ? Number(integer) : integer;
}

/** Whether a double's zero stands for digits that are not all zero, as with `1e-999`. */
export function isUnderflow({ digits }: NumberParts, value: number): boolean {
  return value === 0 && /[1-9]/.test(digits.split('e')[0]);
}

const BIGINT_PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };
const DUODECIMAL_LETTERS: Readonly<Record<string, number>> = { x: 10, a: 10, e: 11, b: 11 };

function integerValue(digits: string, radix: number): bigint {
  if (radix !== 12) return BigInt(BIGINT_PREFIXES[radix] + digits);
  return [...digits].reduce(
    (sum, digit) => sum * 12n + BigInt(DUODECIMAL_LETTERS[digit] ?? digit),
    0n,
  );
}
