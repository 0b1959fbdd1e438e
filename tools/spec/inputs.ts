// The texts on which a reader is tried, or two are compared.
import { changedSpellings, spellingsOf } from '../../src/conformance/sentences/lexer-tour';
import { mutate } from '../../src/conformance/sentences/mutate';
import { Random } from '../../src/conformance/sentences/random';
import { SentenceGenerator } from '../../src/conformance/sentences/sentences';
import { Surroundings } from '../../src/conformance/sentences/surroundings';
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import type { Grammar } from '../../src/core/engine/contract';
import { LONE_SURROGATE } from '../../src/formats/kit/write/requirements';
import { readIn, type Reader, type Side } from './readers';

/** Of each grammar. Only they find what a change of the parser does. */
const SENTENCES = { same: 400, changed: 1_500 };
const LONGEST_SENTENCE = 14;
/** The changed spellings of one token share so many places, but each gets a few. */
const PLACES = { shared: 120, fewest: 3 };

const MOST_PEERS = 2;

export interface Input {
  /** The modes in which it is read. */
  readonly modes: readonly Mode[];
  /** The changed spelling that it was made for, if any. */
  readonly spelling?: string;
}

export type Inputs = ReadonlyMap<string, Input>;

export function inputsFor(sides: readonly Side[], reader: Reader, seed: number): Inputs {
  const [first, last] = [sides[0], sides[sides.length - 1]];
  const [before, after] = [first.grammar.tables, last.grammar.tables];
  const isChanged = !isSameTable(before, after);
  const changes = isChanged ? changedSpellings(before, after) : [];
  const alike = new Map<string, number>();
  for (const { tokens } of changes) alike.set(`${tokens}`, (alike.get(`${tokens}`) ?? 0) + 1);
  const count = SENTENCES[isSameTable(before.parser, after.parser) ? 'same' : 'changed'];
  const inputs = new Map<string, Input>();
  const add = (texts: readonly string[], input: Input): void => {
    // A slip may cut a character in half, which no file can hold.
    for (const text of texts)
      if (!LONE_SURROGATE.test(text)) inputs.set(text, { ...input, ...inputs.get(text) });
  };
  // A spelling is worth the same in every mode.
  const modes = reader.modes.slice(0, 1);

  for (const [index, side] of (isChanged ? [first, last] : [last]).entries()) {
    const { grammar } = side;
    const sentences = sentencesOf(grammar, count, new Random(seed));
    const places = new Surroundings(grammar, plainestFirst([...reader.texts, ...sentences], side));
    // Strict mode refuses whatever lenient mode does, and the cases cover how it says so.
    const accepted = sentences.filter((text) => readIn(side, text).verdict === 'accepted');
    add([...reader.texts, ...accepted], { modes: reader.modes });
    add(sentences, { modes });
    // What a spelling means may change while the grammar stays as it is.
    if (side === last)
      for (const { text, mode, tokens } of spellingsOf(after, soundTokensOf(grammar)))
        add(places.around(text, mode, tokens[0], 1), { modes });
    const changed = new Set(changes.map(({ tokens }) => tokens[index]));
    const peers = new Map([...changed].map((token) => [token, peersOf(token, grammar)]));
    for (const { text, mode, tokens } of changes) {
      const share = Math.max(PLACES.fewest, PLACES.shared / (alike.get(`${tokens}`) as number));
      const placed = [
        ...places.around(text, mode, tokens[index], share),
        ...(peers.get(tokens[index]) ?? []).flatMap((peer) =>
          places.around(text, mode, peer, PLACES.fewest),
        ),
      ];
      add([text, ...placed], { modes, spelling: text });
    }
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

/** No case has a new token yet, so it borrows places from the closest of its alternatives. */
function peersOf(token: string | undefined, { tables: { tokens, parser } }: Grammar): string[] {
  const [closest = []] = parser.states
    .map(({ moves }) => moves.flatMap(({ on }) => on.map((type) => tokens[type])))
    .filter((choice) => choice.length > 1 && choice.includes(token as string))
    .sort((a, b) => a.length - b.length);
  return closest.filter((peer) => peer !== token).slice(0, MOST_PEERS);
}

/** The tokens that the parser takes or never sees. All others only name a mistake. */
function soundTokensOf({ tables: { tokens, lexer, parser } }: Grammar): Set<string> {
  const taken = parser.states.flatMap(({ moves }) => moves.flatMap(({ on }) => on));
  const hidden = lexer.matches.filter((match) => match.hidden).map(({ type }) => type);
  return new Set([...taken, ...hidden].map((type) => tokens[type]));
}

export function isSameTable(one: unknown, other: unknown): boolean {
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return one === other;
  const [left, right] = [one, other] as Record<string, unknown>[];
  return Object.keys({ ...left, ...right }).every((key) => isSameTable(left[key], right[key]));
}
