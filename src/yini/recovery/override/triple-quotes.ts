// Recovery from a triple string that has lost a quote at one end. The lexer then takes its text for
// code and the code after it for text, so the mistake must be found before anything else is blamed.
import { countUpTo, type Span } from '../../../core/text/source';
import { endOfLineAbove, startOfBlanksBefore } from '../../../core/text/spans';
import { insert } from '../../../core/text/text-edit';
import { CODES } from '../../codes';
import { T } from '../../edition';
import { endsValue } from '../../lookahead';
import { openingAt } from '../../first-fault/string-parts';
import { endsInOddMarks } from '../literals/faulty-strings';
import type { Situation, YiniRepair, Override } from '../situation';

/** The quotes that are too few, and where their string was meant to end. */
interface Slip {
  readonly variant: 'shortOpener' | 'shortCloser';
  readonly quotes: Span;
  readonly end: number;
}

export function repairTripleQuotes(situation: Situation): Override | undefined {
  const { edition, memory } = situation;
  const { QUOTE, TRIPLE_QUOTE } = edition.spelt;
  // Only then can a triple quote lose one of its quotes.
  if (QUOTE === '' || TRIPLE_QUOTE !== QUOTE.repeat(3)) return undefined;
  const slip = lostAtCloser(situation) ?? lostAtOpener(situation);
  // The lexer may be sent back, but never twice to one place.
  const way = slip && slip.end > (memory.resumedAt ?? 0) ? wayOn(situation, slip) : undefined;
  if (slip === undefined || way === undefined) return undefined;
  const { variant, quotes: span, end } = slip;
  memory.resumedAt = end;
  const fix = insert(span.end, QUOTE.repeat(TRIPLE_QUOTE.length - (span.end - span.start)));
  return {
    faults: [{ code: CODES['unclosed-triple-string'], variant, span, fix }],
    repair: { ...way, resumeAt: end },
  };
}

/** Finishes what the parser has begun, so that what follows the string can follow that. */
function wayOn(situation: Situation, { quotes }: Slip): YiniRepair | undefined {
  const { rule, previous, isInBrackets } = situation;
  // The line of the quotes may have passed for a whole statement.
  if (rule === undefined) return {};
  if (quotes.end === previous.end) return { spoils: 'value' };
  if (situation.expects(T.EQUALS))
    return isInBrackets ? undefined : { spoils: 'name', insert: [T.EQUALS, T.RAW_STRING] };
  if (situation.expectsValue) return { spoils: 'value', insert: [T.RAW_STRING] };
  return situation.expects(T.NEWLINE) ? { spoils: 'value' } : undefined;
}

/** `""abc⏎def"""` or `"abc⏎def"""` */
function lostAtOpener(situation: Situation): Slip | undefined {
  const quotes = shortOpener(situation);
  const closer = quotes && unpairedAfter(situation, quotes.end);
  if (quotes === undefined || closer === undefined) return undefined;
  const end = closer.start + situation.edition.spelt.TRIPLE_QUOTE.length;
  const isCloser = end > situation.token.start && endsValue(situation.lookahead.tokenAt(end));
  if (!isCloser || isEscaped(situation, quotes, closer.start)) return undefined;
  return isBlockPrefixed(situation, quotes) ? undefined : { variant: 'shortOpener', quotes, end };
}

/** A command string with too few quotes has a fault of its own, and does not end at any three. */
function isBlockPrefixed({ edition, lookahead }: Situation, { start }: Span): boolean {
  return edition.meanings.spellings.BLOCK_PREFIX.some(
    ({ length }) =>
      edition.spellingAt('BLOCK_PREFIX', lookahead.source.text, start - length)?.length === length,
  );
}

/** Whether a closer would be an escaped quote in the string that some quotes open. */
function isEscaped({ edition, lookahead }: Situation, quotes: Span, closer: number): boolean {
  const { text } = lookahead.source;
  const form = edition.forms[T.CLASSIC_TRIPLE_STRING];
  const isPrefix = (prefix: string): boolean =>
    text.slice(quotes.start - prefix.length, quotes.start).toLowerCase() === prefix.toLowerCase();
  return (
    form?.meaning.prefixes.some(isPrefix) === true &&
    endsInOddMarks(text.slice(quotes.end, closer), form.escapes?.mark)
  );
}

/** The one or two quotes that may have been meant as three, at the stall or just before it. */
function shortOpener(situation: Situation): Span | undefined {
  const { token, previous, edition, lookahead } = situation;
  const { text } = lookahead.source;
  const { QUOTE, TRIPLE_QUOTE } = edition.spelt;
  if (token.type === T.UNCLOSED_STRING && situation.expectsValue) {
    const opening = openingAt(lookahead, token.start);
    return opening?.quote === QUOTE ? opening : undefined;
  }
  const lineStart = situation.isAtLineStart ? token.start : situation.statementStart.start;
  const ends = [
    previous.end,
    startOfBlanksBefore(text, Math.max(endOfLineAbove(text, lineStart), 0)),
  ];
  const end = ends.find(
    (at) => text.endsWith(QUOTE + QUOTE, at) && !text.endsWith(TRIPLE_QUOTE, at),
  );
  return end === undefined ? undefined : { start: end - 2 * QUOTE.length, end };
}

/** `"""abc⏎def""`, where the opener of a later string has passed for the closer. */
function lostAtCloser(situation: Situation): Slip | undefined {
  const { token, edition, lookahead, memory } = situation;
  const { QUOTE, TRIPLE_QUOTE } = edition.spelt;
  const index = unpairedAfter(situation, token.start)?.index ?? 0;
  const [opener, supposedCloser] = [index - 2, index - 1].map(
    (each) => memory.tripleQuotes?.[each],
  );
  // Each string is searched once, however many faults follow it.
  if (opener === undefined || opener <= (memory.searchedString ?? -1)) return undefined;
  memory.searchedString = opener;
  const start = opener + TRIPLE_QUOTE.length;
  const body = lookahead.source.text.slice(start, supposedCloser);
  for (let at = body.indexOf(QUOTE + QUOTE); at >= 0; at = body.indexOf(QUOTE + QUOTE, at + 1)) {
    const quotes = { start: start + at, end: start + at + 2 * QUOTE.length };
    if (endsValue(lookahead.tokenAt(quotes.end)))
      return { variant: 'shortCloser', quotes, end: quotes.end };
  }
  return undefined;
}

/** The next triple quote, if an odd number of them is left. */
function unpairedAfter(
  { memory, edition, lookahead }: Situation,
  offset: number,
): { index: number; start: number } | undefined {
  const { text } = lookahead.source;
  const { TRIPLE_QUOTE } = edition.spelt;
  if (memory.tripleQuotes === undefined) {
    memory.tripleQuotes = [];
    for (
      let at = text.indexOf(TRIPLE_QUOTE);
      at >= 0;
      at = text.indexOf(TRIPLE_QUOTE, at + TRIPLE_QUOTE.length)
    )
      memory.tripleQuotes.push(at);
  }
  const passed = countUpTo(memory.tripleQuotes, offset - 1);
  const isOdd = (memory.tripleQuotes.length - passed) % 2 === 1;
  return isOdd ? { index: passed, start: memory.tripleQuotes[passed] } : undefined;
}
