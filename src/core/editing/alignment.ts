// Entries padded to one column, as in `port    = 80` or `port:    80`, whatever the format.
import type { Path } from '../data/path';
import type { Located } from '../diagnostics/yini-error';
import type { Source, Span } from '../text/source';
import { replace, type TextEdit } from '../text/text-edit';
import { nearestIn, type Outline } from './outline';

/** A text does not say how wide its tabs are, so these are tried. */
const TAB_WIDTHS = [8, 4, 2];

export interface Column {
  /** How much of the line stands before it. */
  readonly width: number;
  readonly tabWidth: number;
  /** The space or the tab that pads up to it. */
  readonly filler: string;
}

/** The column that an entry shares with a neighbour. Names that merely have one length are not aligned. */
export function alignedColumn({ source, outline }: Located, path: Path): Column | undefined {
  const own = paddingOf(nearestIn(outline, path), source);
  if (own === undefined) return undefined;
  const isWide = (padding: Span): boolean => source.slice(padding) !== ' ';
  const witnesses = neighboursOf(outline, path)
    .flatMap((neighbour) => paddingOf(neighbour, source) ?? [])
    .filter(({ start }) => source.lineNumberAt(start) !== source.lineNumberAt(own.start))
    .filter((padding) => isWide(own) || isWide(padding));
  const tabWidth = TAB_WIDTHS.find((each) => {
    const width = widthBefore(own.end, source, each);
    return witnesses.some(({ end }) => widthBefore(end, source, each) === width);
  });
  if (tabWidth === undefined) return undefined;
  const filler = source.text[own.end - 1];
  return { width: widthBefore(own.end, source, tabWidth), tabWidth, filler };
}

/** Pads an entry up to a column. A name that is too long for it gets one blank. */
export function alignTo(
  { width, tabWidth, filler }: Column,
  { source, outline }: Located,
  path: Path,
): TextEdit[] {
  const padding = paddingOf(nearestIn(outline, path), source);
  if (padding === undefined) return [];
  const room = width - widthBefore(padding.start, source, tabWidth);
  const count = filler === '\t' ? Math.ceil(room / tabWidth) : room;
  return [replace(padding, count > 0 ? filler.repeat(count) : ' ')];
}

/** The entries of its section or, if it is alone there, those of the sections beside that. */
function neighboursOf(root: Outline, path: Path): Outline[] {
  const childrenOf = ({ children }: Outline): Outline[] => [...(children?.values() ?? [])];
  const siblings = childrenOf(nearestIn(root, path.slice(0, -1)));
  if (siblings.length > 1) return siblings;
  return childrenOf(nearestIn(root, path.slice(0, -2))).flatMap(childrenOf);
}

/** The first run of blanks between a name and its value. */
function paddingOf({ key, span }: Outline, source: Source): Span | undefined {
  if (key === undefined) return undefined;
  const line = source.lineAt(key.end);
  const gap = source.text.slice(key.end, Math.min(span.start, line.end));
  const blanks = /[ \t]+/.exec(gap);
  if (blanks === null) return undefined;
  const start = key.end + blanks.index;
  const end = start + blanks[0].length;
  return end < line.end ? { start, end } : undefined;
}

function widthBefore(offset: number, source: Source, tabWidth: number): number {
  let width = 0;
  for (const character of source.text.slice(source.lineAt(offset).start, offset))
    width += character === '\t' ? tabWidth - (width % tabWidth) : 1;
  return width;
}
