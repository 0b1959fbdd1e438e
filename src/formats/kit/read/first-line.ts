// For telling a format by its content.
import type { Grammar } from '../../../core/engine/contract';
import { Scanner } from '../../../core/engine/table/scanner';

/** The type of the token that a line starts with. */
export function firstTypeIn({ tables }: Grammar, line: string): number {
  return new Scanner(tables.lexer, line, 0).scan();
}

/** The first line that is neither empty nor a comment, trimmed. */
export function firstContentLine(text: string, ...commentMarks: string[]): string {
  for (const [line] of text.matchAll(/\S.*/g))
    if (!commentMarks.some((mark) => line.startsWith(mark))) return line.trimEnd();
  return '';
}
