// The advice on the lexer's tokens for likely mistakes.
import { replace } from '../../../core/text/text-edit';
import { T } from '../../edition';
import type { Advice, Situation } from '../situation';
import { adviceOnString } from './faulty-strings';

/** For a fault that lies in the stalling token. */
export function adviceOnToken(situation: Situation): Advice {
  const { token, edition, lookahead } = situation;
  const text = situation.text(token);
  if (situation.is('malformed-number')) return malformedNumber(situation, text);
  if (situation.is('misplaced-digit-separator'))
    return asNumber(situation, text.replaceAll(edition.spelt.DIGIT_SEPARATOR, ''));
  if (situation.is('reserved-directive'))
    return { variant: 'value', fix: situation.quoting(token, text) };
  if (!situation.is('verbatim-name')) return adviceOnString(situation);
  const name = situation.speller.name(edition.textOf(lookahead.source.text, token));
  return name === undefined ? { variant: 'control' } : { fix: replace(token, name) };
}

function malformedNumber(situation: Situation, text: string): Advice {
  const { characters } = situation.edition.meanings.numbers.bases[0];
  const written = [...text];
  const plain = written.map((character) => characters[character.toLowerCase()] || '_').join('');
  // No fix is plain for a leading zero: 0755 may be octal, and 01234 a postal code.
  const hasLeadingZero =
    /^[+-]?0[\d_]/.test(plain) &&
    written.every((character) => character.toLowerCase() in characters);
  if (hasLeadingZero) return { variant: 'leadingZero' };
  const point = plain.search(/\.(?=e|$)/);
  const fixed = written.toSpliced(point + 1, 0, situation.speller.number(0)).join('');
  return point < 0 ? {} : asNumber(situation, fixed);
}

function asNumber({ edition, token }: Situation, fixed: string): Advice {
  return edition.numbers.has(edition.typeOf(fixed) ?? T.EOF) ? { fix: replace(token, fixed) } : {};
}
