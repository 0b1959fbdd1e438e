// Adding to and removing from lists and objects.
import { indentAt, lineBreakOf, removeLines } from '../../core/text/lines';
import type { Source, Span } from '../../core/text/source';
import { insert, remove, replace, type TextEdit } from '../../core/text/text-edit';
import { CODES } from '../codes';
import type { Edition } from '../edition';
import type { LogicalLines } from '../places/logical-lines';
import {
  endsInBlock,
  type CollectionNode,
  type Member,
  type ValueNode,
} from '../places/statements';
import { Speller } from '../write/speller';

export interface Page {
  readonly source: Source;
  readonly lines: LogicalLines;
  readonly edition: Edition;
}

/** Writes an entry that starts in a column of a line with that indentation. */
export type EntryWriter = (indent: string, column: number) => string;

/** Adds a last entry, laid out like the one before it. The edits have LF line breaks. */
export function appendEntry(
  page: Page,
  collection: CollectionNode,
  step: string,
  write: EntryWriter,
): TextEdit[] {
  const { source, lines } = page;
  const { entries, commas, inside } = collection;
  const { separator, fitsLine } = page.edition.meanings.usage[collection.kind];
  const last = entries.at(-1);
  if (last === undefined) return [fillEmpty(page, collection, step, write)];

  const trailingComma = commas[entries.length - 1];
  const commaBefore = commas[entries.length - 2];
  const firstLine = lines.at(last.start);
  const lastLine = lines.at((trailingComma ?? last).end);
  const isOnOpenersLine =
    firstLine.code.start <= collection.start &&
    (inside !== undefined || firstLine.code.start < collection.start);
  const indent = indentAt(source, firstLine.start);

  if (collection.end > lastLine.end) {
    const own = isOnOpenersLine ? ' '.repeat(entries[0].start - firstLine.start) : indent;
    const unblocked = collection.kind === 'list' ? withRoomForComma(page, last) : [];
    const isCommaFirst =
      commaBefore?.start === firstLine.code.start || (endsInBlock(last) && unblocked.length === 0);
    if (isCommaFirst && !trailingComma && separator !== '') {
      return [
        insert(
          lastLine.end,
          `\n${own}${separator} ${write(own, own.length + separator.length + 1)}`,
        ),
      ];
    }
    const line = insert(
      lastLine.end,
      `\n${own}${write(own, own.length)}${trailingComma ? separator : ''}`,
    );
    return trailingComma ? [line] : [...unblocked, insert(last.end, separator), line];
  }
  if (
    !fitsLine ||
    (firstLine.code.start === last.start && !isOnOpenersLine && inside !== undefined)
  ) {
    return [insert(last.end, `${separator}\n${indent}${write(indent, indent.length)}`)];
  }
  const comma = commaBefore?.end === last.start ? separator : `${separator} `;
  return [insert(last.end, comma + write(indent, indent.length))];
}

/**
 * 6.4, 13.6 Where a comma may neither follow a command string nor begin a line, only the last item can
 * be one. It becomes a string of another kind before it gets a successor.
 */
function withRoomForComma({ source, edition }: Page, item: Member | ValueNode): TextEdit[] {
  const speller = Speller.of(edition);
  const mayLead = edition.verdictOf(CODES['comma-starts-line'], 'lenient') !== 'error';
  if (item.kind !== 'scalar' || !endsInBlock(item) || mayLead) return [];
  if (speller.mayFollowBlock(edition.meanings.usage.list.separator)) return [];
  const block = item.operands[item.operands.length - 1];
  const string = speller.string(edition.textOf(source.text, block));
  return string === undefined ? [] : [replace(block, string)];
}

function fillEmpty(
  { source, lines }: Page,
  collection: CollectionNode,
  step: string,
  write: EntryWriter,
): TextEdit {
  const inside = collection.inside as Span;
  const indent = indentAt(source, collection.start);
  const closersLine = lines.at(inside.end);
  if (closersLine.start > collection.start) {
    return insert(
      closersLine.start,
      `${indent}${step}${write(indent + step, indent.length + step.length)}\n`,
    );
  }
  const padding = collection.kind === 'object' ? ' ' : '';
  const comments = source.slice(inside).trim();
  return replace(
    inside,
    `${padding}${comments && `${comments} `}${write(indent, indent.length)}${padding}`,
  );
}

/** Removes an entry and one comma. An entry on lines of its own takes its comments with it. */
export function removeEntry(page: Page, collection: CollectionNode, index: number): TextEdit[] {
  const { source, lines } = page;
  const { entries, commas } = collection;
  const entry = entries[index];
  const [firstLine, lastLine] = [lines.at(entry.start), lines.at(entry.end)];
  const isOnItsLines = (comma: Span | undefined): boolean =>
    comma !== undefined && comma.start >= firstLine.start && comma.end <= lastLine.end;
  const [after, before] = [commas[index], commas[index - 1]];
  const comma: Span | undefined = [after, before].find(isOnItsLines) ?? after ?? before;
  const joined =
    comma && isOnItsLines(comma)
      ? { start: Math.min(entry.start, comma.start), end: Math.max(entry.end, comma.end) }
      : entry;
  const commaApart = comma && !isOnItsLines(comma) ? [remove(comma)] : [];

  if (firstLine.code.start === joined.start && lastLine.code.end === joined.end) {
    return [
      removeLines(source, { start: lines.startWithComments(entry.start), end: lastLine.end }),
      ...commaApart,
    ];
  }
  const { inside } = collection;
  if (inside && entries.length === 1 && source.slice(inside).trim() === source.slice(joined))
    return [remove(inside)];

  // 6.4 The closer may not move up to the line on which a command string ends.
  const previous = entries.at(-2);
  const isLastAfterBlock = index === entries.length - 1 && previous && endsInBlock(previous);
  if (isLastAfterBlock && previous.end > firstLine.start && collection.end <= lastLine.end)
    return [
      replace(joined, lineBreakOf(source.text) + indentAt(source, collection.start)),
      ...commaApart,
    ];

  // The blanks go that would otherwise stand twice, or at the end of the line.
  const isFollowed =
    comma === after && lastLine.code.end > joined.end && index < entries.length - 1;
  const blanksAfter = /[ \t]*/y;
  blanksAfter.lastIndex = joined.end;
  blanksAfter.test(source.text);
  let { start } = joined;
  while (!isFollowed && start > firstLine.code.start && ' \t'.includes(source.text[start - 1]))
    start--;
  return [remove({ start, end: isFollowed ? blanksAfter.lastIndex : joined.end }), ...commaApart];
}
