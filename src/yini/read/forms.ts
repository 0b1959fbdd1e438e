// The forms that are a fault by the meanings' word alone, such as `=` in an object.
import type { Fault } from '../../core/diagnostics/fault';
import type { Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { replace, type TextEdit } from '../../core/text/text-edit';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import type { FormFault } from '../roles';

/** Whether a rule of one token, which came after `previous`, has the neighbour that the fault names. */
export function hasNeighbour(
  { after, before }: FormFault,
  previous: Token,
  token: Token,
  lookahead: Lookahead,
): boolean {
  if (before) return before.includes(lookahead.scanner(token.end).scan());
  if (after === undefined || after.includes(previous.type)) return true;
  if (previous.end === token.start) return false;
  const hidden = lookahead.scanner(previous.end);
  while (hidden.end < token.start) if (after.includes(hidden.scan())) return true;
  return false;
}

export function formFault({ code, variant }: FormFault, span: Span, lookahead: Lookahead): Fault {
  return {
    code: lookahead.edition.codeNamed(code),
    variant,
    span,
    fix: fixOf(code, span, lookahead),
  };
}

/** Any form may report these codes, and so each fix first looks whether it has its own before it. */
function fixOf(code: string, span: Span, { edition, source }: Lookahead): TextEdit | undefined {
  const { text } = source;
  const type = edition.typeOf(source.slice(span));
  const isSpacedBefore = text[span.start - 1] === ' ';
  if (code === 'equals-in-object' && type === T.EQUALS) {
    // The space keeps a member named hex from running into its value.
    const colon = edition.spelt.COLON + (text[span.end] === ' ' ? '' : ' ');
    return replace({ start: span.start - Number(isSpacedBefore), end: span.end }, colon);
  }
  if (code === 'colon-assignment' && type === T.COLON) {
    const after = text[span.end]?.trim() ? ' ' : '';
    return replace(span, (isSpacedBefore ? '' : ' ') + edition.spelt.EQUALS + after);
  }
  return undefined;
}
