// What the rules of a grammar match, as its ATN says.
import { IntervalSet, RuleTransition, Token, Transition, type ATNState } from 'antlr4ng';
import { MAX_CODE_POINT } from '../tables/lexer-threads';
import { GrammarError, isRuleStop, type Recognizer } from '../tables/recognizer';

/** One step on a way through a rule. */
export interface Part {
  /** The rule that is called or, for a set of symbols, the one in which that set is written. */
  readonly rule: string;
  /** Characters in a lexer, and types of tokens in a parser. Undefined for a call. */
  readonly symbols?: IntervalSet;
}

/** One way through a rule. */
export interface Shape {
  readonly parts: readonly Part[];
  /** Whether it went round a loop, so that the rule matches longer texts too. */
  readonly isRepeated: boolean;
}

export interface ShapeOptions {
  /** The rules that stay whole, as one part. All others are followed into. */
  readonly isNamed?: (rule: string) => boolean;
  /** How often a loop is gone round at most. */
  readonly laps?: number;
}

const MOST_SHAPES = 200_000;
/** Most ways end nowhere, at a loop that has been gone round already. */
const MOST_STEPS = 5_000_000;
const MOST_SPELLINGS = 5_000;

/** A rule in progress, within those that call it. */
class Call {
  /** How often the way so far has come to each state. */
  readonly visits = new Map<ATNState, number>();
  private readonly calls = new Map<ATNState, Call | undefined>();

  constructor(readonly back?: { readonly state: ATNState; readonly call: Call }) {}

  /** The call that comes back to a state, unless it is in progress already. */
  inner(state: ATNState): Call | undefined {
    if (!this.calls.has(state))
      this.calls.set(state, this.leadsBackTo(state) ? undefined : new Call({ state, call: this }));
    return this.calls.get(state);
  }

  private leadsBackTo(state: ATNState): boolean {
    const { back } = this;
    return back !== undefined && (back.state === state || back.call.leadsBackTo(state));
  }
}

export class Rules {
  private readonly known = new Map<string, readonly Shape[]>();

  constructor(private readonly recognizer: Recognizer) {}

  has(rule: string): boolean {
    return this.recognizer.ruleNames.includes(rule);
  }

  /** Every way through a rule, in the order of its alternatives. None, if no text can match it. */
  shapesOf(rule: string, { isNamed = () => false, laps = 1 }: ShapeOptions = {}): readonly Shape[] {
    const named = this.recognizer.ruleNames.filter((name) => isNamed(name));
    const key = [rule, laps, ...named].join();
    const shapes = this.known.get(key) ?? this.walked(rule, new Set(named), laps);
    this.known.set(key, shapes);
    return shapes;
  }

  /**
   * Every text that a lexer rule matches, in the order of its alternatives. Throws a `GrammarError`
   * if there is no end to them. A letter that matches in both cases is given in lower case, unless
   * `isExact`.
   */
  spellingsOf(rule: string, { isExact = false } = {}): string[] {
    const shapes = this.shapesOf(rule);
    if (shapes.some(({ isRepeated }) => isRepeated))
      throw new GrammarError(`The rule ${rule} has a loop, so its spellings cannot be listed.`);
    return [...new Set(shapes.flatMap(({ parts }) => spell(parts, { isExact })))];
  }

  /** The texts that a lexer rule matches without going round any of its loops, such as `//`. */
  shortestSpellingsOf(rule: string): string[] {
    return [...new Set(this.shapesOf(rule, { laps: 0 }).flatMap(({ parts }) => spell(parts)))];
  }

  /** Whether a lexer rule, taken alone, matches the whole text. */
  matches(rule: string, text: string): boolean {
    const symbols = [...text].map((character) => character.codePointAt(0) as number);
    const seen = new Set<string>();
    const walk = (state: ATNState, returns: ATNState[], at: number): boolean => {
      const key = [at, ...[state, ...returns].map(({ stateNumber }) => stateNumber)].join();
      if (seen.has(key)) return false;
      seen.add(key);
      if (isRuleStop(state)) {
        const caller = returns.at(-1);
        return caller ? walk(caller, returns.slice(0, -1), at) : at === symbols.length;
      }
      return state.transitions.some((transition) => {
        if (transition instanceof RuleTransition)
          return walk(transition.target, [...returns, transition.followState], at);
        if (transition.isEpsilon) return walk(transition.target, returns, at);
        const matches = at < symbols.length && transition.matches(symbols[at], 0, MAX_CODE_POINT);
        return matches && walk(transition.target, returns, at + 1);
      });
    };
    return walk(this.startOf(rule), [], 0);
  }

  private walked(rule: string, named: ReadonlySet<string>, laps: number): Shape[] {
    const { ruleNames } = this.recognizer;
    const shapes: Shape[] = [];
    const parts: Part[] = [];
    let steps = 0;
    /** Undefined for a rule that no text can match. */
    const calls = new Map<string, Part | undefined>();
    const knownParts = new Map<Transition, Required<Part>>();

    const walk = (state: ATNState, call: Call, wasRepeated: boolean, hasEnded: boolean): void => {
      if (isRuleStop(state)) {
        if (call.back) return walk(call.back.state, call.back.call, wasRepeated, hasEnded);
        if (shapes.push({ parts: [...parts], isRepeated: wasRepeated }) > MOST_SHAPES)
          throw tooManyWays(rule);
        return;
      }
      if (++steps > MOST_STEPS) throw tooManyWays(rule);
      const earlier = call.visits.get(state) ?? 0;
      if (earlier > laps) return;
      call.visits.set(state, earlier + 1);
      const isRepeated = wasRepeated || earlier > 0;
      for (const transition of state.transitions) {
        const { target } = transition;
        if (transition instanceof RuleTransition) {
          const called = ruleNames[target.ruleIndex];
          if (!named.has(called)) {
            // A recursive rule that is not named would never end.
            const inner = call.inner(transition.followState);
            if (inner) walk(target, inner, isRepeated, hasEnded);
            continue;
          }
          if (!calls.has(called))
            calls.set(called, this.canMatch(called) ? { rule: called } : undefined);
          const part = calls.get(called);
          if (part === undefined) continue;
          parts.push(part);
          walk(transition.followState, call, isRepeated, hasEnded);
          parts.pop();
        } else if (transition.isEpsilon) walk(target, call, isRepeated, hasEnded);
        else if (!hasEnded) {
          if (!knownParts.has(transition))
            knownParts.set(transition, {
              rule: ruleNames[state.ruleIndex],
              symbols: symbolsOf(transition),
            });
          const part = knownParts.get(transition) as Required<Part>;
          if (takesEnd(transition)) walk(target, call, isRepeated, true);
          if (part.symbols.length === 0) continue;
          parts.push(part);
          walk(target, call, isRepeated, false);
          parts.pop();
        }
      }
      call.visits.set(state, earlier);
    };
    walk(this.startOf(rule), new Call(), false, false);
    return shapes;
  }

  /** False for a rule that an edition has switched off, by asking for a character after the end. */
  private canMatch(rule: string, seen = new Set<ATNState>()): boolean {
    const { ruleNames } = this.recognizer;
    const reachesStop = (state: ATNState, hasEnded: boolean): boolean => {
      if (isRuleStop(state)) return true;
      if (seen.has(state)) return false;
      seen.add(state);
      const reaches = state.transitions.some((transition) => {
        if (transition instanceof RuleTransition) {
          const called = ruleNames[transition.target.ruleIndex];
          return this.canMatch(called, seen) && reachesStop(transition.followState, hasEnded);
        }
        if (transition.isEpsilon) return reachesStop(transition.target, hasEnded);
        const { label, target } = transition;
        return !hasEnded && reachesStop(target, label?.length === 1 && label.contains(Token.EOF));
      });
      seen.delete(state);
      return reaches;
    };
    return reachesStop(this.startOf(rule), false);
  }

  private startOf(rule: string): ATNState {
    const { atn, ruleNames } = this.recognizer;
    const start = atn.ruleToStartState[ruleNames.indexOf(rule)];
    if (!start) throw new GrammarError(`The grammar has no rule ${rule}.`);
    return start;
  }
}

/** Every text that a run of sets of characters matches. */
export function spell(parts: readonly Part[], { isExact = false } = {}): string[] {
  let texts = [''];
  for (const { rule, symbols } of parts as readonly Required<Part>[]) {
    if (texts.length * symbols.length > MOST_SPELLINGS)
      throw new GrammarError(`The rule ${rule} has too many spellings to list.`);
    const characters = charactersOf(symbols, { isExact });
    texts = texts.flatMap((text) => characters.map((character) => text + character));
  }
  return texts;
}

export function charactersOf(symbols: IntervalSet, { isExact = false } = {}): string[] {
  const all = symbols.toArray().map((codePoint) => String.fromCodePoint(codePoint));
  const isTwin = (character: string): boolean =>
    character !== character.toLowerCase() && all.includes(character.toLowerCase());
  return isExact ? all : all.filter((character) => !isTwin(character));
}

function tooManyWays(rule: string): GrammarError {
  return new GrammarError(`The rule ${rule} has too many ways through it to check.`);
}

function takesEnd({ transitionType, label }: Transition): boolean {
  return transitionType !== Transition.NOT_SET && label?.contains(Token.EOF) === true;
}

/** Without the end of the input. */
function symbolsOf({ transitionType, label }: Transition): IntervalSet {
  const everything = IntervalSet.of(0, MAX_CODE_POINT);
  if (transitionType === Transition.WILDCARD) return everything;
  const symbols = new IntervalSet().addSet(label as IntervalSet);
  symbols.removeOne(Token.EOF);
  return transitionType === Transition.NOT_SET ? everything.subtract(symbols) : symbols;
}
