import type { Outline } from './outline';
import type { Path } from '../data/path';
import type { Span } from '../text/source';

export interface Found {
  readonly path: Path;
  readonly node: Outline;
}

/** A value together with its name. */
export function extentOf({ key, span }: Outline): Span {
  return {
    start: Math.min(span.start, key?.start ?? span.start),
    end: Math.max(span.end, key?.end ?? span.end),
  };
}

export function holds({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

/** The innermost value at an offset. All are asked, since a TOML table can lie outside its parent. */
export function valueAround(parent: Outline, offset: number): Found | undefined {
  for (const [step, node] of parent.children ?? []) {
    const inner = valueAround(node, offset);
    if (inner) return { path: [step, ...inner.path], node: inner.node };
    const isHere = node.children
      ? holds(node.span, offset) || (node.key && holds(node.key, offset))
      : holds(extentOf(node), offset);
    if (isHere) return { path: [step], node };
  }
  return undefined;
}
