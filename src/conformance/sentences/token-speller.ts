import { stateAt } from '../../core/engine/packed-tables';
import { Scanner } from '../../core/engine/table/scanner';
import type { LexerTables } from '../../core/engine/tables';
import type { Random } from './random';

/** The characters that lead from one state of the lexer to another. */
interface Edge {
  readonly target: number;
  readonly characters: readonly string[];
}

/** Beside the first of each range, these stand for their classes: plain, wide and astral. */
const FAMILIAR_CHARACTERS = [...'0123456789abcxyzABCé日😀'];
/** Past this length, a token takes the shortest way to its end. */
const LONGEST_WANDER = 8;

/** Spells tokens by walking a lexer's DFA. */
export class TokenSpeller {
  /** The types that can be spelled. */
  readonly types: readonly number[];

  private readonly graph: LexerGraph;

  constructor(
    private readonly tables: LexerTables,
    private readonly random: Random,
  ) {
    this.graph = graphs.get(tables) ?? new LexerGraph(tables);
    graphs.set(tables, this.graph);
    this.types = this.graph.types;
  }

  /**
   * As this mode has it, or else the first mode that does. Empty for a type that no text gives, such
   * as one that a token filter adds.
   */
  spell(type: number, mode = 0): string {
    const distances = this.graph.distancesTo(type);
    const { modes } = this.tables;
    let state = [modes[mode], ...modes].find(({ start }) => distances[start] < Infinity)?.start;
    if (state === undefined) return '';
    const wander = this.random.below(LONGEST_WANDER);
    let text = '';
    for (;;) {
      const isLeaving = text.length >= wander;
      const bound: number = isLeaving ? distances[state] : Infinity;
      const onward: Edge[] = this.graph.edges[state].filter(
        ({ target }) => distances[target] < bound,
      );
      if (onward.length === 0) return text;
      const edge = this.random.pick(onward);
      text += this.random.pick(edge.characters);
      state = edge.target;
    }
  }

  /** The mode that a text ends in, if its visible tokens are exactly these. */
  modeAfter(text: string, types: readonly number[], mode: number): number | undefined {
    const scanner = new Scanner(this.tables, text, 0, this.tables.modes[mode].name);
    const matches = types.every((type) => scanner.nextVisible().type === type);
    return matches && scanner.end === text.length ? scanner.mode : undefined;
  }
}

const graphs = new WeakMap<LexerTables, LexerGraph>();

class LexerGraph {
  readonly types: readonly number[];
  readonly edges: readonly Edge[][];

  /** By state: the type that it accepts, and the states that lead to it. */
  private readonly accepted: readonly (number | undefined)[];
  private readonly sources: readonly number[][];
  private readonly distancesByType = new Map<number, number[]>();

  constructor(tables: LexerTables) {
    const characters = charactersByClass(tables);
    this.edges = tables.states.map((_, state) =>
      edgesOf(stateAt(tables, state).targets, characters),
    );
    this.sources = this.edges.map(() => []);
    for (const [state, edges] of this.edges.entries())
      for (const { target } of edges) this.sources[target].push(state);
    this.accepted = tables.states.map((_, state) => {
      const index = stateAt(tables, state).match;
      const match = tables.matches[index];
      return index === 0 || match.more ? undefined : match.type;
    });
    this.types = [...new Set(this.accepted)].filter((type) => type !== undefined);
  }

  /** By state: the fewest characters to one that accepts the type. */
  distancesTo(type: number): number[] {
    const known = this.distancesByType.get(type);
    if (known !== undefined) return known;
    const distances = this.accepted.map((each) => (each === type ? 0 : Infinity));
    const reached = distances.flatMap((distance, state) => (distance === 0 ? state : []));
    // The list grows while it is walked.
    for (const state of reached) {
      for (const source of this.sources[state].filter((each) => distances[each] === Infinity)) {
        distances[source] = distances[state] + 1;
        reached.push(source);
      }
    }
    this.distancesByType.set(type, distances);
    return distances;
  }
}

function charactersByClass({ ranges, classCount }: LexerTables): string[][] {
  const characters = Array.from({ length: classCount }, (): string[] => []);
  for (let index = 0; index < ranges.length; index += 2) {
    const [first, characterClass, end = Infinity] = ranges.slice(index, index + 3);
    const familiar = FAMILIAR_CHARACTERS.filter((character) => {
      const codePoint = character.codePointAt(0) as number;
      return codePoint > first && codePoint < end;
    });
    characters[characterClass].push(String.fromCodePoint(first), ...familiar);
  }
  return characters;
}

function edgesOf(targets: readonly number[], characters: string[][]): Edge[] {
  const byTarget = new Map(targets.map((target): [number, string[]] => [target, []]));
  targets.forEach((target, index) => byTarget.get(target)?.push(...characters[index]));
  return [...byTarget]
    .map(([target, own]) => ({ target, characters: own }))
    .filter((edge) => edge.characters.length > 0);
}
