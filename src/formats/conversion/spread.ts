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

  function visit({ span, children }: Outline, value: Value | undefined, margin: string): void {
    if (children === undefined || value === undefined || !chosen.has(value)) return;
    const isBracketed = '[{'.includes(source.text[span.start]);
    let reached = span.start + 1;
    for (const [step, child] of children) {
      const { start, end } = extentOf(child);
      const inner = isBracketed ? margin + STEP : indentAt(source, start);
      const comma = reached > span.start + 1 ? ',' : '';
      if (isBracketed) edits.push(replace({ start: reached, end: start }, `${comma}\n${inner}`));
      visit(child, childOf(value, step), inner);
      reached = end;
    }
    if (isBracketed) edits.push(replace({ start: reached, end: span.end - 1 }, `\n${margin}`));
  }

  visit(outline, data, '');
  return applyEdits(source.text, edits);
}
