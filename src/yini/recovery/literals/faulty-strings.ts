// The faults of a token that is plainly meant as a string, with their fixes.
import type { Fault } from '../../../core/diagnostics/fault';
import type { Token } from '../../../core/engine/contract';
import { describeCharacter, hexCodePoint } from '../../../core/text/printable';
import type { Span } from '../../../core/text/source';
import { isLineBreak, startOfNextLine } from '../../../core/text/spans';
import { insert, remove, replace } from '../../../core/text/text-edit';
import { CODES } from '../../codes';
import { T, type Edition } from '../../edition';
import type { QuotedForm } from '../../read/quoted';
import type { Situation } from '../situation';

/** How a string starts, whether or not it is sound. */
export interface Opening extends Span {
  readonly form: QuotedForm;
  /** The span is that of the quote, after any prefix. */
  readonly quote: string;
}

/** The longest prefix and quote of any kind of string that stand at an offset. */
export function openingAt(edition: Edition, text: string, offset: number): Opening | undefined {
  let longest: Opening | undefined;
  edition.forms.forEach((form, type) => {
    if (form === undefined || type === T.BACKTICKED_NAME || type === T.VERBATIM_NAME) return;
    for (const prefix of form.meaning.prefixes) {
      const start = offset + prefix.length;
      if (text.slice(offset, start).toLowerCase() !== prefix.toLowerCase()) continue;
      const quote = form.meaning.quotes.find((each) => text.startsWith(each, start));
      const end = start + (quote?.length ?? 0);
      if (quote !== undefined && end > (longest?.end ?? 0)) longest = { form, quote, start, end };
    }
  });
  return longest;
}

type Finder = (situation: Situation, token: Token, opening: Opening) => Fault[];

/** These start as some kind of string does. */
const BY_OPENING = new Map<number, Finder>([
  [T.STRING_WITH_CONTROL, faultyParts],
  [T.STRING_WITH_BAD_PART, faultyParts],
  [T.UNCLOSED_STRING, (...given) => [unclosedString(...given)]],
  [T.UNCLOSED_TRIPLE_STRING, (...given) => [unclosedTripleString(...given)]],
  [T.BLOCK_WITH_TEXT_AFTER_CLOSER, (...given) => [textAfterCloser(...given)]],
  [T.HYPER_STRING, (...given) => [hyperString(...given)]],
]);

const OTHERS = new Map<number, (situation: Situation, token: Token) => Fault>([
  [T.TRIPLE_APOSTROPHES, tripleApostrophes],
  [T.CURLY_STRING, curlyString],
  [T.BLOCK_WITH_TEXT_AFTER_OPENER, textAfterOpener],
]);

export function isFaultyString({ type }: Token): boolean {
  return BY_OPENING.has(type) || OTHERS.has(type);
}

/** A string may hold several faults. Empty if an edited grammar refuses it for another reason. */
export function faultsOfString(situation: Situation, token: Token): Fault[] {
  const other = OTHERS.get(token.type);
  if (other) return [other(situation, token)];
  const opening = openingAt(situation.edition, situation.lookahead.source.text, token.start);
  return (opening && BY_OPENING.get(token.type)?.(situation, token, opening)) ?? [];
}

/** The text between the quotes of a curly string. */
export function withoutCurlyQuotes(text: string, { meanings: { spellings } }: Edition): string {
  const isClosed =
    text.length > 1 &&
    [...spellings.CURLY_DOUBLE, ...spellings.CURLY_SINGLE].includes(text.slice(-1));
  return text.slice(1, isClosed ? -1 : undefined);
}

function curlyString(situation: Situation, token: Token): Fault {
  const fix = situation.quoting(
    token,
    withoutCurlyQuotes(situation.text(token), situation.edition),
  );
  return { code: CODES['unquoted-string'], variant: 'curly', span: token, fix };
}

function hyperString(situation: Situation, token: Token, { form }: Opening): Fault {
  const fix = situation.quoting(token, form.read(situation.lookahead.source.text, token));
  return { code: CODES['legacy-hyper-string'], span: token, fix };
}

function unclosedTripleString(_situation: Situation, _token: Token, opening: Opening): Fault {
  const variant = opening.form.meaning.layout === 'block' ? 'block' : undefined;
  return { code: CODES['unclosed-triple-string'], variant, span: opening };
}

function unclosedString(situation: Situation, token: Token, opening: Opening): Fault {
  const { form, quote } = opening;
  const body = situation.text({ start: opening.end, end: token.end });
  const mark = form.escapes?.mark;
  const fault = { code: CODES['unclosed-string'], span: opening, details: { quote } };
  if (endsInOddMarks(body, mark))
    return {
      code: CODES['invalid-escape'],
      variant: 'lineBreak',
      span: { start: token.end - 1, end: token.end },
    };
  if (mark !== undefined && body.includes(mark + quote))
    return { ...fault, variant: 'escapedQuote' };

  const written = body.trimEnd();
  const end = opening.end + written.length;
  const other = form.meaning.quotes.find((each) => written.endsWith(each));
  // An odd one of the other kind, at the very end, was meant to close the string.
  if (other !== undefined && written.split(other).length % 2 === 0) {
    const isSound = !endsInOddMarks(written.slice(0, -other.length), mark);
    if (isSound)
      return {
        ...fault,
        variant: 'otherQuote',
        fix: replace({ start: end - other.length, end }, quote),
      };
  }
  const isGuess = mayEndEarlier(written, situation.edition) || endsInOddMarks(written, mark);
  const closed = situation.edition.typeOf(situation.text({ start: token.start, end }) + quote);
  return isGuess || closed === undefined ? fault : { ...fault, fix: insert(end, quote) };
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

function tripleApostrophes(situation: Situation, token: Token): Fault {
  const { THREE_APOSTROPHES: wrong, TRIPLE_QUOTE: right, QUOTE } = situation.edition.spelt;
  const [prefix, body, closed] = situation.text(token).split(wrong);
  const start = token.start + prefix.length;
  const fault = { code: CODES['triple-apostrophes'], span: { start, end: start + wrong.length } };
  if (closed === undefined || body.includes(QUOTE)) return fault;
  return { ...fault, fix: replace(token, prefix + right + body + right) };
}

/** `command"x"` */
function textAfterOpener(situation: Situation, token: Token): Fault {
  const { edition } = situation;
  const text = situation.text(token);
  const prefix = edition.spellingAt('BLOCK_PREFIX', text) ?? '';
  const span = { start: token.start, end: token.start + prefix.length };
  const rest = text.slice(prefix.length);
  // Over several lines, a plain string would keep the margin.
  const isPlain =
    edition.strings.has(edition.typeOf(rest) ?? T.EOF) && startOfNextLine(rest, 0) === rest.length;
  return { code: CODES['block-opener'], span, fix: isPlain ? remove(span) : undefined };
}

function textAfterCloser(situation: Situation, token: Token, { quote }: Opening): Fault {
  const { source } = situation.lookahead;
  const span = {
    start: source.text.indexOf(quote, source.lineAt(token.end).start) + quote.length,
    end: token.end,
  };
  const isBlank = situation.text(span).trim() === '';
  return {
    code: CODES['block-closer'],
    variant: isBlank ? 'blanks' : undefined,
    span,
    fix: isBlank ? remove(span) : undefined,
  };
}

/** Splits a string with the lexer's mode for it, and reports each part that may not stand there. */
function faultyParts(
  situation: Situation,
  token: Token,
  { form, end: bodyStart }: Opening,
): Fault[] {
  const { lookahead } = situation;
  const { text } = lookahead.source;
  const scanner = lookahead.scanner(bodyStart, 'STRING_PARTS', token.end);
  const faults: Fault[] = [];
  for (let part = scanner.next(); part.type !== T.EOF; part = scanner.next()) {
    if (part.type === T.ESCAPE || part.type === T.STRING_TEXT) continue;
    if (form.escapes !== undefined && part.type !== T.CONTROL_CHARACTER) {
      faults.push(invalidEscape(situation, part));
      continue;
    }
    // A backslash may have taken a control character with it.
    const span = { start: part.end - 1, end: part.end };
    const character = text[span.start];
    if (character >= ' ' || mayStandIn(form, character)) continue;
    const escape = situation.speller.escapeOf(character);
    const details = {
      what: describeCharacter(character),
      codePoint: hexCodePoint(character),
      escape: escape ?? '',
    };
    const fault = {
      code: CODES['control-character'],
      variant: form.meaning.spansLines ? 'lines' : undefined,
      span,
      details,
    };
    // One change to a string with escapes fixes them all.
    if (form.escapes === undefined)
      return [{ ...fault, fix: situation.quoting(token, form.read(text, token)) }];
    faults.push({ ...fault, fix: escape === undefined ? undefined : replace(span, escape) });
  }
  return faults;
}

function mayStandIn({ meaning: { special, spansLines } }: QuotedForm, character: string): boolean {
  const unit = character.charCodeAt(0);
  const isSpecial = special.some(
    (first, index) => index % 2 === 0 && first <= unit && unit <= special[index + 1],
  );
  return !isSpecial || (spansLines && isLineBreak(character));
}

function invalidEscape(situation: Situation, part: Token): Fault {
  const fault = { code: CODES['invalid-escape'], span: part };
  if (part.type === T.INVALID_NUMERIC_ESCAPE) return { ...fault, variant: 'numeric' };
  if (part.type !== T.SURROGATE_PAIR_ESCAPE)
    return part.end - part.start === 1 ? { ...fault, variant: 'lineBreak' } : fault;
  const pair = situation.text(part);
  const escapes = situation.edition.forms[T.CLASSIC_STRING]?.escapes;
  const isEscape = (half: string): boolean =>
    escapes?.all.some(({ spelling }) => (escapes.mark + half).startsWith(spelling)) ?? false;
  if (!escapes || !pair.split(escapes.mark).slice(1).every(isEscape)) return fault;
  const character = escapes.replaceIn(pair);
  const escape = situation.speller.escapeOf(character);
  return { ...fault, variant: 'surrogatePair', fix: escape ? replace(part, escape) : undefined };
}
