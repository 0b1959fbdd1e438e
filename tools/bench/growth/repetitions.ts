// Texts in which one short piece is repeated. The pieces come from a grammar and its cases.
import { spellingsOf } from '../../../src/conformance/sentences/lexer-tour';
import { END_OF_INPUT, type CompiledGrammar } from '../../../src/core/engine/contract';
import { Scanner } from '../../../src/core/engine/table/scanner';

export interface Repetition {
  readonly kind: 'token' | 'pair' | 'line';
  readonly before: string;
  readonly piece: string;
  readonly after: string;
}

type Place = Pick<Repetition, 'before' | 'after'>;

interface Sample {
  readonly mode: string;
  readonly type: number;
  readonly text: string;
  /** Where the cases have such a token, each time after another kind of token. */
  readonly places: readonly Place[];
}

const ALONE: Place = { before: '', after: '' };
const PLACES_OF_TOKEN = 6;

/** In a piece, this stands for the number of the repeat, so that names differ. */
const COUNTER = '\u{10FFFD}';

export function textOf({ before, piece, after }: Repetition, count: number): string {
  if (!piece.includes(COUNTER)) return before + piece.repeat(count) + after;
  const pieces = Array.from({ length: count }, (_, n) => piece.replace(COUNTER, String(n)));
  return before + pieces.join('') + after;
}

export function describe({ before, piece, after }: Repetition): string {
  const shown = [before, piece.replace(COUNTER, '<n>'), after].map((text) => JSON.stringify(text));
  return `${shown[0]} + ${shown[1]} × n + ${shown[2]}`;
}

/** Each token, each pair of tokens, and each kind of line that the cases have. */
export function repetitionsOf(grammar: CompiledGrammar, cases: readonly string[]): Repetition[] {
  const texts = cases.toSorted((a, b) => a.length - b.length);
  const samples = samplesOf(grammar, texts);
  const all = [
    ...samples.flatMap((first) =>
      [ALONE, ...first.places].flatMap((place) =>
        [first.text, `${first.text} `].map((piece) => ({ kind: 'token', ...place, piece })),
      ),
    ),
    ...samples.flatMap((first) =>
      samples.map((second) => ({
        kind: 'pair',
        ...(first.places.at(0) ?? ALONE),
        piece: pairOf(grammar, first, second),
      })),
    ),
    ...linesOf(grammar, texts),
  ] as Repetition[];
  return [...new Map(all.reverse().map((each) => [describe(each), each])).values()].reverse();
}

/** The shortest spelling of each token in each mode. */
function samplesOf({ tables }: CompiledGrammar, texts: readonly string[]): Sample[] {
  const places = new Map<string, Map<number, Place>>();
  for (const text of texts) {
    const scanner = new Scanner(tables.lexer, text, 0);
    for (let previous = END_OF_INPUT; scanner.end < text.length;) {
      const { name: mode } = tables.lexer.modes[scanner.mode];
      const { type, start } = scanner.next();
      const known = places.get(`${mode} ${type}`) ?? new Map<number, Place>();
      if (!known.has(previous) && known.size < PLACES_OF_TOKEN)
        known.set(previous, { before: text.slice(0, start), after: text.slice(start) });
      places.set(`${mode} ${type}`, known);
      if (!scanner.hidden) previous = type;
    }
  }
  const samples = new Map<string, Sample>();
  for (const { mode, text, tokens } of spellingsOf(tables, new Set(tables.tokens))) {
    const type = tables.tokens.indexOf(tokens[0] as string);
    const key = `${mode} ${type}`;
    if (!samples.has(key))
      samples.set(key, { mode, type, text, places: [...(places.get(key)?.values() ?? [])] });
  }
  return [...samples.values()];
}

/** With a space or a line break after each token that would otherwise run into the next. */
function pairOf({ tables }: CompiledGrammar, first: Sample, second: Sample): string {
  const apart = ({ text, mode }: Sample, next: Sample): string =>
    ['', ' ', '\n']
      .map((gap) => text + gap)
      .find(
        (spelt) => new Scanner(tables.lexer, spelt + next.text, 0, mode).next().end <= text.length,
      ) ?? text;
  return apart(first, second) + apart(second, first);
}

/** Lines of the same tokens are of one kind. Each comes as it is, and with a name that varies. */
function linesOf({ tables }: CompiledGrammar, texts: readonly string[]): Repetition[] {
  const lines = new Map<string, Repetition>();
  for (const text of texts) {
    const scanner = new Scanner(tables.lexer, text, 0);
    for (let start = 0, kind = ''; scanner.end < text.length;) {
      kind += ` ${scanner.scan()}`;
      const { end } = scanner;
      if (text[end - 1] !== '\n') continue;
      const [before, piece, after] = [
        text.slice(0, start),
        text.slice(start, end),
        text.slice(end),
      ];
      if (!lines.has(kind)) lines.set(kind, { kind: 'line', before, piece, after });
      [start, kind] = [end, ''];
    }
  }
  return [...lines.values()].flatMap((line) => [
    line,
    { ...line, piece: line.piece.replace(/[a-z]{2,}|[a-z]\b/i, `$&${COUNTER}`) },
  ]);
}
