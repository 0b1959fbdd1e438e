// What stands around an offset on its line and on the lines next to it.
import type { Source } from '../../core/text/source';
import { isBlank, trimmed } from '../../core/text/spans';

/** The blanks that open the line of an offset. */
export function indentAt(source: Source, offset: number): string {
  const { start } = source.lineAt(offset);
  let end = start;
  while (isBlank(source.text[end])) end++;
  return source.slice({ start, end });
}

/** Whether there is a line of that number, and it has nothing but blanks. */
export function isEmptyLine(source: Source, number: number): boolean {
  if (number < 1 || number > source.lineCount) return false;
  const { start, end } = trimmed(source.text, source.line(number));
  return start === end;
}
