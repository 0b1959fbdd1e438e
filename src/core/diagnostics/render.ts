import type { Diagnostic, Notice } from './diagnostic';
import { displayWidth } from '../text/display-width';
import { printable } from '../text/printable';
import type { Range, Source, Span } from '../text/source';

export interface RenderOptions {
  readonly fileName: string;
  /** Adds the escape sequences of a terminal. */
  readonly color?: boolean;
  /** `false` leaves out the closing `help:` line. */
  readonly help?: boolean;
}

/** A diagnostic about a file's data rather than its text has no range to show. */
export type Renderable = Omit<Diagnostic, 'range' | 'related'> & Partial<Diagnostic>;
export type AnyRenderable = Renderable | Notice;

const STYLES = {
  error: '1;31',
  warning: '1;33',
  notice: '1;32',
  gutter: '1;34',
  help: '1;36',
  message: '1',
};
type Paint = (style: keyof typeof STYLES, text: string) => string;

/** A longer line is shown as a window of this many characters. */
const WINDOW = 120;
/** How much of the window stands before the fault, unless the line ends sooner. */
const LEAD = 40;
const TAB = '    ';
const ELLIPSIS = '…';

/** A diagnostic as a person reads it, with no line break at its end. */
export function renderDiagnostic(
  diagnostic: AnyRenderable,
  source: Source,
  { fileName, color = false, help = true }: RenderOptions,
): string {
  const { severity, code, name, message, range } = diagnostic;
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const place = range ? `:${range.start.line}:${range.start.column}` : '';
  const lines = [
    paint(severity, `${severity}[${code.endsWith(name) ? code : `${code} ${name}`}]`) +
      paint('message', `: ${message}`),
    `${marginFor(range)}${paint('gutter', '-->')} ${printable(fileName)}${place}`,
  ];
  if (range && source.text !== '') {
    lines.push(...excerpt(source, range, { severity, label: labelOf(diagnostic), paint }));
  }
  if (help && diagnostic.help) lines.push(`${paint('help', 'help')}: ${diagnostic.help}`);
  return lines.join('\n');
}

/** The related places in words: `already set on line 4`. */
export function describeRelated({ related = [] }: AnyRenderable): string[] {
  return related.map(({ message, range }) => `${message} on line ${range.start.line}`);
}

/** What stands beside the carets. Only a range's first line is shown, so this names its last. */
function labelOf(diagnostic: AnyRenderable): string {
  const { range } = diagnostic;
  const lastLine = range && (range.end.column === 1 ? range.end.line - 1 : range.end.line);
  const extent = lastLine && lastLine > range.start.line ? [`through line ${lastLine}`] : [];
  return [...extent, ...describeRelated(diagnostic)].join('; ');
}

/** As many spaces as the line number has digits. */
function marginFor(range?: Range): string {
  return ' '.repeat(String(range?.start.line ?? 1).length);
}

/** The line where the range starts, and carets under the range. */
function excerpt(
  source: Source,
  range: Range,
  { severity, label, paint }: { severity: AnyRenderable['severity']; label: string; paint: Paint },
): string[] {
  const line = source.line(range.start.line);
  const start = clamp(range.start.offset, line);
  const window = windowOn(source.text, line, start);
  const end = clamp(range.end.offset, { start, end: window.end });
  const show = (from: number, to: number): string =>
    printable(source.text.slice(from, to)).replaceAll('\t', TAB);

  const before = (window.start > line.start ? ELLIPSIS : '') + show(window.start, start);
  const marked = show(start, end);
  const after = show(end, window.end) + (window.end < line.end ? ELLIPSIS : '');
  const indent = ' '.repeat(displayWidth(before));
  const carets = '^'.repeat(Math.max(displayWidth(marked), 1));
  const underline = paint(severity, label ? `${carets} ${label}` : carets);
  return [
    `${paint('gutter', `${range.start.line} |`)} ${before}${marked}${after}`.trimEnd(),
    `${marginFor(range)} ${paint('gutter', '|')} ${indent}${underline}`,
  ];
}

/** The part of a line to show around an offset. The cost does not grow with the line. */
function windowOn(text: string, line: Span, offset: number): Span {
  const start = Math.max(Math.min(offset - LEAD, line.end - WINDOW), line.start);
  const end = Math.min(start + WINDOW, line.end);
  return { start: outsidePair(text, start), end: outsidePair(text, end) };
}

/** Moves an offset that would cut a surrogate pair in two to the start of the pair. */
function outsidePair(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

function clamp(offset: number, { start, end }: Span): number {
  return Math.min(Math.max(offset, start), end);
}
