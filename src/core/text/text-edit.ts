import type { Span } from './source';

/** Replaces a span of the original text. An empty span inserts; an empty `text` removes. */
export interface TextEdit extends Span {
  readonly text: string;
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function remove(span: Span): TextEdit {
  return replace(span, '');
}

/** Joins the removals that overlap, as those of neighbouring lines may. */
export function mergeRemovals(removals: readonly TextEdit[]): TextEdit[] {
  const merged: TextEdit[] = [];
  for (const next of removals.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last === undefined || next.start > last.end) merged.push(next);
    else
      merged[merged.length - 1] = remove({ start: last.start, end: Math.max(last.end, next.end) });
  }
  return merged;
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new RangeError(`Two edits overlap at offset ${edit.start}.`);
    parts.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  return parts.join('') + text.slice(copied);
}

/** Edits that touch are kept apart too, since each was made without knowing of the other. */
export function withoutOverlaps(edits: TextEdit[]): TextEdit[] {
  let end = -1;
  return edits
    .sort((a, b) => a.start - b.start)
    .filter((edit) => edit.start > end && (end = edit.end) >= 0);
}
