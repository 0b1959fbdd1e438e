import {
  ActionTransition,
  DecisionState,
  RuleTransition,
  Transition,
  type ATNState,
} from 'antlr4ng';
import { GrammarError, isRuleStop, Numbering, type Recognizer } from './recognizer';

export const EOF = -1;
export const MAX_CODE_POINT = 0x10ffff;

/** One way of matching a token rule so far. A DFA state is a list of them, best first. */
export interface Thread {
  /** The token rule's place in its mode. */
  readonly alternative: number;
  readonly state: ATNState;
  /** Where to go on after each fragment in progress. */
  readonly returns: readonly ATNState[];
  /** Indexes of the lexer commands passed. */
  readonly commands: readonly number[];
  readonly isNonGreedy: boolean;
}

interface Step {
  readonly threads: readonly Thread[];
  readonly hasAccepted: boolean;
}

/** Steps through a lexer's ATN by the rules of ANTLR's own simulator, non-greedy loops included. */
export class LexerThreads {
  /** Equal threads are one object, so that each step is worked out once. */
  private readonly known = new Numbering<Thread>();
  private readonly numbers = new Map<Thread, number>();
  private readonly steps = new Map<Thread, Step[]>();

  constructor(private readonly lexer: Recognizer) {}

  start(mode: number): Thread[] {
    const threads = new Set<Thread>();
    this.lexer.atn.modeToStartState[mode]?.transitions.forEach(({ target }, alternative) => {
      const thread = { alternative, state: target, returns: [], commands: [], isNonGreedy: false };
      this.close(thread, threads, false);
    });
    return [...threads];
  }

  advance(from: readonly Thread[], symbol: number): Thread[] {
    const threads = new Set<Thread>();
    let accepted: number | undefined;
    for (const thread of from) {
      const hasAccepted = thread.alternative === accepted;
      if (hasAccepted && thread.isNonGreedy) continue;
      for (const transition of thread.state.transitions) {
        if (!transition.matches(symbol, 0, MAX_CODE_POINT)) continue;
        const step = this.stepOf(thread, transition, hasAccepted);
        for (const next of step.threads) threads.add(next);
        if (step.hasAccepted) accepted = thread.alternative;
      }
    }
    // Nothing follows the end of the input, so only what has accepted by then counts.
    return [...threads].filter(({ state }) => symbol !== EOF || isRuleStop(state));
  }

  /** Equal for equal lists. */
  keyOf(threads: readonly Thread[]): string {
    return threads.map((thread) => this.numbers.get(thread)).join();
  }

  private stepOf(thread: Thread, transition: Transition, hadAccepted: boolean): Step {
    const steps = this.steps.get(thread) ?? [];
    const index = 2 * thread.state.transitions.indexOf(transition) + Number(hadAccepted);
    if (steps[index] === undefined) {
      const threads = new Set<Thread>();
      const hasAccepted = this.close(moved(thread, transition.target), threads, hadAccepted);
      steps[index] = { threads: [...threads], hasAccepted };
      this.steps.set(thread, steps);
    }
    return steps[index];
  }

  private unique(thread: Thread): Thread {
    const number = this.known.numberOf(keyOf(thread), thread);
    this.numbers.set(this.known.items[number], number);
    return this.known.items[number];
  }

  /** Adds every thread reached without input. Returns whether the token rule has accepted. */
  private close(thread: Thread, threads: Set<Thread>, hasAccepted: boolean): boolean {
    const { state, returns } = thread;
    if (isRuleStop(state)) {
      const returnState = returns.at(-1);
      if (returnState) {
        const returned = { ...moved(thread, returnState), returns: returns.slice(0, -1) };
        return this.close(returned, threads, hasAccepted);
      }
      threads.add(this.unique(thread));
      return true;
    }
    if (!state.epsilonOnlyTransitions && !(hasAccepted && thread.isNonGreedy)) {
      threads.add(this.unique(thread));
    }
    for (const transition of state.transitions) {
      if (transition.isEpsilon) {
        hasAccepted = this.close(this.follow(thread, transition), threads, hasAccepted);
      }
    }
    return hasAccepted;
  }

  private follow(thread: Thread, transition: Transition): Thread {
    const next = moved(thread, transition.target);
    const rule = this.lexer.ruleNames[thread.state.ruleIndex];
    if (transition instanceof RuleTransition) {
      if (thread.returns.includes(transition.followState)) {
        throw new GrammarError(
          `The lexer rule ${rule} is recursive, which no DFA can match. Use a mode.`,
        );
      }
      return { ...next, returns: [...thread.returns, transition.followState] };
    }
    if (transition.transitionType === Transition.PREDICATE) {
      throw new GrammarError(`The lexer rule ${rule} has a predicate. A grammar holds no code.`);
    }
    // ANTLR ignores the commands of a rule that another rule uses.
    if (transition instanceof ActionTransition && thread.returns.length === 0) {
      return { ...next, commands: [...thread.commands, transition.actionIndex] };
    }
    return next;
  }
}

export function keyOf({ alternative, state, returns, commands, isNonGreedy }: Thread): string {
  const stack = returns.map(({ stateNumber }) => stateNumber);
  return `${alternative}:${state.stateNumber}:${stack}:${commands}:${isNonGreedy}`;
}

function moved(thread: Thread, state: ATNState): Thread {
  const { alternative, returns, commands } = thread;
  const isNonGreedy = thread.isNonGreedy || (state instanceof DecisionState && state.nonGreedy);
  return { alternative, state, returns, commands, isNonGreedy };
}
