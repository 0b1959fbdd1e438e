// Recovery in a statement whose brackets do not pair up. What follows such a bracket is read at the
// wrong depth, so unless the repair is certain the rest of the statement is passed over.
import type { Token } from '../../../core/engine/contract';
import type { Fault } from '../../../core/diagnostics/fault';
import { replace } from '../../../core/text/text-edit';
import { CODES } from '../../codes';
import { endsLine, isCloser, isOpenEnded, isOpener, isSeparator } from '../../lookahead';
import { T } from '../../edition';
import { repairIniHeader } from '../headers';
import { closing, spellCloser } from '../brackets/closing';
import { closerOf, type Unclosed, type Unpaired } from '../brackets/pairing';
import type { YiniRepair, Situation, Override } from '../situation';
import { surveyStatement, type Statement } from '../brackets/statement';
import { isIniHeader } from '../line-ahead';

/** The repair if a bracket is behind the stall, and not a mistake of its own. */
export function repairBrackets(situation: Situation): Override | undefined {
  const { token, memory } = situation;
  const statement = statementAt(situation);
  const culprit = statement.unpaired[memory.repairedBrackets];
  const hasOverrun = situation.isInBrackets && token.start >= statement.end;
  if (culprit === undefined) return hasOverrun ? repairOverrun(situation, statement) : undefined;
  const { swallower } = statement;
  if (swallower !== undefined && token.start < swallower.end) return undefined;
  if (!hasOverrun && isOwnMistake(situation, statement, culprit)) return undefined;

  const repair = certainRepair(situation, culprit);
  const from = memory.repairedBrackets;
  memory.repairedBrackets = repair ? from + 1 : statement.unpaired.length;
  const culprits = swallower ? [] : repair ? [culprit] : likelyOf(statement.unpaired.slice(from));
  const faults = culprits.map((each) => faultOf(situation, statement, each));
  if (repair) return { faults, repair: { ...repair, spoils: 'value' } };
  return abandon(situation, statement, faults);
}

/** The rows find the bracket of `[a#b]` open. If the `#` is text, the user is told what hides the closer. */
export function hiddenCloser(situation: Situation, counted: Fault): Fault[] {
  const { mark, unpaired } = situation.memory.statement ?? {};
  if (mark === undefined || unpaired?.length !== 0) return [];
  const { type } = situation.lookahead.scanner(mark.start).next();
  // These two are faults of their own, which take the blame for the bracket.
  const isBlamed = type === T.UNCLOSED_COMMENT || type === T.HASH_HEX_ITEM;
  if (isBlamed && situation.expectsValue) return [];
  const { start } = counted.span;
  const details = { mark: situation.text(mark) };
  return [{ ...neverClosed(situation.lookahead.tokenAt(start)), variant: 'hidden', details }];
}

/** The brackets pair up, yet one is still open: most likely an earlier repair skipped its closer. */
function repairOverrun(situation: Situation, statement: Statement): Override {
  const isExplained = (situation.memory.lastStall ?? -1) >= statement.start;
  return abandon(situation, statement, isExplained ? [] : [situation.advised()]);
}

/** One survey serves all the stalls of a statement. */
function statementAt(situation: Situation): Statement {
  const { token, lookahead, memory } = situation;
  const known = memory.statement;
  if (known && token.start < known.end) return known;
  const first = situation.statementStart;
  if (known && first.start < known.end) return known;
  memory.repairedBrackets = 0;
  return (memory.statement = surveyStatement(first, lookahead, memory.brackets));
}

/** A faulty name before the first bracket, or a faulty value, is wrong whatever the brackets do. */
function isOwnMistake(situation: Situation, statement: Statement, culprit: Unpaired): boolean {
  const { token, lookahead } = situation;
  if (isOpenEnded(token)) return true;
  const goesOn = statement.end > lookahead.source.lineAt(token.start).end;
  // `[Server` gets its closer only where that belongs on this line.
  if (situation.is('unclosed-list')) return goesOn;
  if (!situation.isInBrackets) {
    // A value may have lost its opener. Where it ends on this line, the rows see that.
    const isInValue = situation.rule !== undefined && !situation.expects(T.EQUALS);
    if (culprit.kind !== 'stray' || !isInValue || !goesOn) return true;
  }
  if (isOpener(token) || isCloser(token)) return false;
  const isValue = situation.expectsValue && !endsLine(token) && !isSeparator(token);
  return isValue && !isSeparator(lookahead.tokenAt(token.end));
}

/** Where the parser has stalled just where the closer belongs, it can read on. */
function certainRepair(situation: Situation, culprit: Unpaired): YiniRepair | undefined {
  const { token, container } = situation;
  if (culprit.kind === 'stray') return undefined;
  const openers = culprit.kind === 'unclosed' ? culprit.openers : [culprit.opener];
  const place = culprit.kind === 'unclosed' ? culprit.next : culprit.closer;
  const closers = openers.map(closerOf);
  const isAtPlace = place?.start === token.start && container?.first.start === openers[0].start;
  if (!isAtPlace || openers.length > 1 || !situation.expects(closers[0])) return undefined;
  if (culprit.kind === 'mismatched') return { skipTo: token.end, insert: closers };
  // An earlier repair may have skipped the bracket around this one.
  const [, outer] = situation.containers();
  return outer && { insert: isCloser(token) ? closers : [...closers, T.COMMA] };
}

/** Past the first, only a line that ends with its bracket open is more than a consequence. */
function likelyOf([first, ...others]: readonly Unpaired[]): Unpaired[] {
  return [first, ...others.filter((other) => other.kind === 'unclosed' && other.next)];
}

/** Skips what is left of the statement, and makes up the tokens that end it. */
function abandon(situation: Situation, statement: Statement, faults: Fault[]): Override {
  const { token, previous, lookahead } = situation;
  const closers = [...situation.containers()]
    .filter(({ first }) => isOpener(first))
    .map(({ first }) => closerOf(first));
  const lacksSeparator = situation.expects(T.EQUALS);
  const lacksValue = !situation.expects(closers[0] ?? T.EOF);
  const insert = [
    ...(lacksSeparator ? [T.EQUALS] : []),
    ...(lacksValue ? [T.RAW_STRING] : []),
    ...closers,
  ];
  const spoils = situation.rule && (lacksSeparator && closers.length === 0 ? 'name' : 'value');
  const ending = (repair: YiniRepair): Override => ({
    faults,
    repair: { insert, ...repair, spoils },
  });
  if (token.start < statement.end) return ending({ skipTo: statement.end });
  if (situation.isAtLineStart || endsLine(token))
    return ending({ insert: [...insert, ...situation.statementEnd] });
  if (previous.start >= statement.end && isIniHeader(lookahead, previous)) {
    // The bracket of `[Server]` has already passed for that of an item.
    const header = repairIniHeader(situation, previous);
    const fault = { code: CODES['malformed-header'], variant: 'ini', span: previous };
    faults.push(situation.advised(header.advice, fault));
    return ending({ ...header, insert: [...insert, T.NEWLINE, ...(header.insert ?? [])] });
  }
  // In `on = 1` the next statement's name has already passed for an item.
  return ending({ skipTo: situation.restOfLine().end });
}

function faultOf(situation: Situation, statement: Statement, culprit: Unpaired): Fault {
  if (culprit.kind === 'stray') {
    return { code: CODES['malformed-line'], variant: 'strayCloser', span: culprit.closer };
  }
  if (culprit.kind === 'unclosed') return unclosed(situation, statement, culprit);
  const { opener, closer } = culprit;
  return {
    ...neverClosed(opener),
    variant: 'mismatched',
    fix: replace(closer, spellCloser(opener, situation.edition)),
    related: { span: closer, message: 'closed' },
  };
}

function unclosed(situation: Situation, statement: Statement, culprit: Unclosed): Fault {
  const { openers } = culprit;
  const closers = openers.map((each) => spellCloser(each, situation.edition)).join('');
  const fix = closing(situation.lookahead, statement, culprit);
  return { ...neverClosed(openers[0]), details: { closers }, fix };
}

function neverClosed(opener: Token): Fault {
  const name = opener.type === T.OPEN_BRACKET ? 'unclosed-list' : 'unclosed-object';
  return { code: CODES[name], span: opener };
}
