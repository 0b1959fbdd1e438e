// The forms that are a fault by the meanings' word alone, such as `=` in an object.
import type { Fault } from '../../core/diagnostics/fault';
import type { Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import type { Lookahead } from '../lookahead';
import type { FormFault } from '../roles';
import { fixOf } from './form-fixes';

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

export function formFault(
  { code, variant }: FormFault,
  span: Span,
  lookahead: Lookahead,
  itemEnd?: Token,
): Fault {
  return {
    code: lookahead.edition.codeNamed(code),
    variant,
    span,
    fix: fixOf(code, span, lookahead, itemEnd),
  };
}
