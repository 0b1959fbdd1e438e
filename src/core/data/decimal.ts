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
