// 7 The value of a number. The grammar has already decided that the text is one.
import type { Base, NumberMeanings } from '../meanings';

export interface NumberParts {
  readonly isNegative: boolean;
  /** As written; empty for a decimal number. */
  readonly prefix: string;
  readonly base: Base;
  /** In plain notation, without separators. A decimal number's point and exponent are part of it. */
  readonly digits: string;
}

/** Undefined for a text that is made of other things than a number is. */
export function splitNumber(literal: string, { bases }: NumberMeanings): NumberParts | undefined {
  const sign = bases[0].characters[literal[0]];
  const start = sign === '-' || sign === '+' ? 1 : 0;
  const text = literal.slice(start).toLowerCase();
  // Ten, which stands first, is for what no prefix claims.
  for (let index = bases.length - 1; index >= 0; index--) {
    const base = bases[index];
    for (const known of base.prefixes) {
      const digits = text.startsWith(known) && inPlainNotation(text, known.length, base);
      const prefix = literal.slice(start, start + known.length);
      if (digits) return { isNegative: sign === '-', prefix, base, digits };
    }
  }
  return undefined;
}

function inPlainNotation(text: string, start: number, { characters }: Base): string | undefined {
  let digits = '';
  for (let offset = start; offset < text.length; offset++) {
    const plain: string | undefined = characters[text[offset]];
    if (plain === undefined) return undefined;
    digits += plain;
  }
  return digits;
}

/** Undefined for a character that is no digit of that base. */
export function worthOf(
  character: string | undefined,
  radix: number,
  { bases }: NumberMeanings,
): number | undefined {
  const digits = bases.find(({ base }) => base === radix)?.characters;
  const worth = parseInt(digits?.[character?.toLowerCase() ?? ''] ?? '', radix);
  return Number.isNaN(worth) ? undefined : worth;
}

export function digitCount({ base, digits }: NumberParts): number {
  return base.base === 10 ? digits.replace(/\D/g, '').length : digits.length;
}

/** An integer is exact, as a bigint if need be. Anything else is the nearest double. */
export function numberValue({ isNegative, base: { base }, digits }: NumberParts): number | bigint {
  if (base === 10 && /\D/.test(digits)) return isNegative ? -Number(digits) : Number(digits);
  const nearest = parseInt(digits, base);
  // An integer has no negative zero, hence the subtraction.
  if (nearest <= Number.MAX_SAFE_INTEGER) return isNegative ? 0 - nearest : nearest;
  return isNegative ? -bigIntegerOf(digits, base) : bigIntegerOf(digits, base);
}

/** How JavaScript spells the bases that it reads by itself. */
const NATIVE_PREFIXES: Readonly<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

function bigIntegerOf(digits: string, base: number): bigint {
  if (base in NATIVE_PREFIXES) return BigInt(NATIVE_PREFIXES[base] + digits);
  return [...digits].reduce((sum, digit) => sum * BigInt(base) + BigInt(parseInt(digit, base)), 0n);
}

/** Whether a double's zero stands for digits that are not all zero, as with `1e-999`. */
export function isUnderflow({ digits }: NumberParts, value: number): boolean {
  return value === 0 && /[1-9]/.test(digits.split('e')[0]);
}

export function fitsBits(integer: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, integer) === integer;
}

/** 6.7 A number as RC.7 joins it to a string: a decimal one keeps its digits. */
export function joinedSpelling(parts: NumberParts): string {
  if (parts.base.base !== 10) return String(numberValue(parts));
  return (parts.isNegative ? '-' : '') + parts.digits.replace('+', '');
}
