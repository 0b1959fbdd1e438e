// Rules about how a file looks.
import { lineBreakOf } from '../../core/text/lines';
import type { Fault } from '../../core/diagnostics/fault';
import { insert, remove, replace } from '../../core/text/text-edit';
import { openerOf } from '../places/comments';
import { markersIn } from '../read/markers';
import { T } from '../edition';
import { commonest, LINT_CODES, type Subject } from './rule';

export function* inconsistentMarkers({
  source,
  statements,
  lookahead: { edition },
}: Subject): Iterable<Fault> {
  const runs = statements.flatMap((statement) =>
    statement.kind === 'header' ? [statement.markers] : [],
  );
  const modern = runs
    .map((span) => ({ span, marker: markersIn(source.slice(span), edition)[0] }))
    .filter(({ marker }) => marker !== edition.spelt.LEGACY_MARKER);
  const usual = commonest(modern.map(({ marker }) => marker)) as string;
  for (const { span, marker } of modern) {
    if (marker === usual) continue;
    const fix = replace(span, source.slice(span).split(marker).join(usual));
    yield { code: LINT_CODES['inconsistent-markers'], span, details: { marker, usual }, fix };
  }
}

export function* inconsistentComments({
  source,
  remarks,
  lookahead: { edition },
}: Subject): Iterable<Fault> {
  const comments = remarks
    .filter(({ type }) => type === T.LINE_COMMENT || type === T.SEMICOLON_LINE)
    .map((token) => ({ ...token, marker: openerOf(source.slice(token), edition) }));
  // A semicolon cannot start every comment, so it is never the style to follow.
  const usual = commonest(
    comments.filter(({ type }) => type === T.LINE_COMMENT).map(({ marker }) => marker),
  );
  for (const { start, end, marker } of comments) {
    if (usual === undefined || marker === usual) continue;
    const span = { start, end: start + marker.length };
    const rest = source.text.slice(span.end, end);
    // Straight after a #, text could read as a number or a shebang.
    const mayMislead =
      usual === edition.spelt.HASH_PREFIX || edition.typeOf(usual + rest) !== T.LINE_COMMENT;
    const fix = replace(span, mayMislead && rest.slice(0, 1).trim() !== '' ? `${usual} ` : usual);
    yield { code: LINT_CODES['inconsistent-comments'], span, details: { marker, usual }, fix };
  }
}

export function* fileEdges({ source }: Subject): Iterable<Fault> {
  const { text, start } = source;
  const mark = { start: 0, end: start };
  if (start > 0) yield { code: LINT_CODES['byte-order-mark'], span: mark, fix: remove(mark) };
  if (source.lineAt(text.length).start === text.length) return;
  const end = { start: text.length, end: text.length };
  yield {
    code: LINT_CODES['final-line-break'],
    span: end,
    fix: insert(text.length, lineBreakOf(text)),
  };
}
