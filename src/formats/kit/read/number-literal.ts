// The value of a number as JSON, YAML and TOML spell it. Their libraries have judged it well formed.

export interface NumberLiteral {
  readonly isNegative: boolean;
  /** `0x`, `0o`, `0b`, or empty for a decimal number. */
  readonly prefix: string;
  /** In lower case and without separators. A decimal number's point and exponent are part of it. */
  readonly digits: string;
}

export function splitLiteral(literal: string): NumberLiteral {
  const unsigned = literal.replace(/^[-+]|_/g, '').toLowerCase();
  const prefix = /^0[box]/.test(unsigned) ? unsigned.slice(0, 2) : '';
  return { isNegative: literal[0] === '-', prefix, digits: unsigned.slice(prefix.length) };
}

/** Whether it has a point or an exponent. */
export function isFloat({ prefix, digits }: NumberLiteral): boolean {
  return prefix === '' && /[.e]/.test(digits);
}

export function digitCount({ prefix, digits }: NumberLiteral): number {
  return prefix === '' ? digits.replace(/\D/g, '').length : digits.length;
}

/** An integer is exact, as a bigint if need be. A float is the nearest double. */
export function valueOfLiteral(literal: NumberLiteral): number | bigint {
  const { isNegative, prefix, digits } = literal;
  if (isFloat(literal)) return isNegative ? -Number(digits) : Number(digits);
  const magnitude = BigInt(prefix + digits);
  const integer = isNegative ? -magnitude : magnitude;
  return magnitude <= Number.MAX_SAFE_INTEGER ? Number(integer) : integer;
}

/** Whether a double is infinite, or is zero for digits that are not, as with `1e-999`. */
export function isOutOfRange({ digits }: NumberLiteral, value: number): boolean {
  return !Number.isFinite(value) || (value === 0 && /^[^e]*[1-9]/.test(digits));
}
