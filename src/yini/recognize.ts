import type { Token } from '../core/engine/contract';
import { visibleTokensOf } from '../core/engine/vocabulary';
import { splitLines } from '../core/text/lines';
import { Source } from '../core/text/source';
import { editionNamed, T } from './edition';
import { endsLine, Lookahead } from './lookahead';
import type { Spec } from './options';

/** What only YINI has at the start of a line, beside its headers, and what only it has anywhere. */
const OWN_STARTS: readonly number[] = [T.YINI_MARKER, T.TERMINATOR, T.BACKTICKED_NAME];
const OWN_STRINGS: readonly number[] = [T.CLASSIC_STRING, T.CLASSIC_TRIPLE_STRING, T.BLOCK_STRING];
/** These prove nothing, since other formats have their like. But there they mean something else. */
const LOOK_ALIKES: readonly number[] = [T.RAW_TRIPLE_STRING, T.OPEN_BRACE];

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

/**
 * Lines such as `port = 80` read as YINI, and as a dozen other formats. If nothing in a text proves it
 * to be YINI, this gives the first line of its edited form that another format would not take so.
 */
export function lineOnlyForYini(before: string, after: string, spec?: Spec): string | undefined {
  const had = new Set<number>();
  for (const { token, isProof } of tellingTokensOf(new Source(before), spec)) {
    if (isProof) return undefined;
    had.add(token.type);
  }
  const source = new Source(after);
  for (const { token } of tellingTokensOf(source, spec))
    if (!had.has(token.type)) return source.slice(source.lineAt(token.start)).trim();
  return undefined;
}

function* tellingTokensOf(
  source: Source,
  spec: Spec | undefined,
): Iterable<{ token: Token; isProof: boolean }> {
  const { grammar, headerStarts } = editionNamed(spec);
  let startsLine = true;
  for (const token of visibleTokensOf(grammar, source)) {
    const { type } = token;
    const isOwnStart = startsLine && (headerStarts.has(type) || OWN_STARTS.includes(type));
    const isProof = isOwnStart || OWN_STRINGS.includes(type);
    if (isProof || LOOK_ALIKES.includes(type)) yield { token, isProof };
    startsLine = endsLine(token);
  }
}
