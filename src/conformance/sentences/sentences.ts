// Seeded sentences of any grammar, drawn from its tables.
import { END_OF_INPUT, type CompiledGrammar } from '../../core/engine/contract';
import { tableEngine } from '../../core/engine/table/table-engine';
import type { Move, ParserState } from '../../core/engine/tables';
import { hiddenTypesOf } from '../../core/engine/vocabulary';
import type { Source } from '../../core/text/source';
import type { Random } from './random';
import { TokenSpeller } from './token-speller';

/** A way on from a state of the parser: a token to take, a rule to run, or the end of the rule. */
type Way = (Move & { readonly type?: number }) | 'return';

interface Spelt {
  readonly text: string;
  readonly types: readonly number[];
  readonly modeBefore: number;
  readonly modeAfter: number;
}

/** How often to try anew for a spelling in which each token stays apart from the one before. */
const ATTEMPTS = 8;

export class SentenceGenerator {
  private readonly speller: TokenSpeller;
  private readonly ways: readonly Way[][];
  /** By state: the fewest moves to the end of its rule. */
  private readonly distances: number[];

  constructor(
    private readonly grammar: CompiledGrammar,
    private readonly random: Random,
  ) {
    this.speller = new TokenSpeller(grammar.tables.lexer, random);
    // An edition may hide a token that its parser would take.
    const hidden = hiddenTypesOf(grammar);
    const isTaken = (way: Way): boolean => way === 'return' || !way.type || !hidden.has(way.type);
    this.ways = grammar.tables.parser.states.map((state) => waysOf(state).filter(isTaken));
    this.distances = this.ways.map(() => Infinity);
    this.measureDistances();
  }

  /**
   * A text that the grammar derives from a rule. It wanders for about `size` tokens, then takes the
   * shortest way out.
   */
  sentence(size: number, rule = this.grammar.startRule): string {
    const text = this.attempt(size, rule);
    if (text === undefined) throw new Error(`No text keeps the tokens of the rule ${rule} apart.`);
    return text;
  }

  /** The same, or undefined if no derivation that it tries can be spelt. */
  attempt(size: number, rule: string): string | undefined {
    // A parser may allow what no text can spell, such as a token after a line comment.
    for (let shorter = size; shorter >= -ATTEMPTS; shorter--) {
      const text = this.spell(this.derive(shorter, rule));
      if (text !== undefined) return text;
    }
    return undefined;
  }

  /** The text of any one token, hidden and faulty ones too. */
  anyToken(): string {
    return this.speller.spell(this.random.pick(this.speller.types));
  }

  private derive(size: number, rule: string): number[] {
    const { rules } = this.grammar.tables.parser;
    const start = rules.find(({ name }) => name === rule)?.start;
    if (start === undefined) throw new Error(`The grammar has no rule ${rule}.`);
    const types: number[] = [];
    const states = [start];
    for (let state = states.pop(); state !== undefined; state = states.pop()) {
      const way = this.choose(this.ways[state], types.length >= size);
      if (way === 'return') continue;
      if (way.type === END_OF_INPUT) break;
      states.push(way.to);
      if (way.call !== undefined) states.push(rules[way.call].start);
      if (way.type !== undefined) types.push(way.type);
    }
    return types;
  }

  private choose(ways: readonly Way[], isLeaving: boolean): Way {
    if (isLeaving) return ways.reduce((a, b) => (this.lengthOf(b) < this.lengthOf(a) ? b : a));
    // Left to chance alone, most sentences would end within a few tokens.
    const onward = ways.filter((way) => way === 'return' || way.type !== END_OF_INPUT);
    return this.random.pick(onward.length > 0 ? onward : ways);
  }

  private spell(types: readonly number[]): string | undefined {
    const { speller, random } = this;
    let text = '';
    let previous: Spelt = { text: '', types: [], modeBefore: 0, modeAfter: 0 };
    for (const type of types.filter((each) => speller.types.includes(each))) {
      let next: Spelt | undefined;
      for (
        let left = ATTEMPTS, isSpaced = random.below(2) === 0;
        !next;
        left--, isSpaced = !isSpaced
      ) {
        if (left < 0) return undefined;
        next = this.after(
          previous,
          type,
          (isSpaced ? ' ' : '') + speller.spell(type, previous.modeAfter),
        );
      }
      text += next.text;
      previous = next;
    }
    return text;
  }

  /** A token, if it and the one before still read as themselves when they stand together. */
  private after(previous: Spelt, type: number, text: string): Spelt | undefined {
    const modeAfter = this.speller.modeAfter(
      previous.text + text,
      [...previous.types, type],
      previous.modeBefore,
    );
    return modeAfter === undefined
      ? undefined
      : { text, types: [type], modeBefore: previous.modeAfter, modeAfter };
  }

  private lengthOf(way: Way): number {
    if (way === 'return') return 0;
    const { rules } = this.grammar.tables.parser;
    const inside = way.call === undefined ? 0 : this.distances[rules[way.call].start];
    return 1 + inside + this.distances[way.to];
  }

  private measureDistances(): void {
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const [state, ways] of this.ways.entries()) {
        const distance = Math.min(...ways.map((way) => this.lengthOf(way)));
        hasChanged ||= distance < this.distances[state];
        this.distances[state] = distance;
      }
    }
  }
}

/** Whether the grammar alone accepts a text, with no listener to judge what it means. */
export function isSentence(grammar: CompiledGrammar, source: Source): boolean {
  const refusal = new Error('refused');
  const listener = { noticedTokens: [], notice(): void {}, fault(): void {} };
  const repair = (): never => {
    throw refusal;
  };
  try {
    tableEngine({ grammar, source, listener, recovery: { repair } });
    return true;
  } catch (error) {
    if (error !== refusal) throw error;
    return false;
  }
}

function waysOf({ moves, otherwise }: ParserState): Way[] {
  const ways = moves.flatMap(({ on, call, to }): Way[] =>
    call === undefined ? on.map((type) => ({ type, to })) : [{ call, to }],
  );
  return otherwise === 'return' ? [...ways, otherwise] : ways;
}
