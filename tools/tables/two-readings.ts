// Searches a parser's ATN, shortest inputs first, for one that a decision can read in two ways.
import { RuleTransition, Token, type ATNState, type DecisionState } from 'antlr4ng';
import { isRuleStop, type Recognizer } from './recognizer';

export interface Reading {
  /** The tokens of a whole input that is read this way. */
  readonly types: readonly number[];
  /** The tokens and rules that the decision's rule then consists of. */
  readonly parts: readonly string[];
  /** The rule that calls that one, if any does. */
  readonly caller?: string;
}

export interface TwoReadings {
  /** The tokens that have both readings. */
  readonly shared: readonly number[];
  /** Whether they are a whole input. If not, they start two that differ later. */
  readonly isAmbiguous: boolean;
  readonly readings: readonly Reading[];
}

/** A parse that is under way. */
interface Parse {
  readonly state: ATNState;
  /** Where to go on after each rule in progress. */
  readonly returns: readonly ATNState[];
  readonly types: readonly number[];
  /** Each token taken and each rule called, with the number of rules then in progress. */
  readonly steps: readonly { readonly name: string; readonly depth: number }[];
  readonly fork?: Fork;
}

/** How many steps, rules in progress and tokens a parse had when it took one of the decision's ways. */
interface Fork {
  readonly step: number;
  readonly depth: number;
  readonly taken: number;
  readonly caller?: string;
}

/** One parse up to the decision, and from there two that take the same tokens. */
type Group = readonly Parse[];

/** Whether a grammar is ambiguous cannot be decided, so the search must end somewhere. */
const MOST_GROUPS = 4000;
/** For how many tokens two readings are followed, in the hope that they end together. */
const LONGEST_PURSUIT = 3;

/** Of the tokens that would do, an example has the one that costs least. */
export function twoReadings(
  parser: Recognizer,
  decision: DecisionState,
  costOf: (type: number) => number,
): TwoReadings | undefined {
  const search = new Search(parser, costOf);
  // The second start is for a rule that nothing calls.
  const starts = [Math.max(parser.ruleNames.indexOf('document'), 0), decision.ruleIndex];
  for (const rule of starts) {
    const state = parser.atn.ruleToStartState[rule] as ATNState;
    const found = search.forkAt(decision, { state, returns: [], types: [], steps: [] });
    if (found) return found;
  }
  return undefined;
}

class Search {
  private readonly typesByCost: readonly number[];

  constructor(
    private readonly parser: Recognizer,
    private readonly costOf: (type: number) => number,
  ) {
    const types = Array.from({ length: parser.atn.maxTokenType }, (_, index) => index + 1);
    this.typesByCost = types.sort((a, b) => costOf(a) - costOf(b));
  }

  forkAt(decision: DecisionState, start: Parse): TwoReadings | undefined {
    let firstPair: Group | undefined;
    for (const group of this.groupsFrom(start, decision)) {
      if (firstPair && group[0].types.length > firstPair[0].types.length + LONGEST_PURSUIT) break;
      if (group.length === 1) continue;
      const ended = group.flatMap((parse) => this.ended(parse) ?? []);
      if (ended.length === 2)
        return { shared: group[0].types, isAmbiguous: true, readings: ended.map(readingOf) };
      const [{ types, fork }] = group;
      if (types.length > (fork as Fork).taken) firstPair ??= group;
    }
    const completed = firstPair?.flatMap((parse) => this.completed(parse) ?? []);
    if (firstPair === undefined || completed?.length !== 2) return undefined;
    return { shared: firstPair[0].types, isAmbiguous: false, readings: completed.map(readingOf) };
  }

  private completed(start: Parse): Parse | undefined {
    for (const [parse] of this.groupsFrom(start)) {
      const ended = this.ended(parse);
      if (ended) return ended;
    }
    return undefined;
  }

  /** In the order of their number of tokens, and of equals the cheaper first. */
  private *groupsFrom(start: Parse, decision?: DecisionState): Iterable<Group> {
    const seen = new Set<string>();
    for (let layer: Group[] = [[start]]; layer.length > 0;) {
      const next: Group[] = [];
      for (const group of layer.flatMap((each) => [each, ...this.forksOf(each, decision)])) {
        const key = group.map(keyOf).join(' / ');
        if (seen.has(key)) continue;
        if (seen.add(key).size > MOST_GROUPS) return;
        yield group;
        next.push(...this.advanced(group));
      }
      layer = next.sort(([a], [b]) => this.totalCost(a) - this.totalCost(b));
    }
  }

  private forksOf(group: Group, decision?: DecisionState): Group[] {
    if (group.length > 1 || decision === undefined) return [];
    return this.closureOf(group[0])
      .filter(({ state }) => state === decision)
      .flatMap((parse) => {
        const fork = {
          step: parse.steps.length,
          depth: parse.returns.length,
          taken: parse.types.length,
          caller: this.parser.ruleNames[parse.returns.at(-1)?.ruleIndex ?? -1],
        };
        const ways = parse.state.transitions.map(({ target }) => ({
          ...parse,
          state: target,
          fork,
        }));
        return ways.flatMap((way, index) => ways.slice(index + 1).map((other) => [way, other]));
      });
  }

  /** Each way for all of a group to take one more token. */
  private advanced(group: Group): Group[] {
    const [ones, others] = group.map((parse) => this.closureOf(parse).filter(wantsToken));
    const ready = ones.flatMap((one) => others?.map((other) => [one, other]) ?? [[one]]);
    return ready.flatMap((parses) => {
      const type = this.typesByCost.find((each) =>
        parses.every((parse) => this.takes(parse, each)),
      );
      return type === undefined ? [] : [parses.map((parse) => this.after(parse, type))];
    });
  }

  /** The parse at the end of the start rule, if the input may end here. */
  private ended(start: Parse): Parse | undefined {
    const parses = this.closureOf(start, true);
    return parses.find(({ state, returns }) => isRuleStop(state) && returns.length === 0);
  }

  /** All that a parse comes to with no token or, `isAtEnd`, with none but the end of the input. */
  private closureOf(start: Parse, isAtEnd = false): Parse[] {
    const parses = new Map([[keyOf(start), start]]);
    // The map grows while it is walked.
    for (const parse of parses.values()) {
      const atEnd = isAtEnd && wantsToken(parse) && this.takes(parse, Token.EOF);
      for (const next of atEnd ? [this.after(parse, Token.EOF)] : this.movesOf(parse))
        if (!parses.has(keyOf(next))) parses.set(keyOf(next), next);
    }
    return [...parses.values()];
  }

  private movesOf(parse: Parse): Parse[] {
    const { state, returns } = parse;
    if (isRuleStop(state))
      return returns
        .slice(-1)
        .map((to) => ({ ...parse, state: to, returns: returns.slice(0, -1) }));
    return state.transitions.flatMap((transition): Parse | [] => {
      const moved = { ...parse, state: transition.target };
      if (!(transition instanceof RuleTransition)) return transition.isEpsilon ? moved : [];
      const steps = stepsWith(parse, this.parser.ruleNames[transition.ruleIndex]);
      return { ...moved, steps, returns: [...returns, transition.followState] };
    });
  }

  private takes({ state }: Parse, type: number): boolean {
    return state.transitions[0].matches(
      type,
      Token.MIN_USER_TOKEN_TYPE,
      this.parser.atn.maxTokenType,
    );
  }

  private after(parse: Parse, type: number): Parse {
    const { vocabulary } = this.parser;
    const name = vocabulary.getSymbolicName(type) ?? vocabulary.getDisplayName(type) ?? '';
    const { target } = parse.state.transitions[0];
    return {
      ...parse,
      state: target,
      types: [...parse.types, type],
      steps: stepsWith(parse, name),
    };
  }

  private totalCost({ types }: Parse): number {
    return types.reduce((sum, type) => sum + this.costOf(type), 0);
  }
}

function wantsToken({ state }: Parse): boolean {
  return state.transitions[0]?.isEpsilon === false;
}

function stepsWith({ steps, returns }: Parse, name: string): Parse['steps'] {
  return [...steps, { name, depth: returns.length }];
}

function keyOf({ state, returns }: Parse): string {
  return [state, ...returns].map(({ stateNumber }) => stateNumber).join();
}

function readingOf({ types, steps, fork }: Parse): Reading {
  const { step, depth, caller } = fork as Fork;
  const start = steps.findLastIndex((each, at) => at < step && each.depth < depth) + 1;
  const end = steps.findIndex((each, at) => at >= step && each.depth < depth);
  const inRule = steps.slice(start, end < 0 ? undefined : end);
  return {
    types,
    caller,
    parts: inRule.flatMap((each) => (each.depth === depth ? each.name : [])),
  };
}
