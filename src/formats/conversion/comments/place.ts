// Puts comments into a written text, by the places of its entries.
import type { Located } from '../../../core/diagnostics/yini-error';
import { nearestIn, type Outline } from '../../../core/editing/outline';
import { extentOf } from '../../../core/editing/outline-search';
import type { Source } from '../../../core/text/source';
import { startOfNextLine } from '../../../core/text/spans';
import { insert, type TextEdit } from '../../../core/text/text-edit';
import type { CommentSyntax } from '../../codec';
import { indentAt } from '../lines';
import type { AttachedComment } from './attach';
import { withoutShebang } from './directives';
import { spellComment } from './spell';

/** A comment on lines of its own. */
interface Block extends AttachedComment {
  readonly text: string;
  /** Orders the blocks that go between the same two lines. */
  readonly rank: number;
}

const RANKS = { head: 0, below: 1, above: 2, foot: 3 };

export function commentEdits(
  comments: readonly AttachedComment[],
  { source, outline }: Located,
  syntax: CommentSyntax,
): TextEdit[] {
  const besides = new Map<number, TextEdit>();
  const blocks = new Map<number, Block[]>();
  const ends = new Map<Outline, number>();

  for (const attached of comments) {
    const { path, side } = attached;
    const lines = spellComment(attached, syntax);
    const node = nearestIn(outline, path);
    const { start, end } = extentOf(node);
    const line = source.lineAt(start);
    const hasRoom =
      lines.length === 1 && !besides.has(line.end) && (node.children || end <= line.end);
    if (side === 'beside' && syntax.mayFollowEntry && node !== outline && hasRoom) {
      besides.set(line.end, insert(line.end, ` ${lines[0]}`));
      continue;
    }

    let [offset, rank] = [line.start, RANKS.above];
    if (node === outline) {
      [offset, rank] = side === 'below' ? [source.text.length, RANKS.foot] : [0, RANKS.head];
    } else if (side === 'below') {
      if (!ends.has(node)) ends.set(node, startOfNextLine(source.text, endOf(node) - 1));
      [offset, rank] = [ends.get(node) as number, RANKS.below];
    }
    const indent = node === outline ? '' : indentAt(source, start);
    const text = lines.map((spelled) => `${indent}${spelled}\n`).join('');
    if (!blocks.has(offset)) blocks.set(offset, []);
    blocks.get(offset)?.push({ ...attached, text, rank });
  }
  const hasShebang = comments[0]?.manner.isShebang;
  const between = [...blocks].map(([offset, all]) => {
    const text = joined(all, offset, source);
    return insert(offset, offset === 0 && !hasShebang ? withoutShebang(text) : text);
  });
  return [...besides.values(), ...between];
}

/** A section's own span need not cover the sections inside it. */
function endOf({ span, key, children }: Outline): number {
  let end = Math.max(span.end, key?.end ?? 0);
  for (const child of children?.values() ?? []) end = Math.max(end, endOf(child));
  return end;
}

/** Keeps the empty lines around the blocks, except next to another one, a bracket or an end. */
function joined(blocks: Block[], offset: number, source: Source): string {
  const number = source.lineNumberAt(offset);
  const above = number > 1 ? source.slice(source.line(number - 1)).trimEnd() : '';
  const below = source.slice(source.line(number)).trimStart();
  const mayStartWithGap = above !== '' && !'[{'.includes(above[above.length - 1]);
  const mayEndWithGap = below !== '' && !']}'.includes(below[0]);
  let text = '';
  let hasGap = false;
  for (const block of blocks.sort((a, b) => a.rank - b.rank)) {
    if (text === '' ? block.hasGapBefore && mayStartWithGap : block.hasGapBefore || hasGap)
      text += '\n';
    text += block.text;
    hasGap = block.hasGapAfter;
  }
  return hasGap && mayEndWithGap ? `${text}\n` : text;
}
