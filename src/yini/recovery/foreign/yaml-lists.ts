// A list as YAML writes it, an item to a line. However many lines it has, it is one mistake.
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { T } from '../../edition';
import { endsLine, isSeparator, type Lookahead } from '../../lookahead';
import { Speller } from '../../write/speller';

const YAML_ITEM = '-';

export interface YamlList extends Span {
  /** The same list in YINI, if each item is a plain value and no comment would be lost. */
  readonly spelling: string | undefined;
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
  // A line that is indented deeper goes on with the item above it.
  for (
    let line = first;
    line.type !== T.EOF && (isItem(line) || indentOf(line) > indentOf(first));
    line = lookahead.contentAt(end)
  ) {
    const last = lookahead.lastOnLine(line);
    const isPlain =
      isItem(line) &&
      indentOf(line) === indentOf(first) &&
      source.text.slice(end, line.start).trim() === '';
    items.push(isPlain ? itemOf(lookahead, lookahead.tokenAt(line.end), last) : undefined);
    end = last.end;
  }
  const { OPEN_BRACKET, COMMA, CLOSE_BRACKET } = edition.spelt;
  const spelling = items.includes(undefined)
    ? undefined
    : OPEN_BRACKET + items.join(`${COMMA} `) + CLOSE_BRACKET;
  return { start: first.start, end, spelling };
}

function itemOf(lookahead: Lookahead, first: Token, last: Token): string | undefined {
  const { source, edition } = lookahead;
  if (endsLine(first) || lookahead.lastOnLine(first, isSeparator).end < last.end) return undefined;
  const text = source.text.slice(first.start, last.end);
  if (edition.valueStarts.has(first.type)) return first.end === last.end ? text : undefined;
  const isWord = [T.NAME, T.BARE_TEXT, T.URL].some((type) => type === first.type);
  return isWord ? Speller.of(edition).string(text) : undefined;
}
