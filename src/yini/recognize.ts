import { splitLines } from '../core/text/lines';
import { Source } from '../core/text/source';
import { editionNamed, T } from './edition';
import { endsLine, Lookahead } from './lookahead';

/** Whether a text that has errors is meant as YINI: some line is a marker, a header or the terminator. */
export function looksLikeYini(text: string): boolean {
  const edition = editionNamed();
  return splitLines(text).some((line) => {
    const lookahead = new Lookahead(edition, new Source(line));
    const first = lookahead.tokenAt(0);
    if (line.slice(0, first.start).trim() !== '') return false;
    const next = lookahead.tokenAt(first.end);
    if (first.type === T.TERMINATOR) return endsLine(next);
    // The other markers start a tag or a quotation in other formats.
    const isHeader =
      edition.headerStarts.has(first.type) && line.startsWith(edition.spelt.MARKER, first.start);
    return first.type === T.YINI_MARKER || (isHeader && next.start > first.end && !endsLine(next));
  });
}
