// The texts on which an edited edition is tried, and those that show what the edit does.
import { outcomeOf } from '../../src/conformance/case';
import { changedSpellings, type Spelling } from '../../src/conformance/sentences/lexer-tour';
import { mutate } from '../../src/conformance/sentences/mutate';
import { Random } from '../../src/conformance/sentences/random';
import { SentenceGenerator } from '../../src/conformance/sentences/sentences';
import { shrink } from '../../src/conformance/sentences/shrink';
import { Surroundings } from '../../src/conformance/sentences/surroundings';
import { isError } from '../../src/core/diagnostics/diagnostic';
import { LONE_SURROGATE } from '../../src/formats/kit/write/requirements';
import { editionNamed } from '../../src/yini/edition';
import type { EditionValue } from '../../src/yini/edition-value';
import { readYini } from '../../src/yini/reader';
import { changedSentences } from './parser-tour';

/** The weightiest first. */
export const EFFECTS = ['refused', 'accepted', 'another value', 'other diagnostics'] as const;
export type Effect = (typeof EFFECTS)[number];

export interface Change {
  /** What the edit makes of the text. */
  readonly effect: Effect;
  readonly text: string;
}

const STRING_PARTS = 'STRING_PARTS';
const LONGEST_SENTENCE = 16;
const LONGEST_EXAMPLE = 200;
/** Few are enough to try the tools, but a rare form takes many to find. */
const COUNTS = { sentences: 300, spellings: 30, places: 30 };

/** An edition before any edit, and texts that people would write in it. */
export class Original {
  readonly examples: readonly string[];
  readonly surroundings: Surroundings;
  private readonly verdicts = new Map<string, Verdict>();

  constructor(
    readonly edition: EditionValue,
    examples: readonly string[],
  ) {
    const own = sentencesOf(edition, new Random(0), COUNTS.sentences);
    const short = examples.filter(({ length }) => length <= LONGEST_EXAMPLE);
    this.examples = [...new Set([...short, ...own])];
    for (const text of this.examples) this.verdicts.set(text, verdictOn(text, edition));
    const faultsIn = (text: string): number => this.verdictOn(text).diagnostics.length;
    const plainestFirst = this.examples.toSorted(
      (a, b) => faultsIn(a) - faultsIn(b) || a.length - b.length,
    );
    this.surroundings = new Surroundings(edition.grammar, plainestFirst);
  }

  verdictOn(text: string): Verdict {
    return this.verdicts.get(text) ?? verdictOn(text, this.edition);
  }
}

export class Comparison {
  /** Those of the edited grammar. */
  readonly sentences: readonly string[];
  readonly changes: readonly Change[];

  constructor(
    private readonly original: Original,
    private readonly edited: EditionValue,
    private readonly random: Random,
  ) {
    const [before, after] = [original.edition, edited].map(({ grammar }) => grammar.tables);
    const isRespelt = before.lexer !== after.lexer;
    this.sentences = sentencesOf(edited, random, COUNTS.sentences / 5);
    const forms = isRespelt ? [] : changedSentences(original.edition, edited);
    const placed = isRespelt ? this.placed(changedSpellings(before, after)) : [];
    this.changes = [...new Set([...forms, ...placed, ...this.sentences, ...original.examples])]
      .filter((text) => !LONE_SURROGATE.test(text))
      .flatMap((text) => {
        const effect = this.effectOn(text);
        return effect ? { effect, text } : [];
      });
  }

  /** A shortest text with an effect that one of the changes has. */
  witness(effect: Effect): Change {
    const [shortest] = this.textsWith(effect);
    return { effect, text: shrink(shortest, (text) => this.effectOn(text) === effect) };
  }

  /** About so many texts: some with each effect, sentences, examples, and slips of them all. */
  texts(count: number): string[] {
    const { random, edited, original } = this;
    const share = Math.ceil(count / 12);
    const texts = [
      ...EFFECTS.flatMap((effect) => shortAndSome(this.textsWith(effect), share, random)),
      ...this.sentences.slice(0, 2 * share),
    ];
    while (texts.length < (2 * count) / 3) texts.push(random.pick(original.examples));
    const generator = new SentenceGenerator(edited.grammar, random);
    const stray = (): string =>
      random.pick([generator.anyToken(), random.pick([...'"[]{},=:+^\n'])]);
    const slips = Array.from({ length: count / 3 }, () =>
      mutate(random.pick(texts), { grammar: edited.grammar, random, stray }),
    );
    return [...new Set([...texts, ...slips])].filter((text) => !LONE_SURROGATE.test(text));
  }

  /** The spellings that go from one token to another share its places, the plainest first. */
  private placed(spellings: readonly Spelling[]): string[] {
    const alike = new Map<string, Spelling[]>();
    for (const each of spellings)
      if (!alike.get(`${each.tokens}`)?.push(each)) alike.set(`${each.tokens}`, [each]);
    return [...alike.values()].flatMap((all) => {
      const some = shortAndSome(all, COUNTS.spellings, this.random);
      return some.flatMap(({ text, mode, tokens }, index) => [
        mode === STRING_PARTS ? inString(text, this.edited) : text,
        ...tokens.flatMap((token) =>
          this.original.surroundings.around(text, mode, token, 2 + COUNTS.places / (index + 1)),
        ),
      ]);
    });
  }

  private textsWith(effect: Effect): string[] {
    return this.changes
      .flatMap((change) => (change.effect === effect ? change.text : []))
      .sort((a, b) => a.length - b.length);
  }

  private effectOn(text: string): Effect | undefined {
    const [before, after] = [this.original.verdictOn(text), verdictOn(text, this.edited)];
    if (after.json === before.json)
      return `${after.diagnostics}` === `${before.diagnostics}` ? undefined : 'other diagnostics';
    if (after.json === undefined) return 'refused';
    return before.json === undefined ? 'accepted' : 'another value';
  }
}

interface Verdict {
  /** Undefined for a text that is refused. */
  readonly json?: string;
  readonly diagnostics: readonly string[];
}

/** An internal fault counts as a change, so that the text is among those that the tools are tried on. */
function verdictOn(text: string, spec: EditionValue): Verdict {
  try {
    const reading = readYini(text, { spec });
    const { json, diagnostics } = outcomeOf(reading);
    return { json: reading.diagnostics.some(isError) ? undefined : json, diagnostics };
  } catch (error) {
    return { json: String(error), diagnostics: [] };
  }
}

/** A whole document is seldom free of faults, so every other one is a lone member. */
function sentencesOf({ grammar }: EditionValue, random: Random, count: number): string[] {
  const generator = new SentenceGenerator(grammar, random);
  return Array.from({ length: count }, (_, index) => {
    const rule = index % 2 === 0 ? grammar.startRule : 'member';
    return generator.attempt(random.below(LONGEST_SENTENCE), rule) ?? [];
  }).flat();
}

/** No token enters the mode of a string's parts, so no example has a place for them. */
function inString(part: string, edition: EditionValue): string {
  const { EQUALS, ESCAPING_PREFIX, QUOTE } = editionNamed(edition).spelt;
  return `a${EQUALS}${ESCAPING_PREFIX}${QUOTE}${part}${QUOTE}`;
}

/** Of a list with the shortest first: half from its start, and half from anywhere. */
function shortAndSome<Item>(
  items: readonly Item[],
  count: number,
  random: Random,
): readonly Item[] {
  if (items.length <= count) return items;
  const first = items.slice(0, Math.ceil(count / 2));
  return [...first, ...Array.from({ length: count - first.length }, () => random.pick(items))];
}
