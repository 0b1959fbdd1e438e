// The one override: the mistakes that code names in the place of the rows, since it takes
// indentation, counting or a look over several lines to tell them. docs/syntax-errors.md lists them.
// Brackets and triple quotes show at a stall, and start here. The guard asks for the others.
import { faultAt } from '../../first-fault/naming';
import type { Override, Situation } from '../situation';
import { hiddenCloser, repairBrackets } from './brackets';
import { repairTripleQuotes } from './triple-quotes';

export function overrideOf(situation: Situation): Override {
  const { stall, lookahead, memory, token, rule } = situation;
  const slip = repairTripleQuotes(situation);
  if (slip) return slip;
  // Counting the brackets reads far ahead, so it is done for the first error alone.
  const isFirst = memory.lastStall === undefined && situation.isInBrackets;
  const counted = isFirst ? faultAt(stall, lookahead) : situation.fault;
  const isUnclosed = counted.row.anchors.unclosed !== undefined;
  const reach = isUnclosed ? situation.statementStart.start : undefined;
  const isOfLine =
    lookahead.edition.ignoredLines.has(token.type) ||
    situation.is('malformed-header') ||
    rule?.role === 'terminator' ||
    rule?.role === 'marker' ||
    (!situation.isInBrackets && situation.isInside('header'));
  const blamed = isOfLine ? undefined : repairBrackets(situation);
  return { faults: isUnclosed ? hiddenCloser(situation, counted) : [], ...blamed, reach };
}
