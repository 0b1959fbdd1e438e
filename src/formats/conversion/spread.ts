import { childOf } from '../../core/data/access';
import type { Value } from '../../core/data/value';
import type { Located } from '../../core/diagnostics/yini-error';
import type { Outline } from '../../core/editing/outline';
import { extentOf } from '../../core/editing/outline-search';
import { applyEdits, replace, type TextEdit } from '../../core/text/text-edit';
import { indentAt } from './lines';

const STEP = '    ';

/**
 * A written text in which each entry of the chosen lists and objects has a line of its own. It is
 * for a format whose brackets may hold line breaks, and part their entries by commas.
 */
export function spreadOverLines(
  { source, outline }: Located,
  data: Value,
  chosen: ReadonlySet<Value>,
): string {
  const edits: TextEdit[] = [];

  const breakAt = (end: number, indent: string): void => {
    let start = end;
    while (source.text[start - 1].trim() === '') start--;
    edits.push(replace({ start, end }, `\n${indent}`));
  };

  function visit(node: Outline, value: Value | undefined, margin: string): void {
    const { key, span, children } = node;
    if (children === undefined || value === undefined || !chosen.has(value)) return;
    // A section holds its own name.
    const isBracketed = node !== outline && (key === undefined || key.start < span.start);
    let reached = span.start;
    for (const [step, child] of children) {
      const { start, end } = extentOf(child);
      const inner = isBracketed ? margin + STEP : indentAt(source, start);
      // After a command string, the comma starts the line of the next entry.
      const isLedByComma =
        source.slice({ start: source.lineAt(start).start, end: start }) === `${inner}, `;
      if (isBracketed && !isLedByComma) breakAt(start, inner);
      visit(child, childOf(value, step), inner);
      reached = end;
    }
    if (isBracketed && children.size > 0)
      breakAt(span.end - source.text.slice(reached, span.end).trimStart().length, margin);
  }

  visit(outline, data, '');
  return applyEdits(source.text, edits);
}
