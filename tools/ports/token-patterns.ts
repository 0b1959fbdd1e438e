// Regular expressions for the common tokens, derived from the lexer's DFA, for languages in which a
// loop over characters is slow.
//
// A pattern spells some of the DFA's paths to a token, and ends by looking ahead that the DFA cannot
// find a longer one. So whatever it matches is the longest match, and what it misses is left to the
// DFA. No text matches in two ways, which keeps backtracking linear.
import type { LexerTables, Tables } from '../../src/core/engine/tables';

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
const LONGEST_PATTERN = 1500;
const LONGEST_WITHOUT_CYCLES = 6000;
/** A matcher keeps memory for each turn of a group. */
const MOST_TURNS = 255;
const LAST_CODE_POINT = 0x10ffff;
const [DEAD, BEGIN, END] = [0, -1, -2];

type Choices = readonly string[];
/** By target: the patterns for the ways there. */
type Edges = Map<number, Choices>;
type Graph = Map<number, Edges>;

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
  /** By state, and by target: the classes that lead there. */
  private readonly moves: Map<number, number[]>[];

  constructor(private readonly lexer: LexerTables) {
    this.start = lexer.modes[0].start;
    this.moves = lexer.states.map(([, usual, ...pairs]) => {
      const targets = new Array<number>(lexer.classCount).fill(usual);
      for (let index = 0; index < pairs.length; index += 2)
        targets[pairs[index]] = pairs[index + 1];
      const moves = new Map<number, number[]>();
      targets.forEach((to, kind) => to === DEAD || moves.set(to, [...(moves.get(to) ?? []), kind]));
      return moves;
    });
  }

  /** Blanks can be passed over only if they start no other token. */
  blanksOf(type: number): string {
    for (const [state, classes] of this.moves[this.start]) {
      const moves = this.moves[state];
      if (this.accepts(state, type) && moves.size === 1 && `${moves.get(state)}` === `${classes}`)
        return `${this.setOf(classes)}*`;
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
      const pattern = patternOfGraph(
        this.graphOf(
          useful.filter((state) => wayBy(state) <= longest),
          type,
        ),
      );
      const limit = pattern.includes(`{0,${MOST_TURNS}}`)
        ? LONGEST_PATTERN
        : LONGEST_WITHOUT_CYCLES;
      if (pattern.length > limit) break;
      best = pattern;
    }
    // One look at the first character is quicker than failing in each choice.
    const firsts = [...this.moves[this.start]].flatMap(([to, classes]) =>
      toEnd.has(to) ? classes : [],
    );
    return best.includes('|') ? `(?=${this.setOf(firsts)})(?:${best})` : best;
  }

  private graphOf(states: readonly number[], type: number): Graph {
    const graph: Graph = new Map([[BEGIN, new Map([[this.start, ['']]])]]);
    const exits = new Map<string, number>();
    for (const state of states) {
      const moves = [...this.moves[state]];
      const inner = moves.filter(([target]) => states.includes(target));
      const edges = new Map(inner.map(([target, classes]) => [target, [this.setOf(classes)]]));
      graph.set(state, edges);
      if (!this.accepts(state, type)) continue;
      // States that end alike share their lookahead.
      const lookahead = this.lookaheadOf(state);
      const exit = exits.get(lookahead) ?? END - 1 - exits.size;
      exits.set(lookahead, exit);
      edges.set(exit, ['']);
      graph.set(exit, new Map([[END, [lookahead]]]));
    }
    return graph;
  }

  /** A step into a state that accepts nothing counts only with another, or `a: 1` would be missed. */
  private lookaheadOf(state: number): string {
    const single: number[] = [];
    const double: string[] = [];
    for (const [target, classes] of this.moves[state]) {
      if (this.lexer.states[target][0] !== 0 || this.readsEnd(target)) single.push(...classes);
      else double.push(this.setOf(classes) + this.setOf(this.classesFrom(target)));
    }
    const onward = single.length === 0 ? double : [this.setOf(single), ...double];
    return onward.map((way) => `(?!${way})`).join('');
  }

  /** A state in which the end of the input would change the token is left to the DFA. */
  private accepts(state: number, type: number): boolean {
    const { states, matches } = this.lexer;
    const [match] = states[state];
    return match !== 0 && matches[match].type === type && !this.readsEnd(state);
  }

  private readsEnd(state: number): boolean {
    return this.classesFrom(state).includes(this.lexer.classCount - 1);
  }

  private classesFrom(state: number): number[] {
    return [...this.moves[state].values()].flat();
  }

  private setOf(classes: readonly number[]): string {
    const { ranges } = this.lexer;
    const isNegated = classes.includes(ranges[ranges.length - 1]);
    const runs: [number, number][] = [];
    for (let index = 0; index < ranges.length; index += 2) {
      if (classes.includes(ranges[index + 1]) === isNegated) continue;
      const last = (ranges[index + 2] ?? LAST_CODE_POINT + 1) - 1;
      if (runs.at(-1)?.[1] === ranges[index] - 1) runs[runs.length - 1][1] = last;
      else runs.push([ranges[index], last]);
    }
    if (runs.length === 0) return isNegated ? '[\\s\\S]' : '[^\\s\\S]';
    const spelt = runs.map(
      ([first, last]) => spell(first) + (last > first ? `-${spell(last)}` : ''),
    );
    return `[${isNegated ? '^' : ''}${spelt.join('')}]`;
  }
}

function spell(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint < 0x20) return `\\x${codePoint.toString(16).padStart(2, '0')}`;
  return '\\[]^-&|~'.includes(character) ? `\\${character}` : character;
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

/** Takes the states out one by one, each time the one whose edges are copied least. */
function patternOfGraph(graph: Graph): string {
  const edgesOf = (state: number): Edges => graph.get(state) as Edges;
  const sourcesOf = (state: number): number[] =>
    [...graph.keys()].filter((other) => other !== state && edgesOf(other).has(state));
  const costOf = (state: number): number => {
    const ins = sourcesOf(state).map((source) => edgesOf(source).get(state));
    const outs = [...edgesOf(state)].flatMap(([target, way]) =>
      target === state ? [] : either(way),
    );
    const loop = repeated(edgesOf(state).get(state));
    return (
      ins.join(' ').length * (outs.length - 1) +
      outs.join(' ').length * (ins.length - 1) +
      loop.length * (ins.length * outs.length - 1)
    );
  };
  while (graph.size > 1) {
    const [{ state }] = [...graph.keys()]
      .filter((each) => each !== BEGIN)
      .map((each) => ({ state: each, cost: costOf(each) }))
      .sort((a, b) => a.cost - b.cost);
    const onward = edgesOf(state);
    const loop = repeated(onward.get(state));
    onward.delete(state);
    // The states that most ways cross are taken out last, so a newer choice is tried earlier.
    for (const edges of sourcesOf(state).map(edgesOf)) {
      for (const [target, way] of onward)
        edges.set(target, [
          either(edges.get(state)) + loop + either(way),
          ...(edges.get(target) ?? []),
        ]);
      edges.delete(state);
    }
    graph.delete(state);
  }
  return edgesOf(BEGIN).get(END)?.join('|') ?? '';
}

function either(choices: Choices = []): string {
  return choices.length === 1 ? choices[0] : `(?:${choices.join('|')})`;
}

const ONE_SET = /^\[(?:\\.|[^\\\]])*\]$/s;

/** `(?:a|b)*` is written `a*(?:ba*)*`, since a matcher runs over one set much faster. */
function repeated(choices: Choices = []): string {
  const set = choices.find((choice) => ONE_SET.test(choice));
  const others = choices.filter((choice) => choice !== set);
  const run = set === undefined ? '' : `${set}*`;
  return others.length === 0 ? run : `${run}(?:${either(others)}${run}){0,${MOST_TURNS}}`;
}
