import { MarkupKind, type Hover, type HoverParams } from 'vscode-languageserver';
import { typeOf, valueAt } from '../../core/data/access';
import { holds, valueAround } from '../../core/editing/outline-search';
import { formatPath } from '../../core/data/path';
import { printable } from '../../core/text/printable';
import type { Analysis } from '../analysis';
import { previewOf } from './preview';

const LONGEST_VALUE = 400;

/** Plain text, so that nothing in a file or a schema can turn into a link or an image. */
export function hoverAt(analysis: Analysis, { position }: HoverParams): Hover | null {
  const offset = analysis.document.offsetAt(position);
  const { outline, data } = analysis.opened;
  const found = valueAround(outline, offset);
  const value = found && valueAt(data, found.path);
  if (found === undefined || value === undefined) return null;
  const { key, span, children } = found.node;
  // The comments and blanks inside a section say nothing about it.
  if (children && position.line !== analysis.rangeOf(key ?? span).start.line) return null;

  const description = analysis.guide?.at(found.path).description;
  const lines = [
    `${printable(formatPath(found.path))}: ${typeOf(value)}`,
    previewOf(value, LONGEST_VALUE),
    ...(description ? ['', description] : []),
  ];
  return {
    contents: { kind: MarkupKind.PlainText, value: lines.join('\n') },
    range: analysis.rangeOf(key && (children || !holds(span, offset)) ? key : span),
  };
}
