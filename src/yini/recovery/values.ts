// Recovery where a value should stand, and straight after one.
import { isInserted, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { insert, remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import {
  endsLine,
  endsValue,
  isCloser,
  isLineBreak,
  isOpener,
  isPlus,
  isSeparator,
  touch,
} from '../lookahead';
import { T } from '../edition';
import { splitHexMember } from '../read/hex-members';
import { isFaultyString, openingAt } from './literals/faulty-strings';
import { faultsOfToken, isFaultyNumber, isNamedMistake } from './literals/faulty-tokens';
import { namingEdition } from './foreign/other-editions';
import type { BareText } from './literals/bare-text';
import { firstQuoteIn, isRunOfValues, quotingText, unquotedText } from './literals/unquoted';
import { lastOfValue, noteIfSwallowing, passing, textFrom } from './runs';
import { isWord, spanOf, hexWordOf, type YiniRepair, type Situation } from './situation';

/** Stands in for a faulty value. As a string, it lets a concatenation go on. */
const PLACEHOLDER = T.RAW_STRING;

/** How many lines a string in single quotes is followed, in search of its end. */
const LONGEST_BROKEN_STRING = 20;

export function repairValue(situation: Situation): YiniRepair {
  const { token, previous } = situation;
  if (token.type === T.EQUALS && previous.type === T.EQUALS) return repairSecondEquals(situation);
  const { faults, last, mark } = readFaultyValue(situation, token);
  return { faults, spoils: 'value', ...passing(situation, last, mark), insert: [PLACEHOLDER] };
}

/** That of `a == 1` is one too many, and that of `a = =b` starts a text. */
function repairSecondEquals(situation: Situation): YiniRepair {
  const { token, previous, lookahead } = situation;
  const fault = situation.malformed('doubleEquals');
  const next = lookahead.tokenAt(token.end);
  if (touch(previous, token) || !touch(token, next) || lookahead.edition.valueStarts.has(next.type))
    return { faults: [{ ...fault, fix: remove(token) }], spoils: 'value', skipTo: token.end };
  const text = textFrom(situation, token);
  const faults = [{ ...fault, fix: quotingText(situation, token, text) }];
  return {
    faults,
    spoils: 'value',
    ...passing(situation, text.last, text.mark),
    insert: [PLACEHOLDER],
  };
}

/** Where no value stands at all: after a `+`, after a separator in an object, in an old list. */
export function repairMissingValue(situation: Situation): YiniRepair {
  const { token, previous, rule, lookahead } = situation;
  const missing = (fault: Fault): YiniRepair => ({
    faults: [fault],
    spoils: 'value',
    insert: [PLACEHOLDER, ...(situation.isInBrackets ? [] : situation.statementEnd)],
  });
  if (rule?.role === 'operand') {
    const fix = remove(rule.first);
    return missing({
      code: CODES['concatenation-operand'],
      variant: 'missing',
      span: rule.first,
      fix,
    });
  }
  if (situation.container && situation.isInColonList) {
    const span = lastSeparatorOf(situation, situation.container.first);
    const repair = missing({ code: CODES['empty-item'], variant: 'colonList', span });
    // A comma with no value on either side is one mistake.
    return span.start === situation.memory.lastStall ? { ...repair, faults: [] } : repair;
  }

  const fault = {
    code: CODES['missing-member-value'],
    span: previous,
    details: { separator: situation.text(previous) },
  };
  const late = isLineBreak(token) ? lookahead.lateValueAt(token.end) : undefined;
  if (late)
    return { faults: [{ ...fault, variant: 'nextLine' }], spoils: 'value', skipTo: late.start };
  // The comma may have gone with the value, into a comment.
  if (isLineBreak(token)) situation.memory.swallowedTo = token.end;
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
export function repairCollectionOperand(situation: Situation): YiniRepair {
  const last = lastOfValue(situation, situation.token);
  const fault = { code: CODES['concatenation-operand'], span: spanOf(situation.token, last) };
  return { faults: [fault], spoils: 'value', skipTo: last.end, insert: [PLACEHOLDER] };
}

/** A `+` that starts a line, or that follows anything but a string. */
export function repairPlus(situation: Situation): YiniRepair {
  const { token, previous, justClosed } = situation;
  const skipTo = lastOfValue(situation, token, { acrossPlus: true }).end;
  const spoils = situation.rule && 'value';
  if (situation.isAtLineStart) {
    const span = { start: token.start, end: token.type === T.PLUS ? token.end : token.start + 1 };
    return { faults: [{ code: CODES['break-before-plus'], span }], spoils, skipTo };
  }
  const span = spanOf(justClosed?.first ?? previous, previous);
  const joinsText =
    !justClosed &&
    situation.lookahead.edition.strings.has(situation.lookahead.tokenAt(token.end).type);
  const fix = joinsText ? situation.quoting(span, situation.text(span)) : undefined;
  return { faults: [{ code: CODES['concatenation-start'], span, fix }], spoils, skipTo };
}

/** Something other than a comma, a closer or the end of the line follows a whole value. */
export function repairAfterValue(situation: Situation): YiniRepair {
  const { token, previous, lookahead, container } = situation;
  if (isPlus(token)) return repairPlus(situation);
  if (container && startsEntry(situation)) return repairMissingComma(situation);
  if (token.type === T.COMMA) return repairCommaAfterMember(situation);

  const skip = (faults: Fault[], last: Token): YiniRepair => {
    noteIfSwallowing(situation, last);
    return { faults, spoils: 'value', skipTo: last.end };
  };
  const last = lastOfValue(situation, token, { acrossPlus: true });
  const span = spanOf(token, last);
  const standsApart = !touch(previous, token);
  if (isInserted(previous)) return skip([], last);
  if (isCloser(token) && !container) return skip([situation.malformed('strayCloser')], last);
  if (isFaultyNumber(token) && situation.edition.spellingAt('PLUS_SIGN', situation.text(token)))
    return skip(faultsOfToken(situation, token), last);
  if (
    standsApart &&
    lookahead.edition.names.has(token.type) &&
    lookahead.tokenAt(token.end).type === T.EQUALS
  ) {
    return skip([situation.malformed('secondMember')], last);
  }
  if (isWord(previous, lookahead) && !(standsApart && situation.memory.brackets.isBarrier(token))) {
    return repairText(situation, previous, last);
  }
  if (previous.type === T.HEX_MEMBER && !standsApart) {
    const value = { ...previous, start: splitHexMember(previous, lookahead).colon.end };
    return repairText(situation, value, last);
  }
  const followsString = lookahead.edition.strings.has(previous.type);
  if (followsString && standsApart && lookahead.edition.strings.has(token.type)) {
    return skip(
      [
        {
          ...situation.malformed('secondString'),
          fix: insert(token.start, `${situation.edition.spelt.PLUS} `),
        },
      ],
      last,
    );
  }
  const hasStrayQuote =
    followsString &&
    !standsApart &&
    firstQuoteIn(situation, situation.text(span)) >= 0 &&
    !isSeparator(token);
  return skip([situation.malformed(hasStrayQuote ? 'quoteInString' : 'afterValue', span)], last);
}

/** The parser has taken `first` for a whole value, but it starts a text that the lexer ends with `lexed`. */
function repairText(situation: Situation, first: Token, lexed: Token): YiniRepair {
  const text = textFrom(situation, first, lexed);
  noteIfSwallowing(situation, text.last);
  const faults = [unquotedText(situation, first, text)];
  return { faults, spoils: 'value', ...passing(situation, text.last, text.mark) };
}

function readFaultyValue(
  situation: Situation,
  first: Token,
): { faults: Fault[]; last: Token; mark?: Span } {
  if (first.type === T.UNCLOSED_STRING) {
    const last = endOfBrokenString(situation, first);
    const [fault] = faultsOfToken(situation, first);
    noteIfSwallowing(situation, last);
    const spansLines = last !== first && fault.code === CODES['unclosed-string'];
    return {
      faults: [spansLines ? { ...fault, variant: 'severalLines', fix: undefined } : fault],
      last,
    };
  }
  if (isFaultyString(first)) {
    noteIfSwallowing(situation, first);
    return {
      faults: namingEdition(situation, first, faultsOfToken(situation, first)),
      last: first,
    };
  }
  const text = textFrom(situation, first);
  noteIfSwallowing(situation, text.last);
  return { ...text, faults: faultsOfText(situation, first, text) };
}

function faultsOfText(situation: Situation, first: Token, text: BareText): Fault[] {
  const span = spanOf(first, text.last);
  if (isNamedMistake(situation, first) && lastOfValue(situation, first) === first) {
    const faults = faultsOfToken(situation, first);
    if (text.mark === undefined && text.doubt === undefined) return faults;
    // The `3.` of `3.#x` is no number that lacks a digit.
    return [{ ...faults[0], fix: unquotedText(situation, first, text).fix }];
  }
  if (hexWordOf(situation.text(span), situation.edition))
    return [{ code: CODES['invalid-digit'], variant: 'hexWord', span }];
  if (isCloser(first) || first.type === T.COMMA || isSeparator(first))
    return [situation.malformed()];
  return [unquotedText(situation, first, text)];
}

/** The token that ends a string which was meant to go on over several lines; else its opening. */
function endOfBrokenString(situation: Situation, opening: Token): Token {
  const { lookahead, memory } = situation;
  const { text } = lookahead.source;
  const quote = openingAt(situation.edition, text, opening.start)?.quote;
  let last = opening;
  for (let lines = 0; lines < LONGEST_BROKEN_STRING; lines++) {
    const first = lookahead.contentAt(last.end);
    if (first.type === T.EOF || memory.brackets.isBarrier(first) || lookahead.separatorAfter(first))
      break;
    last = lookahead.lastOnLine(first);
    // A closing quote opens a string that holds nothing but the end of the line.
    const closer =
      last.type === T.UNCLOSED_STRING ? openingAt(situation.edition, text, last.start) : undefined;
    if (closer && closer.quote === quote && endsValue(lookahead.tokenAt(closer.end))) return last;
    if (lookahead.edition.strings.has(first.type) || isFaultyString(first)) break;
  }
  return opening;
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
  if (situation.isInObject)
    return isSeparator(next) || hexWordOf(situation.text(token), situation.edition) !== undefined;
  return (
    lookahead.edition.valueStarts.has(token.type) || (isOpener(token) && !touch(previous, token))
  );
}

function repairMissingComma(situation: Situation): YiniRepair {
  const { token, previous, lookahead, memory } = situation;
  const wasSwallowed =
    memory.swallowedTo !== undefined &&
    lookahead.contentAt(memory.swallowedTo).start === token.start;
  memory.swallowedTo = undefined;
  const fault = {
    code: CODES[situation.isInObject ? 'missing-comma-in-object' : 'missing-comma-in-list'],
    span: token,
    fix:
      situation.isAtLineStart || isInserted(previous)
        ? undefined
        : insert(previous.end, situation.edition.spelt.COMMA),
  };
  const isKnownItem = token.start < (memory.itemsTo ?? 0);
  if (isWord(previous, lookahead) && !situation.isInObject && !isOpener(token) && !isKnownItem) {
    const text = textFrom(situation, token);
    // `[0 0 * * *]` lacks quotes, not commas.
    if (!isRunOfValues(situation, token, text.last)) {
      const faults = [{ ...fault, fix: quotingText(situation, previous, text) }];
      return { faults, spoils: 'value', ...passing(situation, text.last, text.mark) };
    }
    memory.itemsTo = text.last.end;
  }
  return { faults: wasSwallowed ? [] : [fault], spoils: 'value', insert: [T.COMMA] };
}

/** `a = 1,` as in JSON, or `a = 1, 2` as in INI. */
function repairCommaAfterMember(situation: Situation): YiniRepair {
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
  else if (isWord(previous, lookahead) && !lookahead.edition.valueStarts.has(next.type)) {
    return repairText(situation, previous, last);
  } else if (!endsLine(next) && !isInserted(previous) && !situation.isInside('operand')) {
    const { OPEN_BRACKET, CLOSE_BRACKET } = situation.edition.spelt;
    const text = textFrom(situation, token, last);
    const list = replace(values, OPEN_BRACKET + situation.text(values) + CLOSE_BRACKET);
    if (isWord(previous, lookahead) && !isRunOfValues(situation, next, last))
      fault = { ...fault, fix: unquotedText(situation, previous, text).fix };
    else if (text.doubt === undefined && text.mark === undefined) fault = { ...fault, fix: list };
  }
  return { faults: [fault], spoils: 'value', skipTo: last.end };
}
