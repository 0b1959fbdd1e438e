// Edits among the comma-separated members of a list or object that stands between two brackets.
import type { Outline } from '../../../core/editing/outline';
import type { Source, Span } from '../../../core/text/source';
import { insert, remove, type TextEdit } from '../../../core/text/text-edit';

/** A member from its key, if it has one, to the end of its value. */
export function wholeOf({ key, span }: Outline): Span {
  return { start: Math.min((key ?? span).start, span.start), end: span.end };
}

function membersOf(parent: Outline): Outline[] {
  return [...(parent.children?.values() ?? [])];
}

/** Adds a last member, set off as the last two are from each other. */
export function appendMember(
  source: Source,
  parent: Outline,
  text: string,
  usualComma = ', ',
): TextEdit {
  const [last, before] = membersOf(parent).slice(-2).map(wholeOf).reverse();
  if (last === undefined) return insert(parent.span.start + 1, text);
  const gap = before && source.text.slice(before.end, last.start);
  return insert(last.end, (gap?.trim() === ',' ? gap : usualComma) + text);
}

/** Removes a member and one comma. */
export function removeMember(parent: Outline, member: Outline): TextEdit {
  const members = membersOf(parent);
  const index = members.indexOf(member);
  const { start, end } = wholeOf(member);
  if (index + 1 < members.length) return remove({ start, end: wholeOf(members[index + 1]).start });
  if (index > 0) return remove({ start: members[index - 1].span.end, end });
  return remove({ start: parent.span.start + 1, end: parent.span.end - 1 });
}
