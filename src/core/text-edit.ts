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
