// Regular expressions for the common tokens, derived from the lexer's DFA, for languages in which a
// loop over characters is slow.
//
// A pattern spells some of the DFA's paths to a token, and ends by looking ahead that the DFA cannot
// find a longer one. So whatever it matches is the longest match, and what it misses is left to the
// DFA.
import { stateAt } from '../../src/core/engine/packed-tables';
import type { DfaState, LexerTables, Tables } from '../../src/core/engine/tables';
import {
  notBefore,
  oneOf,
  sequence,
  textOf,
  type Expression,
  type Syntax,
} from '../patterns/expression';
import { classesByTarget, DEAD, expressionOf } from '../patterns/graph';

export interface TokenPatterns {
  /** Matches the blanks and the line comment before a token, which mean nothing to a reader. */
  readonly skipped: string;
  /** All of them are visible to the parser. */
  readonly tokens: readonly { readonly type: number; readonly pattern: string }[];
}

/** In the order in which to try them: those that are quick to rule out, or frequent, come first. */
const COMMON_TOKENS = [
  ...['NEWLINE', 'EQUALS', 'COMMA', 'NUMBER', 'RAW_STRING', 'NAME', 'MARKERS'],
  ...['OPEN_BRACKET', 'CLOSE_BRACKET', 'TRUE_WORD', 'FALSE_WORD', 'CLASSIC_STRING', 'COLON'],
  ...['OPEN_BRACE', 'CLOSE_BRACE', 'NULL_WORD', 'SEMICOLON_LINE', 'PLUS', 'BACKTICKED_NAME'],
  'DISABLED_LINE',
];

/** Patterns are compiled at each start of a program, so rare detours are not worth their length. */
const LONGEST_PATTERN = 1300;
const LONGEST_WITHOUT_CYCLES = 6000;

const PYTHON: Syntax = {
  escaped: (codePoint) =>
    codePoint < 0x20
      ? `\\x${codePoint.toString(16).padStart(2, '0')}`
      : String.fromCodePoint(codePoint),
  mostTurns: 255,
};

export function tokenPatterns({ lexer, tokens }: Tables): TokenPatterns {
  const dfa = new Dfa(lexer);
  const types = COMMON_TOKENS.map((name) => tokens.indexOf(name)).filter((type) =>
    lexer.matches.some((match) => match.type === type && !match.hidden),
  );
  return {
    skipped: `${dfa.blanksOf(tokens.indexOf('SPACE'))}(?:${dfa.patternOf(tokens.indexOf('LINE_COMMENT'))}|)`,
    tokens: types
      .map((type) => ({ type, pattern: dfa.patternOf(type) }))
      .filter(({ pattern }) => pattern),
  };
}

class Dfa {
  private readonly start: number;
  private readonly states: DfaState[];
  /** By state, and by target: the classes that lead there. */
  private readonly moves: Map<number, number[]>[];

  constructor(private readonly lexer: LexerTables) {
    this.start = lexer.modes[0].start;
    this.states = lexer.states.map((_, state) => stateAt(lexer, state));
    this.moves = this.states.map(({ targets }) => classesByTarget(targets));
  }

  /** Blanks can be passed over only if they start no other token. */
  blanksOf(type: number): string {
    for (const [state, classes] of this.moves[this.start]) {
      const moves = this.moves[state];
      if (this.accepts(state, type) && moves.size === 1 && `${moves.get(state)}` === `${classes}`)
        return `${textOf(this.setOf(classes))}*`;
    }
    return '';
  }

  /** Takes in the states on ever longer ways to the token, while the pattern stays short. */
  patternOf(type: number): string {
    const states = [...this.moves.keys()];
    const fromStart = distances([this.start], (state) => [...this.moves[state].keys()]);
    const toEnd = distances(
      states.filter((state) => this.accepts(state, type)),
      (state) => states.filter((other) => this.moves[other].has(state)),
    );
    const useful = states.filter((state) => fromStart.has(state) && toEnd.has(state));
    const wayBy = (state: number): number => (fromStart.get(state) ?? 0) + (toEnd.get(state) ?? 0);
    let best = '';
    for (const longest of [...new Set(useful.map(wayBy))].sort((a, b) => a - b)) {
      const pattern = this.patternWithin(
        useful.filter((state) => wayBy(state) <= longest),
        type,
      );
      const limit = pattern.includes(`{0,${PYTHON.mostTurns}}`)
        ? LONGEST_PATTERN
        : LONGEST_WITHOUT_CYCLES;
      if (pattern.length > limit) break;
      best = pattern;
    }
    // One look at the first character is quicker than failing in each choice.
    const firsts = [...this.moves[this.start]].flatMap(([to, classes]) =>
      toEnd.has(to) ? classes : [],
    );
    return best.includes('|') ? `(?=${textOf(this.setOf(firsts))})(?:${best})` : best;
  }

  private patternWithin(states: readonly number[], type: number): string {
    const targetsOf = (state: number): number[] =>
      this.states[state].targets.slice(0, -1).map((to) => (states.includes(to) ? to : DEAD));
    const endingOf = (state: number): Expression | undefined =>
      this.accepts(state, type) ? this.lookaheadOf(state) : undefined;
    return textOf(
      expressionOf({ start: this.start, targetsOf, endingOf }, this.lexer.ranges, PYTHON),
    );
  }

  /** A step into a state that accepts nothing counts only with another, or `a: 1` would be missed. */
  private lookaheadOf(state: number): Expression {
    const single: number[] = [];
    const double: Expression[] = [];
    for (const [target, classes] of this.moves[state]) {
      if (this.states[target].match !== 0 || this.readsEnd(target)) single.push(...classes);
      else double.push(sequence(this.setOf(classes), this.setOf(this.classesFrom(target))));
    }
    return sequence(...[this.setOf(single), ...double].map(notBefore));
  }

  /** A state in which the end of the input would change the token is left to the DFA. */
  private accepts(state: number, type: number): boolean {
    const { match } = this.states[state];
    return match !== 0 && this.lexer.matches[match].type === type && !this.readsEnd(state);
  }

  private readsEnd(state: number): boolean {
    return this.states[state].targets.at(-1) !== DEAD;
  }

  private classesFrom(state: number): number[] {
    return [...this.moves[state].values()].flat();
  }

  private setOf(classes: readonly number[]): Expression {
    return oneOf(classes, this.lexer.ranges, PYTHON);
  }
}

function distances(
  from: readonly number[],
  next: (state: number) => number[],
): Map<number, number> {
  const found = new Map(from.map((state) => [state, 0]));
  // The map grows while it is walked.
  for (const [state, distance] of found)
    for (const other of next(state)) if (!found.has(other)) found.set(other, distance + 1);
  return found;
}
