// Syntax colours for any format, from the names of its tokens and from its outline.
import { childOf, typeOf, type TypeName } from '../core/data/access';
import type { Run } from '../core/engine/contract';
import { runOf } from '../core/engine/engines';
import { hiddenTypesOf, tokensOf } from '../core/engine/vocabulary';
import type { Outline } from '../core/editing/outline';
import type { Span } from '../core/text/source';
import type { Value } from '../core/data/value';
import type { FormatOptions } from './codec';
import type { Format } from './registry';

export const COLOURS = [
  'comment',
  'string',
  'number',
  'keyword',
  'key',
  'section',
  'operator',
  'error',
] as const;

export type Colour = (typeof COLOURS)[number];

export interface Coloured extends Span {
  readonly colour: Colour;
}

/** The first row that has a word of a token's name gives its colour. */
const WORDS: readonly (readonly [Colour | 'none', string])[] = [
  ['error', 'UNCLOSED STRAY BAD INVALID MALFORMED MISPLACED INVISIBLE UNKNOWN WRONG'],
  ['none', 'SPACE NEWLINE EMPTY_LINE'],
  ['comment', 'COMMENT DISABLED SEMICOLON_LINE'],
  ['keyword', 'TYPE MARKER MARKERS TAG TRUE FALSE BOOLEAN NULL'],
  ['section', 'SECTION HEADER'],
  ['key', 'KEY NAME'],
  ['number', 'NUMBER INTEGER FLOAT'],
  ['string', 'STRING TEXT URL LINE CODE MEMBER'],
];

const COLOUR_OF_TYPE: Partial<Record<TypeName, Colour>> = {
  string: 'string',
  number: 'number',
  boolean: 'keyword',
  null: 'keyword',
};

/**
 * Stretches of a text in order, none empty and none overlapping. One may cross lines. A format
 * without a grammar gets what its outline shows: keys and scalars.
 */
export function coloursOf(
  format: Format,
  text: string,
  options: FormatOptions,
): Iterable<Coloured> {
  const codec = format.load();
  const { outline, data } = codec.open(text, { ...options, wantsPlaces: true });
  const meanings = inOrder(meaningsIn(outline, data));
  const run = runOf((engine) => codec.open(text, { ...options, engine }));
  return run ? refined(tokenColours(run), meanings, text) : meanings;
}

function* tokenColours({ grammar, source }: Run<unknown>): Iterable<Coloured> {
  const hidden = hiddenTypesOf(grammar);
  const byType = grammar.tables.tokens.map(
    (name, type) => colourOfName(name) ?? (hidden.has(type) ? 'comment' : undefined),
  );
  const isMarker = grammar.tables.tokens.map((name) => /MARKERS?$/.test(name));
  let before = 0;
  for (const { type, start, end } of tokensOf(grammar, source)) {
    const colour = byType[type] ?? colourOfFixedText(source.text.slice(start, end));
    if (colour === 'none' || start === end) continue;
    // The outline lacks a section that the reader left out, such as the second of one name.
    yield { start, end, colour: colour === 'key' && isMarker[before] ? 'section' : colour };
    before = type;
  }
}

function colourOfName(name: string): Colour | 'none' | undefined {
  const hasWord = (word: string): boolean => `_${name}_`.includes(`_${word}_`);
  return WORDS.find(([, words]) => words.split(' ').some(hasWord))?.[0];
}

/** A token whose name says nothing is named after its spelling, like COMMA or STRICT. */
function colourOfFixedText(text: string): Colour | 'none' {
  if (text.trim() === '') return 'none';
  return /[\p{L}\p{N}]/u.test(text) ? 'keyword' : 'operator';
}

/** The keys and scalars that the reader found. A section is a value that holds its own name. */
function meaningsIn(node: Outline, value: Value | undefined, found: Coloured[] = []): Coloured[] {
  const { key, span, children } = node;
  const holdsKey = key !== undefined && span.start <= key.start && key.end <= span.end;
  if (key)
    found.push({
      start: key.start,
      end: key.end,
      colour: children && holdsKey ? 'section' : 'key',
    });
  const colour = value === undefined || holdsKey ? undefined : COLOUR_OF_TYPE[typeOf(value)];
  if (colour) found.push({ start: span.start, end: span.end, colour });
  for (const [step, child] of children ?? []) meaningsIn(child, childOf(value, step), found);
  return found;
}

/** Several nodes may share a place, as an alias does with its anchor. The first one keeps it. */
function inOrder(stretches: Coloured[]): Coloured[] {
  let reached = 0;
  return stretches
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => start >= reached && end > start && (reached = end));
}

/** Recolours the parts of tokens that the reader took for something else than their name says. */
function* refined(
  tokens: Iterable<Coloured>,
  meanings: readonly Coloured[],
  text: string,
): Iterable<Coloured> {
  let first = 0;
  for (const token of tokens) {
    while (first < meanings.length && meanings[first].end <= token.start) first++;
    let { start } = token;
    for (let index = first; index < meanings.length && meanings[index].start < token.end; index++) {
      const meaning = meanings[index];
      if (!overrides(meaning, token)) continue;
      if (start < meaning.start) yield* leftOver({ ...token, start, end: meaning.start }, text);
      const end = Math.min(meaning.end, token.end);
      yield { start: Math.max(start, meaning.start), end, colour: meaning.colour };
      start = end;
    }
    if (start === token.start) yield token;
    else yield* leftOver({ ...token, start }, text);
  }
}

/** A token may take in the punctuation and blanks beside its key or value, as `name:` does. */
function leftOver(part: Coloured, text: string): Coloured[] {
  const spelled = colourOfFixedText(text.slice(part.start, part.end));
  if (spelled === 'none') return [];
  const isPunctuation = spelled === 'operator' && !['comment', 'keyword'].includes(part.colour);
  return [isPunctuation ? { ...part, colour: 'operator' } : part];
}

function overrides(meaning: Coloured, token: Coloured): boolean {
  if (token.colour === 'error') return false;
  const isName = meaning.colour === 'key' || meaning.colour === 'section';
  if (isName) return token.colour !== 'comment';
  // A value of several tokens, like "a" + "b", keeps the colours of its parts.
  return token.start < meaning.start || (token.start === meaning.start && meaning.end <= token.end);
}
