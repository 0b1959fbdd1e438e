// Recovery from members as YAML and JSON write them: a colon, and perhaps items below it.
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { remove, replace } from '../../../core/text/text-edit';
import { T } from '../../edition';
import { endsLine, isOpener } from '../../lookahead';
import { isFaultyString } from '../literals/faulty-strings';
import { editionWithColons } from './other-editions';
import { isRunOfValues, quotingText } from '../literals/unquoted';
import { lastOfValue, passing, textFrom } from '../runs';
import { isWord, spanOf, type Advice, type Situation, type YiniRepair } from '../situation';
import { yamlListAt } from './yaml-lists';
import { lastOnLine, lateValueAt } from '../line-ahead';

/** `host: x`, as in YAML, or the old list `hosts: "a", "b"`. The parser has yet to take the colon. */
export function repairColon(situation: Situation, name: Span, colon: Token): YiniRepair {
  const { lookahead, edition } = situation;
  const { EQUALS, OPEN_BRACKET, CLOSE_BRACKET } = edition.spelt;
  const details = { name: situation.text(name) };
  const first = lookahead.tokenAt(colon.end);
  if (first.type === T.EQUALS)
    return { advice: { details, fix: remove(colon) }, spoils: 'value', skipTo: colon.end };

  const hasName = name.start < name.end;
  const separator = { start: hasName ? name.end : colon.start, end: first.start };
  const list = endsLine(first) ? yamlListAt(lookahead, colon.end) : undefined;
  const last = list ?? lastOfColonValue(situation, colon);
  const repair = (detail: Advice, skipTo = last.end): YiniRepair => ({
    advice: { details, ...detail },
    spoils: 'value',
    skipTo,
    insert: [T.EQUALS],
  });
  const withValue = (text: string | undefined, end = last): Advice['fix'] =>
    text === undefined ? undefined : replace(spanOf(separator, end), ` ${EQUALS} ${text}`);
  const soundElsewhere = (): Advice => {
    const other = editionWithColons(situation);
    return other === undefined
      ? {}
      : { variant: 'otherEdition', details: { ...details, edition: other } };
  };

  if (list) {
    const detail = { variant: 'yamlList', fix: withValue(list.spelling) };
    return { ...repair(detail), ...passing(situation, list, list.mark) };
  }
  if (last === colon) return repair({ variant: hasName ? 'block' : undefined });
  if (endsLine(first)) return repair({ variant: 'colonList' });
  if (isOpener(first)) {
    const end = lastOfValue(situation, first);
    // A lone comma at the end comes from JSON, not from a list.
    if (
      end.type === T.COMMA &&
      lookahead.tokenAt(first.end).start < end.start &&
      situation.memory.brackets.isClosed(first)
    )
      return repair(
        { fix: withValue(situation.text({ start: first.start, end: end.start }), end) },
        end.end,
      );
    return repair({ ...soundElsewhere(), fix: replace(separator, ` ${EQUALS} `) }, colon.end);
  }

  const value = situation.text(spanOf(first, last));
  const isLiteral = edition.valueStarts.has(first.type);
  const next = lookahead.tokenAt(first.end);
  const isText =
    isWord(first, lookahead) && next.end < last.end && !isRunOfValues(situation, first, last);
  if (isLiteral && next.type === T.COMMA && !isText) {
    if (next.end === last.end) return repair({ fix: withValue(situation.text(first)) });
    return repair({ variant: 'colonList', fix: withValue(OPEN_BRACKET + value + CLOSE_BRACKET) });
  }
  if ((isLiteral && first.end === last.end) || edition.strings.has(first.type))
    return repair({ ...soundElsewhere(), fix: withValue(value) });
  if (isFaultyString(first)) return repair({});

  const text = textFrom(situation, first);
  // An old list may go on over further lines, which are no part of a text.
  if (text.mark === undefined && last.end > lastOnLine(lookahead, first).end) return repair({});
  const fix = withValue(quotingText(situation, first, text)?.text, text.last);
  return { ...repair({ fix }), ...(text.mark && passing(situation, text.last, text.mark)) };
}

/** The last token of what follows a colon, over the further lines of an old list. */
function lastOfColonValue(situation: Situation, colon: Token): Span {
  const { lookahead } = situation;
  let last = lastOnLine(lookahead, colon);
  while (last === colon || last.type === T.COMMA) {
    const next = lateValueAt(lookahead, last.end);
    if (next === undefined) break;
    last = lastOfValue(situation, next);
  }
  return last;
}
