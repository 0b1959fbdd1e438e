// The texts on which a reader is tried, or two are compared.
import { isDeepStrictEqual } from 'node:util';
import { changedSpellings, spellingsOf } from '../../src/conformance/sentences/lexer-tour';
import { mutate } from '../../src/conformance/sentences/mutate';
import { Random } from '../../src/conformance/sentences/random';
import { SentenceGenerator } from '../../src/conformance/sentences/sentences';
import { Surroundings } from '../../src/conformance/sentences/surroundings';
import type { Grammar } from '../../src/core/engine/contract';
import { LONE_SURROGATE } from '../../src/formats/kit/write/requirements';
import { readIn, type Side } from './readers';

/** Of each grammar. Only they find what a change of the parser does. */
const SENTENCES = { same: 400, changed: 2_000 };
const LONGEST_SENTENCE = 14;
/** For one spelling. */
const PLACES = { same: 1, changed: 6 };

/** Each text, with the changed spelling that it was made for, if any. */
export type Inputs = ReadonlyMap<string, string | undefined>;

export function inputsFor(sides: readonly Side[], cases: readonly string[], seed: number): Inputs {
  const [first, last] = [sides[0], sides[sides.length - 1]];
  const isChanged = !isDeepStrictEqual(first.grammar.tables, last.grammar.tables);
  const changes = isChanged ? changedSpellings(first.grammar.tables, last.grammar.tables) : [];
  const isParserSame = isDeepStrictEqual(first.grammar.tables.parser, last.grammar.tables.parser);
  const count = isParserSame ? SENTENCES.same : SENTENCES.changed;
  const inputs = new Map<string, string | undefined>();
  const add = (texts: readonly string[], spelling?: string): void => {
    // A slip may cut a character in half, which no file can hold.
    for (const text of texts)
      if (!LONE_SURROGATE.test(text)) inputs.set(text, inputs.get(text) ?? spelling);
  };

  for (const [index, side] of (isChanged ? [first, last] : [last]).entries()) {
    const { grammar } = side;
    const texts = [...cases, ...sentencesOf(grammar, count, new Random(seed))];
    const surroundings = new Surroundings(grammar, plainestFirst(texts, side));
    add(texts);
    // What a spelling means may change while the grammar stays as it is.
    if (side === last)
      for (const { text, mode, tokens } of spellingsOf(grammar.tables, soundTokensOf(grammar)))
        add(surroundings.around(text, mode, tokens[0], PLACES.same));
    for (const { text, mode, tokens } of changes)
      add([text, ...surroundings.around(text, mode, tokens[index], PLACES.changed)], text);
  }
  return inputs;
}

/** Every fourth one is also given with a slip, for the sake of the diagnostics. */
function sentencesOf(grammar: Grammar, count: number, random: Random): string[] {
  const generator = new SentenceGenerator(grammar, random);
  const stray = (): string => generator.anyToken();
  return Array.from({ length: count }, (_, index) => {
    const text = generator.sentence(random.below(LONGEST_SENTENCE));
    return index % 4 === 0 ? [text, mutate(text, { grammar, random, stray })] : text;
  }).flat();
}

/** A value shows only in a text that is accepted, and shows best in a short one. */
function plainestFirst(texts: readonly string[], side: Side): string[] {
  return texts
    .map((text) => ({ text, count: readIn(side, text).diagnostics.length }))
    .sort((a, b) => a.count - b.count || a.text.length - b.text.length)
    .map(({ text }) => text);
}

/** The tokens that the parser takes or never sees. All others only name a mistake. */
function soundTokensOf({ tables: { tokens, lexer, parser } }: Grammar): Set<string> {
  const taken = parser.states.flatMap(({ moves }) => moves.flatMap(({ on }) => on));
  const hidden = lexer.matches.filter((match) => match.hidden).map(({ type }) => type);
  return new Set([...taken, ...hidden].map((type) => tokens[type]));
}
