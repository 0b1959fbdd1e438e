import { T } from '../../../../generated/eve/grammar';

export type Numeric = number | bigint;

/** One step of a sum or a product, by the token type of its operator. */
export function inDoubles(operator: number, left: number, right: number): number {
  if (operator === T.PLUS) return left + right;
  if (operator === T.MINUS) return left - right;
  return operator === T.STAR ? left * right : left / right;
}

/** As `inDoubles`, but whole numbers stay exact at any size. Only a fraction is a double. */
export function exactly(operator: number, left: Numeric, right: Numeric): Numeric {
  const rough = inDoubles(operator, Number(left), Number(right));
  const isSmall =
    typeof left === 'number' &&
    typeof right === 'number' &&
    Math.abs(rough) <= Number.MAX_SAFE_INTEGER;
  if (isSmall || (typeof left === 'number' && !Number.isInteger(left))) return rough;
  const [a, b] = [BigInt(left), BigInt(right)];
  if (operator === T.SLASH && a % b !== 0n) return rough;
  const whole =
    operator === T.PLUS
      ? a + b
      : operator === T.MINUS
        ? a - b
        : operator === T.STAR
          ? a * b
          : a / b;
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;
}

/** A tie goes to the even neighbour. */
export function rounded(value: Numeric): Numeric {
  if (typeof value === 'bigint') return value;
  const up = Math.round(value);
  return Math.abs(value % 1) === 0.5 && up % 2 !== 0 ? up - 1 : up;
}
