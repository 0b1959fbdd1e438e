import {
  LexerChannelAction,
  LexerModeAction,
  LexerMoreAction,
  LexerPopModeAction,
  LexerPushModeAction,
  LexerSkipAction,
  LexerTypeAction,
  Token,
  type ATNState,
} from 'antlr4ng';
import type { DfaState, LexerTables, Match, ModeCommand } from '../../src/core/engine/tables';
import { EOF, LexerThreads, MAX_CODE_POINT, type Thread } from './lexer-threads';
import { longRunPatterns } from './long-runs';
import { minimize } from './minimize';
import { GrammarError, isRuleStop, Numbering, type Recognizer } from './recognizer';

/** Before equal ones are merged. YINI's lexer has about a tenth of these. */
const MOST_STATES = 10_000;

/** Turns a lexer's ATN into a minimal DFA over classes of characters. */
export function compileLexer(lexer: Recognizer): LexerTables {
  const { ranges, samples } = characterClasses(lexer);
  const simulation = new LexerThreads(lexer);
  const matches = new Numbering<Match>();
  const threadLists = new Numbering<Thread[]>();
  const stateOf = (threads: Thread[]): number =>
    threadLists.numberOf(simulation.keyOf(threads), threads);
  matches.numberOf('none', { type: 0 });
  stateOf([]);

  const modeNames = lexer.modes ?? [];
  const starts = modeNames.map((_, mode) => stateOf(simulation.start(mode)));
  const classesTakenAt = classesTakenBy(samples);
  const dfa: DfaState[] = [];
  // The list grows while it is walked.
  for (const threads of threadLists.items) {
    if (threadLists.items.length > MOST_STATES) throw tooManyStates(threads, lexer);
    const winner = winnerIn(threads);
    const match = winner && matchOf(winner, lexer);
    // Most classes move the same threads as some other, and so lead to the same state.
    const known = new Map<string, number>();
    const moversByClass = samples.map((symbol): string => (symbol === EOF ? 'end' : ''));
    threads
      .flatMap(({ state }) => classesTakenAt(state))
      .forEach((classes, move) => classes.forEach((each) => (moversByClass[each] += ` ${move}`)));
    const targetOf = (symbol: number, index: number): number => {
      const movers = moversByClass[index];
      if (!known.has(movers)) known.set(movers, stateOf(simulation.advance(threads, symbol)));
      return known.get(movers) as number;
    };
    dfa.push({
      match: match ? matches.numberOf(JSON.stringify(match), match) : 0,
      targets: samples.map(targetOf),
    });
  }
  starts.forEach((start, mode) => {
    const winners = dfa[start].targets.map((target) => winnerIn(threadLists.items[target]));
    const rules = winners.map((winner) => winner && lexer.ruleNames[winner.state.ruleIndex]);
    requireTotal(rules, samples, modeNames[mode]);
  });

  const { states, renumbered } = minimize(dfa, ({ match }) => match);
  return {
    ranges,
    classCount: samples.length,
    modes: modeNames.map((name, mode) => ({ name, start: renumbered[starts[mode]] })),
    states: states.map(listedState),
    matches: matches.items,
    longRuns: longRunPatterns(states, ranges),
  };
}

/** A state as `LexerTables.states` lists it. */
function listedState({ match, targets }: DfaState): number[] {
  const count = (target: number): number => targets.filter((other) => other === target).length;
  const usual = [...new Set(targets)].reduce((best, target) =>
    count(target) > count(best) ? target : best,
  );
  return [
    match,
    usual,
    ...targets.flatMap((target, index) => (target === usual ? [] : [index, target])),
  ];
}

/** For each transition from a state: the classes that take it. */
function classesTakenBy(samples: readonly number[]): (state: ATNState) => number[][] {
  const known: number[][][] = [];
  return ({ stateNumber, transitions }) =>
    (known[stateNumber] ??= transitions.map((transition) =>
      samples.flatMap((symbol, at) => (transition.matches(symbol, 0, MAX_CODE_POINT) ? at : [])),
    ));
}

/** Groups the code points that every transition treats alike, with a sample of each group. */
function characterClasses({ atn }: Recognizer): { ranges: number[]; samples: number[] } {
  const labels = atn.states.flatMap(
    (state) => state?.transitions.flatMap(({ label }) => label ?? []) ?? [],
  );
  const edges = labels.flatMap((label) =>
    [...label].flatMap(({ start, stop }) => [start, stop + 1]),
  );
  const firsts = [...new Set([0, ...edges])].filter((edge) => edge >= 0 && edge <= MAX_CODE_POINT);

  const classes = new Numbering<number>();
  const ranges: number[] = [];
  for (const first of firsts.sort((a, b) => a - b)) {
    const signature = labels.map((label) => (label.contains(first) ? 1 : 0)).join('');
    const characterClass = classes.numberOf(signature, first);
    if (characterClass !== ranges.at(-1)) ranges.push(first, characterClass);
  }
  return { ranges, samples: [...classes.items, EOF] };
}

/** The rule at fault is the one that can match a text in most ways. */
function tooManyStates(threads: readonly Thread[], { ruleNames }: Recognizer): GrammarError {
  const rules = threads.map(({ state, returns }) => ruleNames[(returns[0] ?? state).ruleIndex]);
  return new GrammarError(
    `The rule ${commonestOf(rules)} can match one text in so many ways that the lexer would need ` +
      `more than ${MOST_STATES} states. Let its alternatives start with different characters.`,
  );
}

function commonestOf(rules: readonly (string | undefined)[]): string | undefined {
  const countOf = (rule?: string): number => rules.filter((other) => rule && other === rule).length;
  return rules.toSorted((a, b) => countOf(b) - countOf(a))[0];
}

function winnerIn(threads: readonly Thread[]): Thread | undefined {
  return threads.find(({ state }) => isRuleStop(state));
}

function matchOf({ state, commands }: Thread, { atn, ruleNames }: Recognizer): Match {
  let match: Match = { type: atn.ruleToTokenType[state.ruleIndex] };
  const withMode = (command: ModeCommand): Match => ({
    ...match,
    modeCommands: [...(match.modeCommands ?? []), command],
  });
  for (const action of commands.map((index) => atn.lexerActions[index])) {
    if (action instanceof LexerTypeAction) match = { ...match, type: action.type };
    else if (action instanceof LexerChannelAction) {
      match = { ...match, hidden: action.channel !== Token.DEFAULT_CHANNEL };
    } else if (action instanceof LexerSkipAction) {
      // Type 0 is never noticed, so nobody sees the token.
      match = { ...match, type: 0, hidden: true };
    } else if (action instanceof LexerMoreAction) match = { ...match, more: true };
    else if (action instanceof LexerModeAction) match = withMode(['mode', action.mode]);
    else if (action instanceof LexerPushModeAction) match = withMode(['pushMode', action.mode]);
    else if (action instanceof LexerPopModeAction) match = withMode(['popMode']);
    else {
      const rule = ruleNames[state.ruleIndex];
      throw new GrammarError(`The lexer rule ${rule} has an action. A grammar holds no code.`);
    }
  }
  return match;
}

/** A lexer that could fail would drop text, so each single character must be some token. */
function requireTotal(rules: (string | undefined)[], samples: number[], mode: string): void {
  const unmatched = samples.find((symbol, index) => symbol !== EOF && rules[index] === undefined);
  if (unmatched === undefined) return;
  const character = JSON.stringify(String.fromCodePoint(unmatched));
  const widest = commonestOf(rules);
  throw new GrammarError(
    `In ${mode}, no token matches the lone character ${character}. ` +
      `${widest ? `Let the rule ${widest} take it, or end` : 'End'} the mode with a rule such as STRAY_CHARACTER : . ;`,
    { rule: widest },
  );
}
