import { RuleTransition, Token, Transition, type ATNState, type IntervalSet } from 'antlr4ng';
import { END_OF_INPUT } from '../../src/core/engine/contract';
import type { Move, ParserState, ParserTables } from '../../src/core/engine/tables';
import type { Lexer } from '../../src/conformance/sentences/lexer-tour';
import { requireLl1 } from './conflicts';
import { GrammarError, isRuleStop, Numbering, type Recognizer } from './recognizer';

/** Turns a parser's ATN into a push-down table. Throws a `GrammarError` unless it is LL(1). */
export function compileParser(parser: Recognizer, lexer: Lexer): ParserTables {
  requireNoCode(parser);
  requireLl1(parser, lexer);

  const { atn, ruleNames } = parser;
  const restingStates = new Numbering<ATNState>();
  const numberOf = (state: ATNState): number => restingStates.numberOf(state.stateNumber, state);
  const rules = ruleNames.map((name, index) => ({
    name,
    start: numberOf(atn.ruleToStartState[index] as ATNState),
  }));

  const compileState = (state: ATNState): ParserState => {
    const moves: (Move & { on: number[] })[] = [];
    let otherwise: ParserState['otherwise'];
    for (const from of statesThatAct(state)) {
      const [transition] = from.transitions;
      if (isRuleStop(from)) {
        otherwise = 'return';
        continue;
      }
      const move: Move =
        transition instanceof RuleTransition
          ? { call: transition.target.ruleIndex, to: numberOf(transition.followState) }
          : { to: numberOf(transition.target) };
      const lookahead = atn.nextTokens(from);
      moves.push({ on: tokenTypes(lookahead), ...move });
      if (lookahead.contains(Token.EPSILON)) otherwise = move;
    }
    return otherwise ? { moves, otherwise } : { moves };
  };

  const states: ParserState[] = [];
  // The list grows while it is walked.
  for (const state of restingStates.items) states.push(compileState(state));
  return { rules, states };
}

/** The states reached without input, within the rule, that take a token, call a rule or return. */
function statesThatAct(state: ATNState, seen = new Set<ATNState>()): ATNState[] {
  if (seen.has(state)) return [];
  seen.add(state);
  const [first] = state.transitions;
  if (isRuleStop(state) || first instanceof RuleTransition || !first.isEpsilon) return [state];
  return state.transitions.flatMap(({ target }) => statesThatAct(target, seen));
}

function tokenTypes(set: IntervalSet): number[] {
  return set
    .toArray()
    .filter((type) => type !== Token.EPSILON)
    .map((type) => (type === Token.EOF ? END_OF_INPUT : type));
}

function requireNoCode({ atn, ruleNames }: Recognizer): void {
  for (const state of atn.states) {
    for (const { transitionType } of state?.transitions ?? []) {
      const rule = ruleNames[(state as ATNState).ruleIndex];
      if (transitionType === Transition.PRECEDENCE) {
        throw new GrammarError(
          `The rule ${rule} is left-recursive, so not LL(1). Write it as a loop.`,
        );
      }
      if (transitionType === Transition.PREDICATE) {
        throw new GrammarError(`The rule ${rule} has a predicate. A grammar holds no code.`);
      }
      if (transitionType === Transition.ACTION) {
        throw new GrammarError(`The rule ${rule} has an action. A grammar holds no code.`);
      }
    }
  }
}
