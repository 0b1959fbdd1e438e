// Recovery where a value should stand, and straight after one.
import { isInserted, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import { insert, remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { endsLine, isCloser, isOpener, isPlus, isSeparator, touch } from './lookahead';
import { spellString } from '../write/spelling';
import { prefixLength } from '../read/strings';
import { T } from '../syntax';
import { objectKeyOf } from '../read/value-listener';
import { isFaultyNumber, isFaultyString, faultsOfToken } from './faulty-tokens';
import { lastOfValue, noteIfSwallowing } from './runs';
import { isWord, spanOf, startsWithHexWord, type Mend, type Situation } from './situation';

/** Stands in for a faulty value. As a string, it lets a concatenation go on. */
const PLACEHOLDER = T.RAW_STRING;

/** How many lines a string in single quotes is followed, in search of its end. */
const LONGEST_BROKEN_STRING = 20;

export function mendValue(situation: Situation): Mend {
  const { token, previous } = situation;
  if (token.type === T.EQUALS && previous.type === T.EQUALS) {
    const fault = { ...situation.malformed('doubleEquals'), fix: remove(token) };
    return { faults: [fault], spoils: 'value', skipTo: token.end };
  }
  const { faults, last } = readFaultyValue(situation, token);
  return { faults, spoils: 'value', skipTo: last.end, insert: [PLACEHOLDER] };
}

/** Where no value stands at all: after a `+`, after a separator in an object, in an old list. */
export function mendMissingValue(situation: Situation): Mend {
  const { token, previous, rule, lookahead } = situation;
  const missing = (fault: Fault): Mend => ({
    faults: [fault],
    spoils: 'value',
    insert: [PLACEHOLDER, ...(situation.isInBrackets ? [] : situation.statementEnd)],
  });
  if (rule?.name === 'joinedOperand') {
    const fix = remove(rule.first);
    return missing({
      code: CODES['concatenation-operand'],
      variant: 'missing',
      span: rule.first,
      fix,
    });
  }
  if (situation.container?.name === 'colonList') {
    const span = lastSeparatorOf(situation, situation.container.first);
    const mend = missing({ code: CODES['empty-item'], variant: 'colonList', span });
    // A comma with no value on either side is one mistake.
    return span.start === situation.memory.lastStall ? { ...mend, faults: [] } : mend;
  }

  const fault = {
    code: CODES['missing-member-value'],
    span: previous,
    details: { separator: situation.text(previous) },
  };
  const late = token.type === T.NEWLINE ? lookahead.lateValueAt(token.end) : undefined;
  if (late)
    return { faults: [{ ...fault, variant: 'nextLine' }], spoils: 'value', skipTo: late.start };
  // The comma may have gone with the value, into a comment.
  if (token.type === T.NEWLINE) situation.memory.swallowedTo = token.end;
  return missing(fault);
}

/** The colon or comma of an old list that the missing value should follow. */
function lastSeparatorOf({ token, previous, lookahead }: Situation, colon: Token): Token {
  if (token.type === T.COMMA) return token;
  if (!endsLine(previous)) return previous;
  const scanner = lookahead.scanner(colon.end);
  let separator = colon;
  for (let next = colon; next.start < token.start; next = scanner.nextVisible()) {
    if (next.type === T.COMMA) separator = next;
  }
  return separator;
}

/** `"a" + [1]` */
export function mendCollectionOperand(situation: Situation): Mend {
  const last = lastOfValue(situation, situation.token);
  const fault = { code: CODES['concatenation-operand'], span: spanOf(situation.token, last) };
  return { faults: [fault], spoils: 'value', skipTo: last.end, insert: [PLACEHOLDER] };
}

/** A `+` that starts a line, or that follows anything but a string. */
export function mendPlus(situation: Situation): Mend {
  const { token, previous, justClosed } = situation;
  const skipTo = lastOfValue(situation, token, { acrossPlus: true }).end;
  const spoils = situation.rule && 'value';
  if (situation.isAtLineStart) {
    const span = { start: token.start, end: token.start + 1 };
    return { faults: [{ code: CODES['break-before-plus'], span }], spoils, skipTo };
  }
  const span = spanOf(justClosed?.first ?? previous, previous);
  const joinsText =
    !justClosed &&
    situation.lookahead.syntax.strings.has(situation.lookahead.tokenAt(token.end).type);
  const fix = joinsText ? replace(span, `"${situation.text(span)}"`) : undefined;
  return { faults: [{ code: CODES['concatenation-start'], span, fix }], spoils, skipTo };
}

/** Something other than a comma, a closer or the end of the line follows a whole value. */
export function mendAfterValue(situation: Situation): Mend {
  const { token, previous, lookahead, container } = situation;
  if (isPlus(token)) return mendPlus(situation);
  if (container && startsEntry(situation)) return mendMissingComma(situation);
  if (token.type === T.COMMA) return mendCommaAfterMember(situation);

  const skip = (faults: Fault[], last: Token): Mend => {
    noteIfSwallowing(situation, last);
    return { faults, spoils: 'value', skipTo: last.end };
  };
  const last = lastOfValue(situation, token, { acrossPlus: true });
  const span = spanOf(token, last);
  const standsApart = !touch(previous, token);
  if (isInserted(previous)) return skip([], last);
  if (isCloser(token) && !container) return skip([situation.malformed('strayCloser')], last);
  if (isFaultyNumber(token) && situation.text(token)[0] === '+')
    return skip(faultsOfToken(lookahead, token), last);
  if (
    standsApart &&
    lookahead.syntax.names.has(token.type) &&
    lookahead.tokenAt(token.end).type === T.EQUALS
  ) {
    return skip([situation.malformed('secondMember')], last);
  }
  if (isWord(previous, lookahead) && !(standsApart && situation.memory.brackets.isBarrier(token))) {
    return skip([unquotedText(situation, previous, last)], last);
  }
  if (previous.type === T.HEX_MEMBER && !standsApart) {
    const value = { ...previous, start: objectKeyOf(previous).end + 1 };
    return skip([unquotedText(situation, value, last)], last);
  }
  const followsString = lookahead.syntax.strings.has(previous.type);
  if (followsString && standsApart && lookahead.syntax.strings.has(token.type)) {
    return skip([{ ...situation.malformed('secondString'), fix: insert(token.start, '+ ') }], last);
  }
  const hasStrayQuote =
    followsString && !standsApart && /["']/.test(situation.text(span)) && !isSeparator(token);
  return skip([situation.malformed(hasStrayQuote ? 'quoteInString' : 'afterValue', span)], last);
}

function readFaultyValue(situation: Situation, first: Token): { faults: Fault[]; last: Token } {
  const { lookahead } = situation;
  if (first.type === T.UNCLOSED_STRING) {
    const last = endOfBrokenString(situation, first);
    const [fault] = faultsOfToken(lookahead, first);
    noteIfSwallowing(situation, last);
    const spansLines = last !== first && fault.code === CODES['unclosed-string'];
    return {
      faults: [spansLines ? { ...fault, variant: 'severalLines', fix: undefined } : fault],
      last,
    };
  }
  const last = isFaultyString(first) ? first : lastOfValue(situation, first);
  noteIfSwallowing(situation, last);
  if (
    isFaultyString(first) ||
    (last === first && (isFaultyNumber(first) || first.type === T.RESERVED_DIRECTIVE))
  ) {
    return { faults: faultsOfToken(lookahead, first), last };
  }
  const span = spanOf(first, last);
  if (startsWithHexWord(situation.text(span))) {
    return { faults: [{ code: CODES['invalid-digit'], variant: 'hexWord', span }], last };
  }
  if (isCloser(first) || first.type === T.COMMA || isSeparator(first)) {
    return { faults: [situation.malformed()], last };
  }
  return { faults: [unquotedText(situation, first, last)], last };
}

/** The token that ends a string which was meant to go on over several lines; else its opening. */
function endOfBrokenString(situation: Situation, opening: Token): Token {
  const { lookahead, memory } = situation;
  const { text } = lookahead.source;
  const quote = text[opening.start + prefixLength(text, opening.start)];
  let last = opening;
  for (let lines = 0; lines < LONGEST_BROKEN_STRING; lines++) {
    const first = lookahead.contentAt(last.end);
    if (first.type === T.EOF || memory.brackets.isBarrier(first) || lookahead.separatorAfter(first))
      break;
    last = lookahead.lastOnLine(first);
    // A closing quote opens a string that holds nothing but the end of the line.
    const quoteAt = last.start + prefixLength(text, last.start);
    const isQuote = last.type === T.UNCLOSED_STRING && text[quoteAt] === quote;
    if (isQuote && endsValue(lookahead.tokenAt(quoteAt + 1))) return last;
    if (lookahead.syntax.strings.has(first.type) || isFaultyString(first)) break;
  }
  return opening;
}

function endsValue(token: Token): boolean {
  return endsLine(token) || isCloser(token) || token.type === T.COMMA || token.type === T.PLUS;
}

function unquotedText(situation: Situation, first: Token, last: Token): Fault {
  const span = spanOf(first, last);
  const text = situation.text(span);
  if (text[0] === '#') return situation.malformed('hashText', span);
  const quoteAt = text.search(/["']/);
  const end = span.start + quoteAt + 1;
  if (quoteAt > 0 && endsValue(situation.lookahead.tokenAt(end))) {
    return {
      code: CODES['unquoted-string'],
      variant: 'openingQuote',
      span: { start: span.start, end },
      fix: insert(span.start, text[quoteAt]),
    };
  }
  const isBackticked = first.end === last.end && first.type === T.BACKTICKED_NAME;
  return {
    code: CODES['unquoted-string'],
    span,
    variant: isBackticked ? 'backticked' : undefined,
    fix: replace(span, spellString(isBackticked ? text.slice(1, -1) : text.trimEnd())),
  };
}

/** Whether the token at fault reads like the next item or member of the list or object. */
function startsEntry(situation: Situation): boolean {
  const { token, previous, lookahead } = situation;
  if (isSeparator(token) || isCloser(token)) return false;
  if (situation.isAtLineStart) return true;
  if (isWord(previous, lookahead) && touch(previous, token)) return false;
  // In `["a"", "b"]` a stray quote has turned the strings inside out.
  const next = lookahead.tokenAt(token.end);
  if (touch(previous, token) && touch(token, next) && next.type === T.NAME) return false;
  if (situation.isInObject) return isSeparator(next) || startsWithHexWord(situation.text(token));
  return (
    lookahead.syntax.valueStarts.has(token.type) || (isOpener(token) && !touch(previous, token))
  );
}

function mendMissingComma(situation: Situation): Mend {
  const { token, previous, lookahead, memory } = situation;
  const wasSwallowed =
    memory.swallowedTo !== undefined &&
    lookahead.contentAt(memory.swallowedTo).start === token.start;
  memory.swallowedTo = undefined;
  const fault = {
    code: CODES[situation.isInObject ? 'missing-comma-in-object' : 'missing-comma-in-list'],
    span: token,
    fix: situation.isAtLineStart || isInserted(previous) ? undefined : insert(previous.end, ','),
  };
  return { faults: wasSwallowed ? [] : [fault], spoils: 'value', insert: [T.COMMA] };
}

/** `a = 1,` as in JSON, or `a = 1, 2` as in INI. */
function mendCommaAfterMember(situation: Situation): Mend {
  const { token, previous, lookahead, justClosed } = situation;
  const last = lastOfValue(situation, token);
  if (last === token) {
    return {
      faults: [{ ...situation.malformed('commaAfterMember'), fix: remove(token) }],
      skipTo: token.end,
    };
  }
  const next = lookahead.tokenAt(token.end);
  const values = spanOf(justClosed?.first ?? previous, last);
  let fault = situation.malformed('listWithoutBrackets');
  if (lookahead.tokenAt(next.end).type === T.EQUALS)
    fault = situation.malformed('secondMember', next);
  else if (isWord(previous, lookahead) && !lookahead.syntax.valueStarts.has(next.type)) {
    fault = unquotedText(situation, previous, last);
  } else if (!endsLine(next) && !isInserted(previous) && !situation.isInside('joinedOperand')) {
    fault = { ...fault, fix: replace(values, `[${situation.text(values)}]`) };
  }
  return { faults: [fault], spoils: 'value', skipTo: last.end };
}
