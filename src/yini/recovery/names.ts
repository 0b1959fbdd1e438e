// Recovery where the name of a member, or the separator after it, should stand.
import type { Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { endsLine, isCloser, isOpener, isPlus, isSeparator, touch } from '../lookahead';
import { T } from '../edition';
import { repairColon } from './foreign/colons';
import { withoutCurlyQuotes } from './literals/faulty-strings';
import { faultsOfToken, isFaultyBacktickedName } from './literals/faulty-tokens';
import { lastOfValue, noteIfSwallowing } from './runs';
import { spanOf, type YiniRepair, type Situation } from './situation';

/** `first` is the token at fault, or the one before it if the parser took that for the whole name. */
export function repairName(situation: Situation, first: Token): YiniRepair {
  const { token, lookahead } = situation;
  const missingName = first === token ? [T.NAME] : [];
  if (first === token && isSeparator(token)) {
    return { faults: [situation.malformed('missingName')], spoils: 'name', insert: [T.NAME] };
  }
  if (token.type === T.COLON) return repairColon(situation, first, token);

  const stopsName = (next: Token): boolean =>
    isSeparator(next) ||
    ((isOpener(next) || isCloser(next)) && !isIndex(situation, next)) ||
    (situation.isInObject && next.type === T.COMMA);
  if (endsLine(token) || stopsName(token)) return repairMissingSeparator(situation, first);
  const last = lookahead.lastOnLine(token, stopsName);
  const isName = !isOpener(first) && isSeparator(lookahead.tokenAt(last.end));
  if (!isName) return repairMissingSeparator(situation, first);

  const faults = nameFaults(situation, first, last);
  const separator = lookahead.tokenAt(last.end);
  const isJsonMember =
    separator.type === T.COLON &&
    !situation.container &&
    faults.length === 1 &&
    !situation.edition.hasRule('colonList');
  if (isJsonMember)
    return withColon(situation, faults[0], spanOf(first, last), separator, missingName);
  return { faults, spoils: 'name', skipTo: last.end, insert: missingName };
}

/** `"k": 1,` is one mistake, a member of JSON, so its one fix covers the name, the colon and the comma. */
function withColon(
  situation: Situation,
  fault: Fault,
  name: Span,
  colon: Token,
  lead: number[],
): YiniRepair {
  const { faults: [{ fix: rest }] = [], skipTo, insert = [] } = repairColon(situation, name, colon);
  const fix =
    fault.fix && rest?.start === fault.fix.end
      ? replace(spanOf(fault.fix, rest), fault.fix.text + rest.text)
      : undefined;
  const variant =
    fault.code === CODES['invalid-name']
      ? fault.variant === 'quoted'
        ? 'json'
        : 'colon'
      : fault.variant;
  return {
    faults: [{ ...fault, variant, fix }],
    spoils: 'name',
    skipTo,
    insert: [...lead, ...insert],
  };
}

/** The brackets of `items[0] = 1` are part of the name. */
function isIndex({ container }: Situation, { type }: Token): boolean {
  return container === undefined && (type === T.OPEN_BRACKET || type === T.CLOSE_BRACKET);
}

function nameFaults(situation: Situation, first: Token, last: Token): Fault[] {
  if (isFaultyBacktickedName(situation, first)) return faultsOfToken(situation, first);
  if (hasInvisibleGap(situation)) return [];
  if (isPlus(last) && first !== last) return [situation.malformed(undefined, last)];
  return [invalidName(situation, spanOf(first, last))];
}

/** Whether invisible characters, which are reported as such, are all that split a name in two. */
export function hasInvisibleGap({ lookahead, previous, token }: Situation): boolean {
  const gap = lookahead.scanner(previous.end).next();
  return (
    lookahead.edition.names.has(previous.type) &&
    gap.type === T.INVISIBLE_CHARACTERS &&
    gap.end === token.start
  );
}

export function invalidName(situation: Situation, span: Span): Fault {
  const text = situation.text(span);
  const { edition, lookahead } = situation;
  const token = lookahead.tokenAt(span.start);
  const isQuoted =
    token.end === span.end && (token.type === T.RAW_STRING || token.type === T.CURLY_STRING);
  const unquoted = (): string =>
    token.type === T.CURLY_STRING
      ? withoutCurlyQuotes(text, edition)
      : edition.textOf(lookahead.source.text, token);
  const name = situation.speller.name(isQuoted ? unquoted() : text);
  return {
    code: CODES['invalid-name'],
    span,
    variant: isQuoted ? 'quoted' : text.includes('.') ? 'dotted' : undefined,
    fix: name === undefined ? undefined : replace(span, name),
  };
}

/** A name with no `=` or `:` after it, or no name at all. */
function repairMissingSeparator(situation: Situation, first: Token): YiniRepair {
  const { token, lookahead, isInObject } = situation;
  const hasName = first !== token;
  const separator = isInObject ? T.COLON : T.EQUALS;
  const isCutShort = endsLine(token) || (isInObject && (token.type === T.COMMA || isCloser(token)));
  const last = hasName && isCutShort ? first : lastOfValue(situation, token);
  const lead = hasName ? [separator] : [T.NAME, separator];
  noteIfSwallowing(situation, last);

  const repair = (faults: Fault[]): YiniRepair => {
    // A list or object is read on, since it may span lines and have faults of its own.
    if (isOpener(token)) return { faults, spoils: 'name', insert: lead };
    const isWholeLine = !hasName && !isInObject;
    if (isWholeLine) return { faults, skipTo: last.end };
    return { faults, spoils: 'name', skipTo: last.end, insert: [...lead, T.RAW_STRING] };
  };

  if (isFaultyBacktickedName(situation, first) || first.type === T.UNCLOSED_TRIPLE_STRING) {
    return repair(faultsOfToken(situation, first));
  }
  const span = spanOf(first, isOpener(token) ? token : last);
  if (!hasName && lookahead.edition.valueStarts.has(token.type)) {
    return repair([situation.malformed(isInObject ? undefined : 'valueWithoutName', span)]);
  }
  if (!hasName) return repair([situation.malformed(undefined, span)]);
  const gap = { start: first.end, end: token.start };
  const isOneValue =
    lookahead.edition.valueStarts.has(token.type) &&
    (token.end === last.end || (isOpener(token) && !touch(first, token)));
  if (isInObject) {
    const fix = isOneValue ? replace(gap, `${situation.edition.spelt.COLON} `) : undefined;
    return repair([{ ...situation.malformed('missingColon', first), fix }]);
  }
  if (!isOneValue) {
    return { ...repair([situation.malformed('missingEquals', span)]), mayBeHeader: last === first };
  }
  return repair([
    {
      ...situation.malformed('missingEqualsBeforeValue'),
      fix: replace(gap, ` ${situation.edition.spelt.EQUALS} `),
    },
  ]);
}
