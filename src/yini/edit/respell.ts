// A new value in the manner of the literal that it replaces.
import type { Token } from '../../core/engine/contract';
import type { Source } from '../../core/text/source';
import type { Value } from '../../core/data/value';
import { splitNumber } from '../read/numbers';
import { escapeText, isToken } from '../write/spelling';
import { prefixLength } from '../read/strings';
import { T, type Syntax } from '../syntax';

/** Undefined if the value has another type, or cannot be written that way. */
export function respell(
  value: Value,
  old: Token,
  source: Source,
  syntax: Syntax,
): string | undefined {
  const literal = source.slice(old);
  const isBoolean = old.type === T.TRUE_WORD || old.type === T.FALSE_WORD;
  if (typeof value === 'string')
    return syntax.strings.has(old.type) ? respellString(value, literal, old.type) : undefined;
  if (typeof value === 'boolean') return isBoolean ? respellBoolean(value, literal) : undefined;
  const isInteger =
    typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0));
  return isInteger && syntax.plainScalars.has(old.type)
    ? respellInteger(BigInt(value as number), literal)
    : undefined;
}

function respellString(text: string, literal: string, type: number): string | undefined {
  const prefix = literal.slice(0, prefixLength(literal, 0));
  const isTriple = type === T.RAW_TRIPLE_STRING || type === T.CLASSIC_TRIPLE_STRING;
  const quote = isTriple ? '"""' : literal[prefix.length];
  let body = text;
  if (type === T.CLASSIC_STRING) body = escapeText(text, quote);
  if (type === T.CLASSIC_TRIPLE_STRING)
    body = text
      .split('\n')
      .map((line) => escapeText(line))
      .join('\n');
  const respelt = prefix + quote + body + quote;
  // A carriage return in a triple string would read back as a line feed.
  return type !== T.HYPER_STRING && !body.includes('\r') && isToken(respelt, type)
    ? respelt
    : undefined;
}

const BOOLEAN_WORDS = [
  ['false', 'true'],
  ['no', 'yes'],
  ['off', 'on'],
];

function respellBoolean(value: boolean, literal: string): string | undefined {
  const word = BOOLEAN_WORDS.find((pair) => pair.includes(literal.toLowerCase()))?.[Number(value)];
  if (word === undefined || literal[0] === literal[0].toLowerCase()) return word;
  return literal === literal.toUpperCase()
    ? word.toUpperCase()
    : word[0].toUpperCase() + word.slice(1);
}

function respellInteger(value: bigint, literal: string): string | undefined {
  const { prefix, radix, digits: oldDigits } = splitNumber(literal);
  // A sign before # would leave the number in a comment.
  if (prefix === '' || (prefix === '#' && value < 0n)) return undefined;
  let digits = (value < 0n ? -value : value).toString(radix);
  if (radix === 12 && !/[ab]/.test(oldDigits))
    digits = digits.replaceAll('a', 'x').replaceAll('b', 'e');
  // Leading zeros, as in a colour or a mask, show that the width matters.
  if (oldDigits[0] === '0' || prefix === '#') digits = digits.padStart(oldDigits.length, '0');
  const isLowerCase = /[a-z]/.test(literal.slice(literal.indexOf(prefix) + prefix.length));
  return (value < 0n ? '-' : '') + prefix + (isLowerCase ? digits : digits.toUpperCase());
}
