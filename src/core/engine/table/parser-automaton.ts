import {
  END_OF_INPUT,
  type Binding,
  type CompiledGrammar,
  type Handler,
  type RuleHandler,
} from '../contract';
import type { ParserTables } from '../tables';

/** A rule in progress, with the whole stack of rules that called it. */
export interface Call {
  readonly rule: string;
  readonly depth: number;
  readonly caller?: Call;
  /** Where the caller goes on. */
  readonly returnState: number;
  readonly onEnter: readonly Handler[];
  readonly onExit: readonly Handler[];
  readonly callees: Map<number, Call>;
  readonly configurations: Map<number, Configuration>;
}

/** All that the parser knows between two tokens. */
export interface Configuration {
  readonly call: Call;
  readonly state: number;
  /** The calls from this depth on began with the last token taken. */
  readonly freshDepth: number;
  /** By token type, filled on demand. Null where the token cannot stand. */
  readonly steps: (Step | null | undefined)[];
}

export interface Step {
  /** The first of what the listener is to hear before the token is taken. */
  readonly event: RuleEvent | undefined;
  /** Undefined once the input is accepted. */
  readonly next: Configuration | undefined;
  /** Those of `next`, one load nearer. */
  readonly nextSteps: Configuration['steps'];
}

export interface RuleEvent {
  /** Without one, the event saves the last token taken as the first of the rule at `first`. */
  readonly handler: RuleHandler | undefined;
  readonly receiver: number;
  /** The handler's types, as a table. */
  readonly wantedAfter: Uint8Array | undefined;
  /** The rule's first token: `PREVIOUS`, `CURRENT`, or the depth at which it was saved. */
  readonly first: number;
  next: RuleEvent | undefined;
}

/** Most rules span one token. Naming that token here spares the parser from saving it. */
export const PREVIOUS = -1;
export const CURRENT = -2;

/** Each way of nesting makes its own configurations, so the cache must not grow without bound. */
const MOST_CACHED_CALLS = 20_000;

/**
 * Runs the push-down table once for each pair of stack and token, and remembers the outcome. A
 * warm parser thus takes one look-up for a token, however many rules that token leaves and enters.
 */
export class ParserAutomaton {
  private static readonly cache = new WeakMap<ParserTables, WeakMap<Binding, ParserAutomaton>>();

  readonly initial: Configuration;
  private readonly tables: ParserTables;
  private readonly tokenCount: number;
  private cachedCalls = 0;

  /** Steps hold the listener's methods, so each binding has its own automaton. */
  static of(grammar: CompiledGrammar, binding: Binding): ParserAutomaton {
    let byBinding = this.cache.get(grammar.tables.parser);
    if (byBinding === undefined) this.cache.set(grammar.tables.parser, (byBinding = new WeakMap()));
    let automaton = byBinding.get(binding);
    if (automaton === undefined || automaton.cachedCalls >= MOST_CACHED_CALLS) {
      automaton = new this(grammar, binding);
      byBinding.set(binding, automaton);
    }
    return automaton;
  }

  private constructor(
    { tables, startRule }: CompiledGrammar,
    private readonly binding: Binding,
  ) {
    // A made-up outermost rule calls the start rule, which is thus entered and left like any other.
    const { rules, states } = tables.parser;
    const call = rules.findIndex(({ name }) => name === startRule);
    const begin = { moves: [], otherwise: { call, to: states.length + 1 } };
    this.tables = { rules, states: [...states, begin, { moves: [], otherwise: 'return' }] };
    this.tokenCount = tables.tokens.length;
    const outermost = {
      rule: '',
      depth: 0,
      returnState: -1,
      onEnter: [],
      onExit: [],
      callees: new Map(),
      configurations: new Map(),
    };
    this.initial = this.configuration(outermost, states.length, 1);
  }

  step(from: Configuration, type: number): Step | null {
    const known = from.steps[type];
    if (known !== undefined) return known;
    const step = this.simulate(from, type);
    if (this.cachedCalls < MOST_CACHED_CALLS) from.steps[type] = step;
    return step;
  }

  private simulate(from: Configuration, type: number): Step | null {
    const events: RuleEvent[] = [];
    let { call, state } = from;
    /** The innermost call that was there before this token. */
    let older = call;
    for (;;) {
      const { moves, otherwise } = this.tables.states[state];
      const move = moves.find(({ on }) => on.includes(type)) ?? otherwise;
      if (move === undefined) return null;
      if (move === 'return') {
        if (call.caller === undefined)
          return type === END_OF_INPUT ? stepOf(events, undefined) : null;
        const first =
          call !== older ? CURRENT : call.depth >= from.freshDepth ? PREVIOUS : call.depth;
        events.push(...eventsOf(call.onExit, first, this.tokenCount));
        if (call === older) older = call.caller;
        state = call.returnState;
        call = call.caller;
      } else if (move.call !== undefined) {
        call = this.callee(call, move.call, move.to);
        state = this.tables.rules[move.call].start;
        events.push(...eventsOf(call.onEnter, CURRENT, this.tokenCount));
      } else if (type === END_OF_INPUT) {
        // As in ANTLR, matching the end of the input does not use it up.
        state = move.to;
      } else {
        events.push(...savesOfFirstTokens(older, from.freshDepth));
        return stepOf(events, this.configuration(call, move.to, older.depth + 1));
      }
    }
  }

  private callee(caller: Call, ruleIndex: number, returnState: number): Call {
    const key = returnState * this.tables.rules.length + ruleIndex;
    let call = caller.callees.get(key);
    if (call === undefined) {
      const rule = this.tables.rules[ruleIndex].name;
      call = {
        rule,
        depth: caller.depth + 1,
        caller,
        returnState,
        onEnter: this.binding('enter', rule),
        onExit: this.binding('exit', rule),
        callees: new Map(),
        configurations: new Map(),
      };
      if (this.cachedCalls++ < MOST_CACHED_CALLS) caller.callees.set(key, call);
    }
    return call;
  }

  private configuration(call: Call, state: number, freshDepth: number): Configuration {
    const key = freshDepth * this.tables.states.length + state;
    let configuration = call.configurations.get(key);
    if (configuration === undefined) {
      configuration = {
        call,
        state,
        freshDepth,
        steps: new Array(this.tokenCount).fill(undefined),
      };
      call.configurations.set(key, configuration);
    }
    return configuration;
  }
}

export function stepOf(events: readonly RuleEvent[], next: Configuration | undefined): Step {
  for (let index = 1; index < events.length; index++) events[index - 1].next = events[index];
  return { event: events[0], next, nextSteps: next?.steps ?? [] };
}

function eventsOf(handlers: readonly Handler[], first: number, tokenCount: number): RuleEvent[] {
  return handlers.map(({ method, receiver, wantedAfter }) => ({
    handler: method,
    receiver,
    wantedAfter: wantedAfter?.reduce(
      (table, type) => table.fill(1, type, type + 1),
      new Uint8Array(tokenCount),
    ),
    first,
    next: undefined,
  }));
}

/** For the calls that began with the last token and go on past the one at hand. */
function savesOfFirstTokens(innermost: Call, freshDepth: number): RuleEvent[] {
  const saves: RuleEvent[] = [];
  for (
    let call: Call | undefined = innermost;
    call && call.depth >= freshDepth;
    call = call.caller
  ) {
    if (call.onExit.length > 0)
      saves.push({
        handler: undefined,
        receiver: 0,
        wantedAfter: undefined,
        first: call.depth,
        next: undefined,
      });
  }
  return saves;
}
