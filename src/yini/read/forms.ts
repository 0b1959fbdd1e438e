// The forms that are a fault by the meanings' word alone, such as `=` in an object.
import type { Token } from '../../core/engine/contract';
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
