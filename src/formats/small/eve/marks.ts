import { T } from '../../../../generated/eve/grammar';
import { WORDS } from '../../../../generated/eve/meanings';
import type { Token } from '../../../core/engine/contract';

/** What may stand before the name of a flag or a definer, by the token type of the whole. */
export function marksOf(kind: number): readonly string[] {
  return kind === T.FLAG_NAME ? WORDS.FLAG_MARK : WORDS.DEFINER_MARK;
}

/** The name of a flag or a definer: what follows the longest mark that leaves one. */
export function withoutMark(text: string, { type, start, end }: Token): string {
  const marks = marksOf(type);
  if (marks.length === 1) return text.slice(start + marks[0].length, end);
  const fitting = marks.filter((mark) => start + mark.length < end && text.startsWith(mark, start));
  return text.slice(start + Math.max(0, ...fitting.map(({ length }) => length)), end);
}
