import type { Recovery, Stall } from '../../core/engine/contract';
import { remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import type { Damage } from './damage';
import { endsLine, isCloser, isOpener, isPlus, type Lookahead } from './lookahead';
import { T } from '../syntax';
import { Brackets } from './brackets';
import { mendBrackets } from './closers';
import { isFaultyMarkers, mendHeaderName, mendIniHeader, mendMarkers } from './headers';
import { mendName } from './names';
import { noteIfSwallowing } from './runs';
import { Situation, startsWithHexWord, type Memory, type Mend, type YiniRepair } from './situation';
import {
  mendAfterValue,
  mendCollectionOperand,
  mendMissingValue,
  mendPlus,
  mendValue,
} from './values';

/**
 * Names the mistake behind a syntax error and mends the tokens, so that the parser can go on as if
 * the line had been written well. It never decides whether text is valid: the grammar has.
 */
export class YiniRecovery implements Recovery<Damage> {
  private readonly memory: Memory;

  constructor(private readonly lookahead: Lookahead) {
    this.memory = { brackets: new Brackets(lookahead), mendedBrackets: 0 };
  }

  repair(stall: Stall): YiniRepair {
    const situation = new Situation(stall, this.lookahead, this.memory);
    const { skipTo, insert, faults = [], ...effects } = mend(situation);
    const at = (this.memory.lastStall = stall.token.start);
    return { skipTo, insert, fault: { at, faults, ...effects } };
  }
}

function mend(situation: Situation): Mend {
  const { token, previous, rule, lookahead } = situation;
  const isFlag =
    token.type === T.DISABLED_LINE && situation.expects(T.RAW_STRING) && !situation.isInBrackets;
  if (lookahead.syntax.ignoredLines.has(token.type) && !isFlag) return mendInlineComment(situation);
  if (rule?.name === 'terminator') return mendAfterTerminator(situation);
  if (rule?.name === 'marker') return mendMarker(situation);
  if (rule && situation.isInside('sectionHeader')) return mendHeaderName(situation, rule.first);
  if (rule === undefined && lookahead.isIniHeader(token)) return mendIniHeader(situation, token);

  const bracketMend = mendBrackets(situation);
  if (bracketMend) return bracketMend;
  if (rule === undefined) return mendLine(situation);
  if (situation.expects(T.EQUALS)) return mendName(situation, previous);
  if (situation.expects(T.NAME)) return mendName(situation, token);
  if (!situation.expects(T.RAW_STRING)) return mendAfterValue(situation);

  if (rule.name === 'joinedOperand' && isOpener(token)) return mendCollectionOperand(situation);
  return lacksValue(situation) ? mendMissingValue(situation) : mendValue(situation);
}

/** Whether a value must stand here and nothing does, as opposed to something faulty. */
function lacksValue(situation: Situation): boolean {
  const { token, rule } = situation;
  if (situation.expects(T.EOF) || situation.expects(T.CLOSE_BRACKET)) return false;
  const endsEntry = endsLine(token) || token.type === T.COMMA || isCloser(token);
  return (
    endsEntry ||
    situation.startsStatement ||
    (rule?.name === 'joinedOperand' && token.type === T.PLUS)
  );
}

/** A line that starts with something that no statement starts with. */
function mendLine(situation: Situation): Mend {
  const { token, lookahead } = situation;
  const skipTo = situation.restOfLine().end;
  if (isFaultyMarkers(token)) return mendMarkers(situation);
  if (isOperandOfFaultyLine(situation)) return { skipTo };
  if (isPlus(token) && !lookahead.separatorAfter(token)) return mendPlus(situation);
  if (token.type === T.RESERVED_DIRECTIVE) {
    return { faults: [{ code: CODES['reserved-directive'], span: token }], skipTo };
  }
  const text = situation.text(token);
  if (text === '-') return { faults: [situation.malformed('yamlItem')], skipTo };
  if (text[0] === '#') return { faults: [situation.malformed('hashText')], skipTo };
  if (startsWithHexWord(text) && text[0] !== '-') {
    const colon = { start: token.start + 3, end: token.start + 4 };
    return {
      faults: [{ code: CODES['colon-assignment'], span: colon, fix: replace(colon, ' = ') }],
      skipTo,
    };
  }
  return mendName(situation, token);
}

/** Whether the line before ends in a `+` that its own mistake has hidden from the parser. */
function isOperandOfFaultyLine(situation: Situation): boolean {
  const { token, lookahead, memory } = situation;
  if (memory.lastStall === undefined || !lookahead.syntax.strings.has(token.type)) return false;
  const line = lookahead.source.lineAt(memory.lastStall);
  const endsInPlus = situation.text(line).trimEnd().endsWith('+');
  return endsInPlus && lookahead.lateValueAt(line.end)?.start === token.start;
}

/** A `;` or `--` that is not the first thing on its line. */
function mendInlineComment(situation: Situation): Mend {
  const { token, isInBrackets } = situation;
  const isSemicolon = token.type === T.SEMICOLON_LINE;
  const span = { start: token.start, end: token.start + (isSemicolon ? 1 : 2) };
  const rest = situation.text(token).slice(span.end - span.start);
  const fault = isSemicolon
    ? { code: CODES['inline-semicolon'], span }
    : situation.malformed('inlineDisabledLine', span);
  noteIfSwallowing(situation, token);
  if (isInBrackets) {
    const separates =
      isSemicolon && situation.expects(T.COMMA) && (rest.trim() === '' || /[\]};]/.test(rest));
    return {
      faults: [separates ? { ...fault, variant: 'separator' } : fault],
      spoils: 'value',
      skipTo: token.end,
    };
  }
  const fix = rest.trim() === '' ? remove(span) : replace(span, '//');
  // What follows the `;` of `a = 1; b = 2` is no comment.
  return { faults: [rest.includes('=') ? fault : { ...fault, fix }], skipTo: token.end };
}

function mendAfterTerminator(situation: Situation): Mend {
  const fault = { code: CODES['content-after-terminator'], span: situation.restOfLine() };
  return { faults: [fault], skipTo: Infinity };
}

function mendMarker(situation: Situation): Mend {
  const span = situation.restOfLine();
  const isMode = situation.expects(T.STRICT);
  return {
    faults: [isMode ? { code: CODES['unknown-mode'], span } : situation.malformed(undefined, span)],
    skipTo: span.end,
  };
}
