import {
  isInserted,
  leadsOn,
  type Recovery,
  type Repair,
  type Stall,
} from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Reporter } from '../../core/diagnostics/reporter';
import type { Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { faultAt } from '../first-fault';
import type { Damage } from './guard';
import { endsLine, isCloser, isOpener, isPlus, type Lookahead } from '../lookahead';
import { T } from '../edition';
import { Brackets } from './brackets/brackets';
import { hiddenCloser, repairBrackets } from './brackets/closers';
import { repairHeaderName, repairIniHeader, repairMarkers } from './headers';
import { repairInlineComment } from './inline-comments';
import { followsFalseComment, quotingText } from './literals/unquoted';
import { isFaultyMarkers } from './literals/faulty-tokens';
import { repairForeignName, repairForeignValue } from './foreign/other-editions';
import { repairName } from './names';
import { passing, textFrom } from './runs';
import { Skimming } from './skimming';
import { hexWordOf, Situation, spanOf, type Memory, type YiniRepair } from './situation';
import { repairTripleQuotes } from './literals/triple-quotes';
import { yamlListAt } from './foreign/yaml-lists';
import {
  repairAfterValue,
  repairCollectionOperand,
  repairMissingValue,
  repairPlus,
  repairValue,
} from './values';

/** Closing a bracket takes a few repairs at one place. More than these lead nowhere. */
const REPAIRS_PER_RULE = 4;

/**
 * Names the mistake behind a syntax error and repairs the tokens, so that the parser can go on as if
 * the line had been written well. It never decides whether text is valid: the grammar has.
 */
export class YiniRecovery implements Recovery<Damage> {
  private readonly memory: Memory;
  private repairsLeft = 0;
  private skimming: Skimming | undefined = undefined;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly reporter: Pick<Reporter, 'isSaturated'>,
  ) {
    this.memory = { brackets: new Brackets(lookahead), repairedBrackets: 0, resumptions: 0 };
  }

  repair(stall: Stall): Repair<Damage> {
    const { token } = stall;
    if (token.type !== T.EOF && isInserted(token)) return this.giveUp(stall);
    const skimmed =
      this.reporter.isSaturated && (this.skimming ??= new Skimming(this.lookahead)).repair(stall);
    if (skimmed) return skimmed;
    const situation = new Situation(stall, this.lookahead, this.memory);
    if (!this.hasRepairsLeft(stall) || situation.endsTooSoon) return this.giveUp(stall);
    const { skipTo, resumeAt, insert, faults: own = [], ...effects } = repairFor(situation);
    const isMisread = followsFalseComment(situation) && (resumeAt ?? Infinity) > stall.token.start;
    const faults = [...hiddenCloser(situation), ...own].map((fault) =>
      isMisread ? { ...fault, fix: undefined } : fault,
    );
    const at = (this.memory.lastStall = token.start);
    const repair = { skipTo, resumeAt, insert, fault: { at, faults, ...effects } };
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
    const faults = [faultAt(stall, this.lookahead)];
    return { isLast: true, fault: { at: stall.token.start, faults, isLast: true } };
  }
}

function repairFor(situation: Situation): YiniRepair {
  const { token, previous, rule, lookahead } = situation;
  // After one of these mistakes the tokens cannot be trusted, so they come first.
  const anew =
    repairTripleQuotes(situation) ??
    (situation.expectsValue ? repairForeignValue(situation) : repairForeignName(situation));
  if (anew) return anew;
  const isFlag =
    token.type === T.DISABLED_LINE && situation.expectsValue && !situation.isInBrackets;
  if (lookahead.edition.ignoredLines.has(token.type) && !isFlag)
    return repairInlineComment(situation);
  if (rule?.role === 'terminator') return repairAfterTerminator(situation);
  if (rule?.role === 'marker') return repairMarker(situation);
  if (rule && situation.isInside('header')) return repairHeaderName(situation, rule.first);
  if (rule === undefined && lookahead.isIniHeader(token)) return repairIniHeader(situation, token);

  const bracketRepair = repairBrackets(situation);
  if (bracketRepair) return bracketRepair;
  if (rule === undefined) return repairLine(situation);
  if (situation.expects(T.EQUALS)) return repairName(situation, previous);
  if (situation.expects(T.NAME)) return repairName(situation, token);
  if (!situation.expectsValue) return repairAfterValue(situation);

  if (rule.role === 'operand' && isOpener(token)) return repairCollectionOperand(situation);
  return lacksValue(situation) ? repairMissingValue(situation) : repairValue(situation);
}

/** Whether a value must stand here and nothing does, as opposed to something faulty. */
function lacksValue(situation: Situation): boolean {
  const { token, rule } = situation;
  if (situation.expects(T.EOF) || situation.expects(T.CLOSE_BRACKET)) return false;
  const endsEntry = endsLine(token) || token.type === T.COMMA || isCloser(token);
  return (
    endsEntry || situation.startsStatement || (rule?.role === 'operand' && token.type === T.PLUS)
  );
}

/** A line that starts with something that no statement starts with. */
function repairLine(situation: Situation): YiniRepair {
  const { token, lookahead } = situation;
  const skipTo = situation.restOfLine().end;
  if (isFaultyMarkers(token)) return repairMarkers(situation);
  if (isOperandOfFaultyLine(situation)) return { skipTo };
  if (isPlus(token) && !lookahead.separatorAfter(token)) return repairPlus(situation);
  if (token.type === T.RESERVED_DIRECTIVE) {
    return { faults: [{ code: CODES['reserved-directive'], span: token }], skipTo };
  }
  const list = yamlListAt(lookahead, token.start);
  if (list)
    return { faults: [situation.malformed('yamlItem')], ...passing(situation, list, list.mark) };
  const { edition } = situation;
  const text = situation.text(token);
  if (edition.spellingAt('HASH_PREFIX', text))
    return { faults: [situation.malformed('hashText')], skipTo };
  const word = text.startsWith(edition.spelt.MINUS_SIGN) ? undefined : hexWordOf(text, edition);
  if (word?.endsWith(edition.spelt.COLON)) {
    const end = token.start + text.indexOf(word) + word.length;
    return {
      faults: [colonAfterHex(situation, { start: end - edition.spelt.COLON.length, end })],
      skipTo,
    };
  }
  return repairName(situation, token);
}

/** `hex:FF` at the start of a line. Where a colon may stand there, it is the value that lacks quotes. */
function colonAfterHex(situation: Situation, colon: Span): Fault {
  const value = { start: colon.end, end: situation.restOfLine().end };
  if (!situation.expects(T.HEX_MEMBER))
    return {
      code: CODES['colon-assignment'],
      span: colon,
      fix: replace(colon, ` ${situation.edition.spelt.EQUALS} `),
    };
  const first = situation.lookahead.tokenAt(colon.end);
  const text = textFrom(situation, first);
  const fix = quotingText(situation, first, text);
  return { code: CODES['unquoted-string'], span: fix ? spanOf(first, text.last) : value, fix };
}

/** Whether the line before ends in a `+` that its own mistake has hidden from the parser. */
function isOperandOfFaultyLine(situation: Situation): boolean {
  const { token, lookahead, memory } = situation;
  if (memory.lastStall === undefined || !lookahead.edition.strings.has(token.type)) return false;
  const line = lookahead.source.lineAt(memory.lastStall);
  const endsInPlus = situation.text(line).trimEnd().endsWith(lookahead.edition.spelt.PLUS);
  return endsInPlus && lookahead.lateValueAt(line.end)?.start === token.start;
}

function repairAfterTerminator(situation: Situation): YiniRepair {
  const fault = { code: CODES['content-after-terminator'], span: situation.restOfLine() };
  return { faults: [fault], skipTo: Infinity };
}

function repairMarker(situation: Situation): YiniRepair {
  const span = situation.restOfLine();
  const isMode = situation.expects(T.STRICT);
  return {
    faults: [isMode ? { code: CODES['unknown-mode'], span } : situation.malformed(undefined, span)],
    skipTo: span.end,
  };
}
