/** The first line that is neither empty nor a comment, trimmed. For telling a format by its content. */
export function firstContentLine(text: string, ...commentMarks: string[]): string {
  for (const [line] of text.matchAll(/\S.*/g))
    if (!commentMarks.some((mark) => line.startsWith(mark))) return line.trimEnd();
  return '';
}
