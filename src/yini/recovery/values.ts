// Recovery where a value should stand, and straight after one.
import { isInserted, type Token } from '../../core/engine/contract';
import { insert, remove, replace } from '../../core/text/text-edit';
import {
  endsLine,
  endsValue,
  isCloser,
  isLineBreak,
  isOpener,
  isSeparator,
  touch,
} from '../lookahead';
import { T } from '../edition';
import { openingAt } from '../first-fault/string-parts';
import { isFaultyString } from './literals/faulty-strings';
import { adviceOnToken } from './literals/faulty-tokens';
import { firstQuoteIn, isRunOfValues, quotingText, unquotedText } from './literals/unquoted';
import { lastOfValue, noteIfSwallowing, passing, textFrom } from './runs';
import { isWord, spanOf, type Advice, type YiniRepair, type Situation } from './situation';
import { lastOnLine, lateValueAt, separatorAfter } from './line-ahead';

/** Stands in for a faulty value. As a string, it lets a concatenation go on. */
const PLACEHOLDER = T.RAW_STRING;

/** How many lines a string in single quotes is followed, in search of its end. */
const LONGEST_BROKEN_STRING = 20;

/** Where a value should stand, and a faulty one does or none. */
export function repairValue(situation: Situation): YiniRepair {
  return { spoils: 'value', insert: [PLACEHOLDER], ...replaceValue(situation) };
}

function replaceValue(situation: Situation): YiniRepair {
  const { token, fault } = situation;
  if (situation.is('malformed-line', 'doubleEquals')) return repairSecondEquals(situation);
  if (fault.span.start < token.start || situation.is('empty-item'))
    return repairMissingValue(situation);
  if (situation.is('concatenation-operand')) {
    const { end } = lastOfValue(situation, token);
    return { advice: { end }, skipTo: end };
  }
  if (isFaultyString(token)) {
    const last = token.type === T.UNCLOSED_STRING ? endOfBrokenString(situation, token) : token;
    noteIfSwallowing(situation, last);
    const spansLines = last !== token && situation.is('unclosed-string');
    const advice = spansLines
      ? { ...adviceOnToken(situation), variant: 'severalLines', fix: undefined }
      : undefined;
    return { advice, skipTo: last.end };
  }

  const text = textFrom(situation, token);
  noteIfSwallowing(situation, text.last);
  let advice: Advice | undefined;
  if (situation.is('unquoted-string')) advice = unquotedText(situation, token, text);
  else if (fault.row.starts) advice = { end: text.last.end };
  // The `3.` of `3.#x` is no number that lacks a digit.
  else if ((text.mark ?? text.doubt) !== undefined && !situation.is('malformed-line'))
    advice = { ...adviceOnToken(situation), fix: unquotedText(situation, token, text).fix };
  return { advice, ...passing(situation, text.last, text.mark) };
}

/** That of `a == 1` is one too many, and that of `a = =b` starts a text. */
function repairSecondEquals(situation: Situation): YiniRepair {
  const { token, previous, lookahead } = situation;
  const next = lookahead.tokenAt(token.end);
  if (touch(previous, token) || !touch(token, next) || lookahead.edition.valueStarts.has(next.type))
    return { advice: { fix: remove(token) }, skipTo: token.end, insert: [] };
  const text = textFrom(situation, token);
  const advice = { fix: quotingText(situation, token, text) };
  return { advice, ...passing(situation, text.last, text.mark) };
}

/** Where no value stands at all: after a `+`, after a separator in an object, in an old list. */
function repairMissingValue(situation: Situation): YiniRepair {
  const { token, previous, lookahead, memory, fault } = situation;
  const insert = [PLACEHOLDER, ...(situation.isInBrackets ? [] : situation.statementEnd)];
  if (situation.is('concatenation-operand')) return { advice: { fix: remove(fault.span) }, insert };
  // A comma with no value on either side is one mistake.
  if (situation.is('empty-item'))
    return { isExplained: fault.span.start === memory.lastStall, insert };
  const details = { separator: situation.text(previous) };
  const late = isLineBreak(token) ? lateValueAt(lookahead, token.end) : undefined;
  if (late) return { advice: { variant: 'nextLine', details }, skipTo: late.start, insert: [] };
  // The comma may have gone with the value, into a comment.
  if (isLineBreak(token)) memory.swallowedTo = token.end;
  return { advice: { details }, insert };
}

/** A `+` that starts a line, or that follows anything but a string. */
export function repairPlus(situation: Situation): YiniRepair {
  const { token, previous, lookahead } = situation;
  const skipTo = lastOfValue(situation, token, { acrossPlus: true }).end;
  const spoils = situation.rule && 'value';
  if (situation.is('break-before-plus')) return { spoils, skipTo };
  const joinsText =
    !situation.justClosed && lookahead.edition.strings.has(lookahead.tokenAt(token.end).type);
  const fix = joinsText ? situation.quoting(previous, situation.text(previous)) : undefined;
  return { advice: { end: previous.end, fix }, spoils, skipTo };
}

/** Something other than a comma, a closer or the end of the line follows a whole value. */
export function repairAfterValue(situation: Situation): YiniRepair {
  const { token, previous, fault } = situation;
  if (situation.is('break-before-plus') || situation.is('concatenation-start'))
    return repairPlus(situation);
  const lacksComma =
    situation.is('missing-comma-in-list') || situation.is('missing-comma-in-object');
  if (
    lacksComma ||
    (situation.isInBrackets && situation.isAtLineStart && !isSeparator(token) && !isCloser(token))
  )
    return repairMissingComma(situation);

  const isComma = token.type === T.COMMA;
  const last = lastOfValue(situation, token, { acrossPlus: !isComma });
  if (situation.is('unquoted-string') && !isInserted(previous)) {
    // The parser has taken the start of a text for a whole value.
    const first = { ...previous, start: fault.span.start };
    const text = textFrom(situation, first, last);
    noteIfSwallowing(situation, text.last);
    const advice = unquotedText(situation, first, text);
    return { advice, spoils: 'value', ...passing(situation, text.last, text.mark) };
  }
  if (situation.is('malformed-line', 'commaAfterMember'))
    return { advice: { fix: remove(token) }, skipTo: token.end };
  noteIfSwallowing(situation, last);
  const advice = adviceAfterValue(situation, last);
  return {
    advice,
    isExplained: isInserted(previous) && !isComma,
    spoils: 'value',
    skipTo: last.end,
  };
}

function adviceAfterValue(situation: Situation, last: Token): Advice | undefined {
  const { token, previous, edition } = situation;
  if (situation.is('malformed-line', 'listWithoutBrackets'))
    return { fix: listFix(situation, last) };
  if (situation.is('malformed-line', 'secondString'))
    return { fix: insert(token.start, `${edition.spelt.PLUS} `) };
  if (!situation.is('malformed-line', 'afterValue')) return undefined;
  const hasStrayQuote =
    edition.strings.has(previous.type) &&
    touch(previous, token) &&
    firstQuoteIn(situation, situation.text(spanOf(token, last))) >= 0 &&
    !isSeparator(token);
  return { end: last.end, ...(hasStrayQuote && { variant: 'quoteInString' }) };
}

/** The token that ends a string which was meant to go on over several lines; else its opening. */
function endOfBrokenString(situation: Situation, opening: Token): Token {
  const { lookahead, memory } = situation;
  const quote = openingAt(lookahead, opening.start)?.quote;
  let last = opening;
  for (let lines = 0; lines < LONGEST_BROKEN_STRING; lines++) {
    const first = lookahead.contentAt(last.end);
    if (
      first.type === T.EOF ||
      memory.brackets.isBarrier(first) ||
      separatorAfter(lookahead, first)
    )
      break;
    last = lastOnLine(lookahead, first);
    // A closing quote opens a string that holds nothing but the end of the line.
    const closer = last.type === T.UNCLOSED_STRING ? openingAt(lookahead, last.start) : undefined;
    if (closer && closer.quote === quote && endsValue(lookahead.tokenAt(closer.end))) return last;
    if (lookahead.edition.strings.has(first.type) || isFaultyString(first)) break;
  }
  return opening;
}

function repairMissingComma(situation: Situation): YiniRepair {
  const { token, previous, lookahead, memory } = situation;
  const isExplained =
    memory.swallowedTo !== undefined &&
    lookahead.contentAt(memory.swallowedTo).start === token.start;
  memory.swallowedTo = undefined;
  const isKnownItem = token.start < (memory.itemsTo ?? 0);
  if (isWord(previous, lookahead) && !situation.isInObject && !isOpener(token) && !isKnownItem) {
    const text = textFrom(situation, token);
    // `[0 0 * * *]` lacks quotes, not commas.
    if (!isRunOfValues(situation, token, text.last)) {
      const advice = { fix: quotingText(situation, previous, text) };
      return { advice, spoils: 'value', ...passing(situation, text.last, text.mark) };
    }
    memory.itemsTo = text.last.end;
  }
  const isFixable = !situation.isAtLineStart && !isInserted(previous);
  const fix = isFixable ? insert(previous.end, situation.edition.spelt.COMMA) : undefined;
  return { advice: { fix }, isExplained, spoils: 'value', insert: [T.COMMA] };
}

/** For `a = 1, 2`, as in INI. */
function listFix(situation: Situation, last: Token): Advice['fix'] {
  const { token, previous, lookahead, justClosed } = situation;
  const next = lookahead.tokenAt(token.end);
  if (endsLine(next) || isInserted(previous) || situation.isInside('operand')) return undefined;
  const text = textFrom(situation, token, last);
  if (isWord(previous, lookahead) && !isRunOfValues(situation, next, last))
    return unquotedText(situation, previous, text).fix;
  if (text.doubt !== undefined || text.mark !== undefined) return undefined;
  const { OPEN_BRACKET, CLOSE_BRACKET } = situation.edition.spelt;
  const values = spanOf(justClosed?.first ?? previous, last);
  return replace(values, OPEN_BRACKET + situation.text(values) + CLOSE_BRACKET);
}
