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
const MOST_SPELLINGS = 5_000;

export class Rules {
  private readonly known = new Map<string, readonly Shape[]>();

  constructor(private readonly recognizer: Recognizer) {}

  has(rule: string): boolean {
    return this.recognizer.ruleNames.includes(rule);
  }

  /** Every way through a rule, in the order of its alternatives. None, if no text can match it. */
  shapesOf(rule: string, { isNamed = () => false, laps = 1 }: ShapeOptions = {}): readonly Shape[] {
    const key = [rule, laps, ...this.recognizer.ruleNames.filter((name) => isNamed(name))].join();
    const shapes = this.known.get(key) ?? this.walked(rule, { isNamed, laps });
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

  private walked(rule: string, { isNamed, laps }: Required<ShapeOptions>): Shape[] {
    const { ruleNames } = this.recognizer;
    const shapes: Shape[] = [];
    const visits = new Map<string, number>();
    const isLive = new Map<string, boolean>();
    const symbolSets = new Map<Transition, IntervalSet>();

    const walk = (state: ATNState, returns: ATNState[], shape: Shape, hasEnded: boolean): void => {
      if (isRuleStop(state)) {
        const caller = returns.at(-1);
        if (caller) return walk(caller, returns.slice(0, -1), shape, hasEnded);
        if (shapes.push(shape) > MOST_SHAPES)
          throw new GrammarError(`The rule ${rule} has too many ways through it to check.`);
        return;
      }
      let key = `${state.stateNumber}`;
      for (const { stateNumber } of returns) key += ` ${stateNumber}`;
      const earlier = visits.get(key) ?? 0;
      if (earlier > laps) return;
      visits.set(key, earlier + 1);
      const here = earlier > 0 ? { parts: shape.parts, isRepeated: true } : shape;
      for (const transition of state.transitions) {
        const { target } = transition;
        if (transition instanceof RuleTransition) {
          const called = ruleNames[target.ruleIndex];
          if (!isNamed(called)) {
            // A recursive rule that is not named would never end.
            if (!returns.includes(transition.followState))
              walk(target, [...returns, transition.followState], here, hasEnded);
            continue;
          }
          if (!isLive.has(called)) isLive.set(called, this.canMatch(called));
          if (isLive.get(called))
            walk(transition.followState, returns, extended(here, { rule: called }), hasEnded);
        } else if (transition.isEpsilon) walk(target, returns, here, hasEnded);
        else if (!hasEnded) {
          const symbols = symbolSets.get(transition) ?? symbolsOf(transition);
          symbolSets.set(transition, symbols);
          if (takesEnd(transition)) walk(target, returns, here, true);
          if (symbols.length > 0)
            walk(
              target,
              returns,
              extended(here, { rule: ruleNames[state.ruleIndex], symbols }),
              false,
            );
        }
      }
      visits.set(key, earlier);
    };
    walk(this.startOf(rule), [], { parts: [], isRepeated: false }, false);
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

function extended({ parts, isRepeated }: Shape, part: Part): Shape {
  return { parts: [...parts, part], isRepeated };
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
