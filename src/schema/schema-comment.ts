// The comment by which a file names its schema: `// yini-schema: ./app.schema.json`.
import type { Outline } from '../core/editing/outline';
import { extentOf, valueAround } from '../core/editing/outline-search';
import type { Located } from '../core/diagnostics/yini-error';
import type { Span } from '../core/text/source';

export const SCHEMA_WORD = 'yini-schema:';

/** Any signs may open it, since every format has its own. The outline tells that it is no content. */
const INSTRUCTION = /^(\uFEFF?[ \t]*[^\w\s]+[ \t]*)yini-schema:(.*)/gm;
const CLOSER = /(\*\/|-->).*/;

export interface SchemaComment {
  /** As written: a path, or a URL. */
  readonly target: string;
  readonly span: Span;
}

/** The one that counts stands above all content. */
export function schemaCommentsIn({ source, outline }: Located): {
  first?: SchemaComment;
  misplaced?: SchemaComment;
} {
  if (!source.text.includes(SCHEMA_WORD)) return {};
  let first: SchemaComment | undefined;
  for (const { index, 1: opener, 2: rest } of source.text.matchAll(INSTRUCTION)) {
    const start = index + opener.length;
    const written = rest.replace(CLOSER, '').trimEnd();
    const comment = {
      target: written.trimStart().replace(/^(["'])(.*)\1$/, '$2'),
      span: { start, end: start + SCHEMA_WORD.length + written.length },
    };
    if (first === undefined && start < contentStartOf(outline)) first = comment;
    // One search is enough for a warning, and keeps the time linear.
    else return { first, misplaced: isContent(outline, start) ? undefined : comment };
  }
  return { first };
}

function contentStartOf({ children }: Outline): number {
  const starts = [...(children?.values() ?? [])].map((child) => extentOf(child).start);
  return starts.reduce((a, b) => Math.min(a, b), Infinity);
}

function isContent(outline: Outline, offset: number): boolean {
  const node = valueAround(outline, offset)?.node;
  return node !== undefined && (node.children === undefined || node.key?.start === offset);
}
