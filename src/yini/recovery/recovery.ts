import {
  isInserted,
  leadsOn,
  type Recovery,
  type Repair,
  type Stall,
} from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Reporter } from '../../core/diagnostics/reporter';
import { replace } from '../../core/text/text-edit';
import { T } from '../edition';
import { NONE } from '../first-fault/anchors';
import { faultAt } from '../first-fault/naming';
import type { Lookahead } from '../lookahead';
import { Brackets } from './brackets/brackets';
import { repairForeignName, repairForeignValue } from './foreign/other-editions';
import { yamlListAt } from './foreign/yaml-lists';
import type { Damage } from './guard';
import { isFaultyMarkers, repairHeaderName, repairIniHeader, repairMarkers } from './headers';
import { repairInlineComment } from './inline-comments';
import { faultsOfParts } from './literals/faulty-strings';
import { adviceOnToken } from './literals/faulty-tokens';
import { followsFalseComment, quotingText } from './literals/unquoted';
import { repairName } from './names';
import { overrideOf } from './override/override';
import { passing, textFrom } from './runs';
import { Situation, type Memory, type YiniRepair } from './situation';
import { Skimming } from './skimming';
import { repairAfterValue, repairPlus, repairValue } from './values';
import { lateValueAt } from './line-ahead';

/** Closing a bracket takes a few repairs at one place. More than these lead nowhere. */
const REPAIRS_PER_RULE = 4;

/**
 * Repairs the tokens at a syntax error, so that the parser can go on as if the line had been written
 * well, and adds a fix and finer words to the fault that the rows have named.
 */
export class YiniRecovery implements Recovery<Damage> {
  private readonly memory: Memory;
  private repairsLeft = 0;
  private skimming: Skimming | undefined = undefined;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly reporter: Pick<Reporter, 'isSaturated'>,
  ) {
    const brackets = new Brackets(lookahead);
    this.memory = { known: { unclosed: NONE }, brackets, repairedBrackets: 0, resumptions: 0 };
  }

  repair(stall: Stall): Repair<Damage> {
    const { token, previous } = stall;
    if (token.type !== T.EOF && isInserted(token)) return this.giveUp(stall);
    const skimmed =
      this.reporter.isSaturated && (this.skimming ??= new Skimming(this.lookahead)).repair(stall);
    const repair = skimmed || this.repairInFull(stall);
    const since = repair.resumeAt ?? Math.max(token.start, repair.skipTo ?? 0);
    this.memory.known = { since, taken: repair.insert?.length ? NONE : previous, unclosed: NONE };
    return repair;
  }

  private repairInFull(stall: Stall): Repair<Damage> {
    const { token } = stall;
    const situation = new Situation(stall, this.lookahead, this.memory);
    if (!this.hasRepairsLeft(stall) || situation.endsTooSoon) return this.giveUp(stall);
    const override = overrideOf(situation);
    const chosen = override.repair ?? repairFor(situation);
    const { skipTo, resumeAt, insert, spoils, headerLevel, mayBeHeader } = chosen;
    const isMisread = followsFalseComment(situation) && (resumeAt ?? Infinity) > token.start;
    const faults = [
      ...override.faults,
      ...(override.repair ? [] : faultsOf(situation, chosen)),
    ].map((fault) => (isMisread ? { ...fault, fix: undefined } : fault));
    const at = (this.memory.lastStall = token.start);
    const damage = { at, faults, spoils, headerLevel, mayBeHeader, reach: override.reach };
    const repair = { skipTo, resumeAt, insert, fault: damage };
    return leadsOn(repair, token) ? repair : this.giveUp(stall);
  }

  private hasRepairsLeft(stall: Stall): boolean {
    if (stall.token.start !== this.memory.lastStall) this.repairsLeft = Infinity;
    else if (this.repairsLeft === Infinity)
      this.repairsLeft = REPAIRS_PER_RULE * ([...stall.openRules()].length + 1);
    return this.repairsLeft-- > 0;
  }

  /** An edited grammar may not take the tokens that a repair makes up. The reading then ends. */
  private giveUp(stall: Stall): Repair<Damage> {
    const faults = [faultAt(stall, this.lookahead, { ...this.memory.known, unclosed: undefined })];
    return { isLast: true, fault: { at: stall.token.start, faults, isLast: true } };
  }
}

/** The row's fault, or one for each faulty part of a string. */
function faultsOf(situation: Situation, { advice, isExplained }: YiniRepair): Fault[] {
  // The listener hears of hidden tokens, and has reported these.
  if (isExplained || situation.is('invisible-character') || situation.is('unclosed-comment'))
    return [];
  if (situation.fault.row.part) return faultsOfParts(situation);
  return [situation.advised(advice ?? adviceOnToken(situation))];
}

/** The repair depends on what the parser expects, so that one is found for any row. */
function repairFor(situation: Situation): YiniRepair {
  const { token, previous, rule, lookahead } = situation;
  const foreign = situation.expectsValue
    ? repairForeignValue(situation)
    : repairForeignName(situation);
  if (foreign) return foreign;
  if (lookahead.edition.ignoredLines.has(token.type) && !situation.is('unquoted-string'))
    return repairInlineComment(situation);
  if (rule?.role === 'terminator') return { skipTo: Infinity };
  if (rule?.role === 'marker') return { skipTo: situation.restOfLine().end };
  if (rule && situation.isInside('header')) return repairHeaderName(situation, rule.first);
  if (rule === undefined) return repairLine(situation);
  if (situation.expects(T.EQUALS)) return repairName(situation, previous);
  if (situation.expects(T.NAME)) return repairName(situation, token);
  return situation.expectsValue ? repairValue(situation) : repairAfterValue(situation);
}

/** A line that starts with something that no statement starts with. */
function repairLine(situation: Situation): YiniRepair {
  const { token, lookahead, edition, fault } = situation;
  const skipTo = situation.restOfLine().end;
  if (situation.is('malformed-header')) return repairIniHeader(situation, token);
  if (isFaultyMarkers(token)) return repairMarkers(situation);
  if (isOperandOfFaultyLine(situation)) return { skipTo, isExplained: true };
  if (situation.is('break-before-plus')) return repairPlus(situation);
  if (situation.is('colon-assignment'))
    return { advice: { fix: replace(fault.span, ` ${edition.spelt.EQUALS} `) }, skipTo };
  if (situation.is('unquoted-string')) {
    const first = lookahead.tokenAt(fault.span.start);
    const text = textFrom(situation, first);
    const fix = quotingText(situation, first, text);
    return { advice: { end: fix ? text.last.end : skipTo, fix }, skipTo };
  }
  if (situation.is('reserved-directive') || situation.is('malformed-line', 'hashText'))
    return { advice: {}, skipTo };
  const list = situation.is('malformed-line') && yamlListAt(lookahead, token.start);
  if (list) return { advice: { variant: 'yamlItem' }, ...passing(situation, list, list.mark) };
  return repairName(situation, token);
}

/** Whether the line before ends in a `+` that its own mistake has hidden from the parser. */
function isOperandOfFaultyLine(situation: Situation): boolean {
  const { token, lookahead, memory } = situation;
  if (memory.lastStall === undefined || !lookahead.edition.strings.has(token.type)) return false;
  const line = lookahead.source.lineAt(memory.lastStall);
  const endsInPlus = situation.text(line).trimEnd().endsWith(lookahead.edition.spelt.PLUS);
  return endsInPlus && lateValueAt(lookahead, line.end)?.start === token.start;
}
