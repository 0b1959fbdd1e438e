// Recovery where the name of a member, or the separator after it, should stand.
import type { Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { endsLine, isCloser, isOpener, isSeparator } from '../lookahead';
import { T } from '../edition';
import { repairColon } from './foreign/colons';
import { withoutCurlyQuotes } from './literals/faulty-strings';
import { adviceOnToken } from './literals/faulty-tokens';
import { lastOfValue, noteIfSwallowing } from './runs';
import { spanOf, type Advice, type YiniRepair, type Situation } from './situation';
import { lastOnLine } from './line-ahead';

/** `first` is the token at fault, or the one before it if the parser took that for the whole name. */
export function repairName(situation: Situation, first: Token): YiniRepair {
  const { token, lookahead } = situation;
  const missingName = first === token ? [T.NAME] : [];
  if (first === token && isSeparator(token)) return { spoils: 'name', insert: [T.NAME] };
  if (situation.is('colon-assignment')) return repairColon(situation, first, token);

  const stopsName = (next: Token): boolean =>
    isSeparator(next) ||
    ((isOpener(next) || isCloser(next)) && !isIndex(situation, next)) ||
    (situation.isInObject && next.type === T.COMMA);
  if (endsLine(token) || stopsName(token)) return repairMissingSeparator(situation, first);
  const last = lastOnLine(lookahead, token, stopsName);
  const isName = !isOpener(first) && isSeparator(lookahead.tokenAt(last.end));
  if (!isName) return repairMissingSeparator(situation, first);

  const name = spanOf(first, last);
  const advice = situation.is('invalid-name')
    ? adviceOnName(situation, name)
    : adviceOnToken(situation);
  const separator = lookahead.tokenAt(last.end);
  const isJsonMember =
    separator.type === T.COLON &&
    !situation.container &&
    !situation.is('invisible-character') &&
    !situation.edition.hasRule('colonList');
  if (!isJsonMember) return { advice, spoils: 'name', skipTo: last.end, insert: missingName };

  // `"k": 1,` is one mistake, a member of JSON, so its one fix covers the name, the colon and the comma.
  const {
    advice: { fix: rest } = {},
    skipTo,
    insert = [],
  } = repairColon(situation, name, separator);
  const fix =
    advice.fix && rest?.start === advice.fix.end
      ? replace(spanOf(advice.fix, rest), advice.fix.text + rest.text)
      : undefined;
  const variant = advice.variant === 'quoted' ? 'json' : 'colon';
  return {
    advice: { ...advice, ...(situation.is('invalid-name') && { variant }), fix },
    spoils: 'name',
    skipTo,
    insert: [...missingName, ...insert],
  };
}

/** The brackets of `items[0] = 1` are part of the name. */
function isIndex({ container }: Situation, { type }: Token): boolean {
  return container === undefined && (type === T.OPEN_BRACKET || type === T.CLOSE_BRACKET);
}

/** For a name that needs backticks. */
export function adviceOnName(situation: Situation, span: Span): Advice {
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
    end: span.end,
    variant: isQuoted ? 'quoted' : text.includes('.') ? 'dotted' : undefined,
    fix: name === undefined ? undefined : replace(span, name),
  };
}

/** A name with no `=` or `:` after it, or no name at all. */
function repairMissingSeparator(situation: Situation, first: Token): YiniRepair {
  const { token, isInObject } = situation;
  const hasName = first !== token;
  const separator = isInObject ? T.COLON : T.EQUALS;
  const isCutShort = endsLine(token) || (isInObject && (token.type === T.COMMA || isCloser(token)));
  const last = hasName && isCutShort ? first : lastOfValue(situation, token);
  const lead = hasName ? [separator] : [T.NAME, separator];
  noteIfSwallowing(situation, last);

  const advice = adviceOnSeparator(situation, first, isOpener(token) ? token : last);
  // A list or object is read on, since it may span lines and have faults of its own.
  if (isOpener(token)) return { advice, spoils: 'name', insert: lead };
  if (!hasName && !isInObject) return { advice, skipTo: last.end };
  const mayBeHeader = last === first && situation.is('malformed-line', 'missingEquals');
  return { advice, mayBeHeader, spoils: 'name', skipTo: last.end, insert: [...lead, T.RAW_STRING] };
}

function adviceOnSeparator(situation: Situation, first: Token, last: Token): Advice | undefined {
  const { token, edition } = situation;
  const gap = { start: first.end, end: token.start };
  if (situation.is('malformed-line', 'missingEqualsBeforeValue'))
    return { fix: replace(gap, ` ${edition.spelt.EQUALS} `) };
  if (situation.is('malformed-line', 'missingColon')) {
    const isOneValue = isOpener(token) ? gap.start < gap.end : token.end === last.end;
    const isFixable = isOneValue && edition.valueStarts.has(token.type);
    return { fix: isFixable ? replace(gap, `${edition.spelt.COLON} `) : undefined };
  }
  if (situation.is('malformed-line', 'strayCloser')) return {};
  return situation.is('malformed-line') ? { end: last.end } : undefined;
}
