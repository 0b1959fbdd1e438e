import { nearest } from '../core/text/nearest';
import { printable } from '../core/text/printable';

export const SCREEN_WIDTH = 80;

/** A path or an argument, safe to echo. */
export function quoted(text: string): string {
  return `"${printable(text)}"`;
}

/** `1 error`, `2 errors` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b or c` */
export function oneOf(choices: readonly string[]): string {
  return choices.join(', ').replace(/, (?!.*, )/, ' or ');
}

/** Asks after the nearest of the known words; with none close, gives the fallback. */
export function suggestion(word: string, known: readonly string[], fallback: string): string {
  const meant = nearest(word, known);
  return meant === undefined ? fallback : `did you mean ${meant}?`;
}

/** Lines of cells, each column padded to its widest cell. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  const widths = rows[0].map((_, column) => widthOf(column));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Breaks prose between words, to fit a terminal. */
export function wrapped(prose: string, width = SCREEN_WIDTH): string {
  return prose.replace(new RegExp(`(.{1,${width}})(?: |$)`, 'g'), '$1\n').trimEnd();
}
