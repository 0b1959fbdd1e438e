// Recovery where the name of a member, or the separator after it, should stand.
import { isInserted, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { endsLine, isCloser, isOpener, isPlus, isSeparator, touch } from './lookahead';
import { spellName, spellString } from '../write/spelling';
import { T } from '../syntax';
import { isFaultyBacktickedName, isFaultyString, faultsOfToken } from './faulty-tokens';
import { lastOfValue, noteIfSwallowing } from './runs';
import { spanOf, type Mend, type Situation } from './situation';

/** `first` is the token at fault, or the one before it if the parser took that for the whole name. */
export function mendName(situation: Situation, first: Token): Mend {
  const { token, lookahead } = situation;
  const missingName = first === token ? [T.NAME] : [];
  if (first === token && isSeparator(token)) {
    return { faults: [situation.malformed('missingName')], spoils: 'name', insert: [T.NAME] };
  }
  if (token.type === T.COLON) return mendColon(situation, first);

  const stopsName = (next: Token): boolean =>
    isSeparator(next) ||
    ((isOpener(next) || isCloser(next)) && !isIndex(situation, next)) ||
    (situation.isInObject && next.type === T.COMMA);
  if (endsLine(token) || stopsName(token)) return mendMissingSeparator(situation, first);
  const last = lookahead.lastOnLine(token, stopsName);
  const isName = !isOpener(first) && isSeparator(lookahead.tokenAt(last.end));
  if (!isName) return mendMissingSeparator(situation, first);

  return {
    faults: nameFaults(situation, first, last),
    spoils: 'name',
    skipTo: last.end,
    insert: missingName,
  };
}

/** The brackets of `items[0] = 1` are part of the name. */
function isIndex({ container }: Situation, { type }: Token): boolean {
  return container === undefined && (type === T.OPEN_BRACKET || type === T.CLOSE_BRACKET);
}

function nameFaults(situation: Situation, first: Token, last: Token): Fault[] {
  if (isFaultyBacktickedName(first)) return faultsOfToken(situation.lookahead, first);
  if (hasInvisibleGap(situation)) return [];
  if (isPlus(last) && first !== last) return [situation.malformed(undefined, last)];
  return [invalidName(situation, spanOf(first, last))];
}

/** Whether invisible characters, which are reported as such, are all that split a name in two. */
export function hasInvisibleGap({ lookahead, previous, token }: Situation): boolean {
  const gap = lookahead.scanner(previous.end).next();
  return (
    lookahead.syntax.names.has(previous.type) &&
    gap.type === T.INVISIBLE_CHARACTERS &&
    gap.end === token.start
  );
}

export function invalidName(situation: Situation, span: Span): Fault {
  const text = situation.text(span);
  const { type, end } = situation.lookahead.tokenAt(span.start);
  const isQuoted = end === span.end && (type === T.RAW_STRING || type === T.CURLY_STRING);
  const name = spellName(isQuoted ? text.slice(1, -1) : text);
  return {
    code: CODES['invalid-name'],
    span,
    variant: isQuoted ? 'quoted' : text.includes('.') ? 'dotted' : undefined,
    fix: name === undefined ? undefined : replace(span, name),
  };
}

/** `host: x`, as in YAML, or the old list `hosts: "a", "b"`. */
function mendColon(situation: Situation, name: Token): Mend {
  const { token: colon, lookahead } = situation;
  const fault = {
    code: CODES['colon-assignment'],
    span: colon,
    details: { name: situation.text(name) },
  };
  const first = lookahead.tokenAt(colon.end);
  if (first.type === T.EQUALS) {
    return { faults: [{ ...fault, fix: remove(colon) }], spoils: 'value', skipTo: colon.end };
  }
  const separator = { start: isInserted(name) ? colon.start : name.end, end: first.start };
  const last = lastOfColonValue(situation, colon);
  const mend = (detail: Partial<Fault>, skipTo = last.end): Mend => ({
    faults: [{ ...fault, ...detail }],
    spoils: 'value',
    skipTo,
    insert: [T.EQUALS],
  });
  if (last === colon) return mend({ variant: isInserted(name) ? undefined : 'block' });
  if (endsLine(first)) return mend({ variant: 'colonList' });
  if (isOpener(first)) return mend({ fix: replace(separator, ' = ') }, colon.end);

  const value = situation.text(spanOf(first, last));
  const isLiteral = lookahead.syntax.valueStarts.has(first.type);
  const next = lookahead.tokenAt(first.end);
  const withValue = (text: string): Fault['fix'] => replace(spanOf(separator, last), ` = ${text}`);
  if (isLiteral && next.type === T.COMMA) {
    // A lone comma at the end comes from JSON, not from a list.
    if (next.end === last.end) return mend({ fix: withValue(situation.text(first)) });
    return mend({ variant: 'colonList', fix: withValue(`[${value}]`) });
  }
  const isSound = (isLiteral && first.end === last.end) || lookahead.syntax.strings.has(first.type);
  return mend({
    fix: isFaultyString(first) ? undefined : withValue(isSound ? value : spellString(value)),
  });
}

/** The last token of what follows a colon, over the further lines of an old list. */
function lastOfColonValue(situation: Situation, colon: Token): Token {
  const { lookahead } = situation;
  let last = lookahead.lastOnLine(colon);
  while (last === colon || last.type === T.COMMA) {
    const next = lookahead.lateValueAt(last.end);
    if (next === undefined) break;
    last = lastOfValue(situation, next);
  }
  return last;
}

/** A name with no `=` or `:` after it, or no name at all. */
function mendMissingSeparator(situation: Situation, first: Token): Mend {
  const { token, lookahead, isInObject } = situation;
  const hasName = first !== token;
  const separator = isInObject ? T.COLON : T.EQUALS;
  const isCutShort = endsLine(token) || (isInObject && (token.type === T.COMMA || isCloser(token)));
  const last = hasName && isCutShort ? first : lastOfValue(situation, token);
  const lead = hasName ? [separator] : [T.NAME, separator];
  noteIfSwallowing(situation, last);

  const mend = (faults: Fault[]): Mend => {
    // A list or object is read on, since it may span lines and have faults of its own.
    if (isOpener(token)) return { faults, spoils: 'name', insert: lead };
    const isWholeLine = !hasName && !isInObject;
    if (isWholeLine) return { faults, skipTo: last.end };
    return { faults, spoils: 'name', skipTo: last.end, insert: [...lead, T.RAW_STRING] };
  };

  if (isFaultyBacktickedName(first) || first.type === T.UNCLOSED_TRIPLE_STRING) {
    return mend(faultsOfToken(lookahead, first));
  }
  const span = spanOf(first, isOpener(token) ? token : last);
  if (!hasName && lookahead.syntax.valueStarts.has(token.type)) {
    return mend([situation.malformed(isInObject ? undefined : 'valueWithoutName', span)]);
  }
  if (!hasName) return mend([situation.malformed(undefined, span)]);
  const gap = { start: first.end, end: token.start };
  const isOneValue =
    lookahead.syntax.valueStarts.has(token.type) &&
    (token.end === last.end || (isOpener(token) && !touch(first, token)));
  if (isInObject) {
    const fix = isOneValue ? replace(gap, ': ') : undefined;
    return mend([{ ...situation.malformed('missingColon', first), fix }]);
  }
  if (!isOneValue) {
    return { ...mend([situation.malformed('missingEquals', span)]), mayBeHeader: last === first };
  }
  return mend([{ ...situation.malformed('missingEqualsBeforeValue'), fix: replace(gap, ' = ') }]);
}
