// A new value in the manner of the literal that it replaces.
import type { Value } from '../../core/data/value';
import type { Token } from '../../core/engine/contract';
import { splitLines } from '../../core/text/lines';
import type { Source } from '../../core/text/source';
import { T, type Edition } from '../edition';
import { marginOf } from '../read/blocks';
import { splitNumber } from '../read/numbers';
import { Speller } from '../write/speller';

/**
 * Undefined if the value has another type, or cannot be written that way. `endsAlike` says that
 * what follows the old literal will follow the new one, as a command string needs.
 */
export function respell(
  value: Value,
  old: Token,
  source: Source,
  edition: Edition,
  endsAlike: boolean,
): string | undefined {
  const literal = source.slice(old);
  if (typeof value === 'string') {
    const form = edition.strings.has(old.type) ? edition.forms[old.type] : undefined;
    if (form === undefined || form.meaning.layout === 'collapsed') return undefined;
    if (form.meaning.layout === 'block')
      return endsAlike ? respellBlock(value, literal, edition) : undefined;
    return Speller.of(edition).inForm(old.type, value, form.delimitersOf(literal));
  }
  if (typeof value === 'boolean')
    return typeof edition.words[old.type] === 'boolean'
      ? respellBoolean(value, literal, edition)
      : undefined;
  const isInteger =
    typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0));
  return isInteger && edition.numbers.has(old.type)
    ? respellInteger(BigInt(value as number), literal, edition)
    : undefined;
}

/** The new lines stand between the old opener and the old closer, at the old margin. */
function respellBlock(text: string, literal: string, edition: Edition): string | undefined {
  const [opener, ...rest] = splitLines(literal);
  const spaces = edition.meanings.spellings.MARGIN;
  const width = marginOf(rest, spaces);
  const margin = rest.find((line) => marginOf([line], spaces) === width)?.slice(0, width) ?? '';
  return Speller.of(edition).block(text, margin, opener, rest[rest.length - 1]);
}

function respellBoolean(value: boolean, literal: string, edition: Edition): string | undefined {
  const { TRUE_WORD, FALSE_WORD } = edition.meanings.spellings;
  const place = Math.max(
    ...[TRUE_WORD, FALSE_WORD].map((words) => words.indexOf(literal.toLowerCase())),
  );
  const word: string | undefined = (value ? TRUE_WORD : FALSE_WORD)[place];
  if (word === undefined || literal[0] === literal[0].toLowerCase()) return word;
  const cased =
    literal === literal.toUpperCase() ? word.toUpperCase() : word[0].toUpperCase() + word.slice(1);
  return edition.typeOf(cased) === edition.typeOf(word) ? cased : word;
}

function respellInteger(value: bigint, literal: string, edition: Edition): string | undefined {
  const { meanings, spelt } = edition;
  // A sign before # would leave the number in a comment.
  const hash = edition.spellingAt('HASH_PREFIX', literal);
  const old = splitNumber(
    hash ? spelt.HEX_PREFIX + literal.slice(hash.length) : literal,
    meanings.numbers,
  );
  if (old === undefined || old.prefix === '' || (hash && value < 0n)) return undefined;
  const prefix = hash ?? old.prefix;
  const oldDigits = literal.slice(literal.indexOf(prefix) + prefix.length);

  let plain = (value < 0n ? -value : value).toString(old.base.base);
  // Leading zeros, as in a colour or a mask, show that the width matters.
  if (old.digits[0] === '0' || hash) plain = plain.padStart(old.digits.length, '0');
  // Where a digit has several spellings, such as X and A for ten, the old number says which.
  const spellingsOf = (digit: string): string[] =>
    Object.keys(old.base.characters).filter((spelling) => old.base.characters[spelling] === digit);
  const rank = Math.max(
    ...[...oldDigits.toLowerCase()].map((digit) =>
      spellingsOf(old.base.characters[digit]).indexOf(digit),
    ),
  );
  const digits = [...plain]
    .map((digit) => spellingsOf(digit)[rank] ?? spellingsOf(digit)[0])
    .join('');
  const sign = value < 0n ? spelt.MINUS_SIGN : '';
  const isLowerCase = oldDigits !== oldDigits.toUpperCase();
  const respelt = sign + prefix + (isLowerCase ? digits : digits.toUpperCase());
  return hash || edition.numbers.has(edition.typeOf(respelt) ?? T.EOF) ? respelt : undefined;
}
