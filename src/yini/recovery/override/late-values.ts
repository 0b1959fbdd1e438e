// What stands on the lines below a member that has nothing after its `=`.
import type { Fault } from '../../../core/diagnostics/fault';
import type { Token } from '../../../core/engine/contract';
import { insert, replace } from '../../../core/text/text-edit';
import { CODES } from '../../codes';
import { T } from '../../edition';
import type { Lookahead } from '../../lookahead';
import { Brackets } from '../brackets/brackets';
import { surveyStatement } from '../brackets/statement';
import { yamlListAt } from '../foreign/yaml-lists';
import { lateValueAt } from '../line-ahead';

export interface LateValue {
  readonly fault: Fault;
  /** The faults that start before this offset follow from that one. */
  readonly end: number;
}

/** Undefined if those lines are statements of their own. */
export function lateValueAfter(lookahead: Lookahead, equals: Token): LateValue | undefined {
  const list = yamlListAt(lookahead, equals.end);
  if (list) {
    const fix =
      list.spelling === undefined
        ? undefined
        : replace({ start: equals.end, end: list.end }, ` ${list.spelling}`);
    const span = { start: list.start, end: list.start + 1 };
    return {
      fault: { code: CODES['malformed-line'], variant: 'yamlItem', span, fix },
      end: list.end,
    };
  }
  const first = lookahead.contentAt(equals.end);
  const lost = lostOpener(lookahead, equals, first);
  const late = lateValueAt(lookahead, equals.end);
  return (
    lost ??
    (late && {
      fault: { code: CODES['value-on-next-line'], span: late },
      end: late.start + 1,
    })
  );
}

/** The entries are there, and so is their closer. */
function lostOpener(lookahead: Lookahead, equals: Token, first: Token): LateValue | undefined {
  const { unpaired, end } = surveyStatement(first, lookahead, new Brackets(lookahead));
  const [culprit] = unpaired;
  if (unpaired.length !== 1 || culprit.kind !== 'stray' || culprit.closer.end !== end)
    return undefined;
  const { OPEN_BRACKET, OPEN_BRACE } = lookahead.edition.spelt;
  const opener = culprit.closer.type === T.CLOSE_BRACKET ? OPEN_BRACKET : OPEN_BRACE;
  const fault = {
    code: CODES['malformed-line'],
    variant: 'lostOpener',
    span: equals,
    details: { opener },
    fix: insert(equals.end, ` ${opener}`),
    related: { span: culprit.closer, message: 'closed' },
  };
  return { fault, end };
}
