// A list as YAML writes it, an item to a line. However many lines it has, it is one mistake.
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { T } from '../../edition';
import { endsLine, isOpenEnded, isSeparator, type Lookahead } from '../../lookahead';
import { bareTextAt, type BareText } from '../literals/bare-text';
import { Speller } from '../../write/speller';
import { lastOnLine } from '../line-ahead';

const YAML_ITEM = '-';

export interface YamlList extends Span {
  /** The same list in YINI, if each item is a plain value and no comment would be lost. */
  readonly spelling: string | undefined;
  /** The first mark of a comment that stands in the text of an item. */
  readonly mark: Span | undefined;
}

/** The list that starts with the next content after an offset, if one does. */
export function yamlListAt(lookahead: Lookahead, offset: number): YamlList | undefined {
  const { source, edition } = lookahead;
  const indentOf = ({ start }: Token): number => start - source.lineAt(start).start;
  const isItem = (token: Token): boolean => source.slice(token) === YAML_ITEM;
  const first = lookahead.contentAt(offset);
  if (!isItem(first)) return undefined;

  const items: (string | undefined)[] = [];
  let end = offset;
  let mark: Span | undefined;
  // A line that is indented deeper goes on with the item above it.
  for (
    let line = first;
    line.type !== T.EOF && (isItem(line) || indentOf(line) > indentOf(first));
    line = lookahead.contentAt(end)
  ) {
    const value = lookahead.tokenAt(line.end);
    const text = startsText(lookahead, value) ? bareTextAt(lookahead, value, false) : undefined;
    const last = text?.mark ? text.last : lastOnLine(lookahead, line);
    mark ??= text?.mark;
    const isPlain =
      isItem(line) &&
      indentOf(line) === indentOf(first) &&
      source.text.slice(end, line.start).trim() === '';
    items.push(isPlain ? itemOf(lookahead, value, last, text) : undefined);
    end = last.end;
  }
  const { OPEN_BRACKET, COMMA, CLOSE_BRACKET } = edition.spelt;
  const spelling = items.includes(undefined)
    ? undefined
    : OPEN_BRACKET + items.join(`${COMMA} `) + CLOSE_BRACKET;
  return { start: first.start, end, spelling, mark };
}

function startsText({ edition }: Lookahead, token: Token): boolean {
  return !endsLine(token) && !isOpenEnded(token) && !edition.valueStarts.has(token.type);
}

function itemOf(
  lookahead: Lookahead,
  first: Token,
  last: Token,
  text: BareText | undefined,
): string | undefined {
  const { source, edition } = lookahead;
  if (endsLine(first) || text?.doubt !== undefined) return undefined;
  const written = source.text.slice(first.start, last.end);
  if (edition.valueStarts.has(first.type)) return first.end === last.end ? written : undefined;
  const isWord = [T.NAME, T.BARE_TEXT, T.URL].some((type) => type === first.type);
  const isMember = text?.mark
    ? written.includes(`${edition.spelt.COLON} `)
    : lastOnLine(lookahead, first, isSeparator).end < last.end;
  const isWhole = text?.last.end === last.end;
  return isWord && isWhole && !isMember ? Speller.of(edition).string(written) : undefined;
}
