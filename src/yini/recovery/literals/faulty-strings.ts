// The advice on a token that is plainly meant as a string.
import type { Fault } from '../../../core/diagnostics/fault';
import type { Token } from '../../../core/engine/contract';
import { describeCharacter } from '../../../core/text/printable';
import { startOfNextLine } from '../../../core/text/spans';
import { insert, remove, replace } from '../../../core/text/text-edit';
import { T, type Edition } from '../../edition';
import { faultAt } from '../../first-fault/naming';
import { faultyParts, openingAt, type Opening } from '../../first-fault/string-parts';
import { namingEdition } from '../foreign/other-editions';
import type { Advice, Situation } from '../situation';

const FAULTY_STRINGS: readonly number[] = [
  T.STRING_WITH_CONTROL,
  T.STRING_WITH_BAD_PART,
  T.UNCLOSED_STRING,
  T.UNCLOSED_TRIPLE_STRING,
  T.BLOCK_WITH_TEXT_AFTER_OPENER,
  T.BLOCK_WITH_TEXT_AFTER_CLOSER,
  T.HYPER_STRING,
  T.TRIPLE_APOSTROPHES,
  T.CURLY_STRING,
];

export function isFaultyString({ type }: Token): boolean {
  return FAULTY_STRINGS.includes(type);
}

export function adviceOnString(situation: Situation): Advice {
  const { token, edition, lookahead, fault } = situation;
  if (situation.is('unquoted-string', 'curly'))
    return { fix: situation.quoting(token, withoutCurlyQuotes(situation.text(token), edition)) };
  if (situation.is('triple-apostrophes')) return tripleApostrophes(situation, token);
  if (situation.is('block-opener')) return textAfterOpener(situation, token);
  if (situation.is('block-closer')) {
    const line = situation.text({
      start: lookahead.source.lineAt(token.end).start,
      end: token.end,
    });
    const hasOnlyBlanks = line.trim() === edition.spelt.TRIPLE_QUOTE;
    return hasOnlyBlanks ? { variant: 'blanks', fix: remove(fault.span) } : {};
  }
  // There is none for a kind of string that the grammar lacks.
  const opening = openingAt(lookahead, token.start);
  if (opening === undefined) return {};
  if (situation.is('unclosed-string')) return unclosedString(situation, token, opening);
  if (situation.is('legacy-hyper-string'))
    return { fix: situation.quoting(token, opening.form.read(lookahead.source.text, token)) };
  const isBlock = situation.is('unclosed-triple-string') && opening.form.meaning.layout === 'block';
  return isBlock ? { variant: 'block' } : {};
}

/** The text between the quotes of a curly string. */
export function withoutCurlyQuotes(text: string, { meanings: { spellings } }: Edition): string {
  const isClosed =
    text.length > 1 &&
    [...spellings.CURLY_DOUBLE, ...spellings.CURLY_SINGLE].includes(text.slice(-1));
  return text.slice(1, isClosed ? -1 : undefined);
}

function unclosedString(situation: Situation, token: Token, opening: Opening): Advice {
  const { form, quote } = opening;
  const body = situation.text({ start: opening.end, end: token.end });
  const mark = form.escapes?.mark;
  const details = { quote };
  if (mark !== undefined && body.includes(mark + quote))
    return { details, variant: 'escapedQuote' };

  const written = body.trimEnd();
  const end = opening.end + written.length;
  const other = form.meaning.quotes.find((each) => written.endsWith(each));
  // An odd one of the other kind, at the very end, was meant to close the string.
  if (other !== undefined && written.split(other).length % 2 === 0) {
    const isSound = !endsInOddMarks(written.slice(0, -other.length), mark);
    if (isSound)
      return {
        details,
        variant: 'otherQuote',
        fix: replace({ start: end - other.length, end }, quote),
      };
  }
  const isGuess = mayEndEarlier(written, situation.edition) || endsInOddMarks(written, mark);
  const closed = situation.text({ start: token.start, end }) + quote;
  const isFixed = !isGuess && mayBeString(closed, situation.edition);
  return { details, fix: isFixed ? insert(end, quote) : undefined };
}

/** One token, and none of a kind that the parser has stopped taking. It may have other faults. */
function mayBeString(text: string, edition: Edition): boolean {
  const type = edition.typeOf(text);
  return type !== undefined && (edition.strings.has(type) || edition.forms[type] === undefined);
}

/** After a comment, a comma or a closer, where the string should end is anyone's guess. */
function mayEndEarlier(body: string, { meanings: { spellings } }: Edition): boolean {
  const { COMMA, CLOSE_BRACKET, CLOSE_BRACE, PLUS } = spellings;
  const openers = [
    spellings.LINE_COMMENT,
    spellings.COMMENT_OPENER,
    spellings.SEMICOLON_LINE,
  ].flat();
  return (
    openers.some((opener) => body.includes(` ${opener}`) || body.includes(`\t${opener}`)) ||
    [COMMA, CLOSE_BRACKET, CLOSE_BRACE, PLUS].flat().some((mark) => body.endsWith(mark))
  );
}

export function endsInOddMarks(text: string, mark: string | undefined): boolean {
  let count = 0;
  while (mark !== undefined && text[text.length - 1 - count] === mark) count++;
  return count % 2 === 1;
}

function tripleApostrophes(situation: Situation, token: Token): Advice {
  const { THREE_APOSTROPHES: wrong, TRIPLE_QUOTE: right, QUOTE } = situation.edition.spelt;
  const [prefix, body, closed] = situation.text(token).split(wrong);
  if (closed === undefined || body.includes(QUOTE)) return {};
  return { fix: replace(token, prefix + right + body + right) };
}

/** `command"x"` */
function textAfterOpener(situation: Situation, token: Token): Advice {
  const { edition, fault } = situation;
  const rest = situation.text({ start: fault.span.end, end: token.end });
  // Over several lines, a plain string would keep the margin.
  const isPlain =
    edition.strings.has(edition.typeOf(rest) ?? T.EOF) && startOfNextLine(rest, 0) === rest.length;
  return { fix: isPlain ? remove(fault.span) : undefined };
}

/** A string may hold several faulty parts. The rows name each. */
export function faultsOfParts(situation: Situation): Fault[] {
  const { stall, token, lookahead, memory } = situation;
  if (situation.fault.row.isLastCharacter) return [situation.fault];
  const { form } = openingAt(lookahead, token.start) as Opening;
  const faults: Fault[] = [];
  for (const part of faultyParts(token, lookahead)) {
    const fault = faultAt(stall, lookahead, memory.known, part);
    faults.push(situation.advised(adviceOnPart(situation, part, form), fault));
    // One change to a string without escapes fixes them all.
    if (form.escapes === undefined) break;
  }
  return namingEdition(situation, token, faults);
}

function adviceOnPart(situation: Situation, part: Token, form: Opening['form']): Advice {
  const { token, speller, lookahead } = situation;
  const text = situation.text(part);
  if (part.type === T.SURROGATE_PAIR_ESCAPE) {
    const { escapes } = form;
    const isEscape = (half: string): boolean =>
      escapes?.all.some(({ spelling }) => (escapes.mark + half).startsWith(spelling)) ?? false;
    if (!escapes || !text.split(escapes.mark).slice(1).every(isEscape))
      return { variant: undefined };
    const escape = speller.escapeOf(escapes.replaceIn(text));
    return { fix: escape ? replace(part, escape) : undefined };
  }
  if (part.type !== T.CONTROL_CHARACTER) return text.length === 1 ? { variant: 'lineBreak' } : {};
  const escape = speller.escapeOf(text);
  const escaping = escape === undefined ? undefined : replace(part, escape);
  return {
    variant: form.meaning.spansLines ? 'lines' : undefined,
    details: { what: describeCharacter(text), escape: escape ?? '' },
    fix: form.escapes
      ? escaping
      : situation.quoting(token, form.read(lookahead.source.text, token)),
  };
}
