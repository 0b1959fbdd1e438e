import type { Source } from '../text/source';
import { END_OF_INPUT, type CompiledGrammar, type Token } from './contract';
import { Scanner } from './table/scanner';

/** The types of the tokens that the parser never sees. */
export function hiddenTypesOf({ tables }: CompiledGrammar): ReadonlySet<number> {
  return new Set(tables.lexer.matches.flatMap(({ type, hidden }) => (hidden ? type : [])));
}

/** The type of the one token that the whole text is, if it is one. */
export function soleTokenType(
  { tables }: CompiledGrammar,
  text: string,
  mode?: string,
): number | undefined {
  const { type, end } = new Scanner(tables.lexer, text, 0, mode).next();
  return end === text.length ? type : undefined;
}

/** The tokens that the parser gets. */
export function* visibleTokensOf(
  { tables, filter }: CompiledGrammar,
  source: Source,
): Generator<Token> {
  const scanner = new Scanner(tables.lexer, source.text, source.start);
  const lex = (): Token => scanner.nextVisible();
  const next = filter?.(lex, source) ?? lex;
  for (let token = next(); token.type !== END_OF_INPUT; token = next()) yield token;
}

/** Every token of a text, hidden ones too. They join up to the text after its byte order mark. */
export function* tokensOf(grammar: CompiledGrammar, source: Source): Iterable<Token> {
  const scanner = new Scanner(grammar.tables.lexer, source.text, source.start);
  const filtered = grammar.filter && visibleTokensOf(grammar, source);
  let ahead: Token | undefined = filtered?.next().value;
  let covered = source.start;
  for (let token = scanner.next(); ; token = scanner.next()) {
    // A filter's tokens stand for the lexer's that they cover. Those that it drops fill the gaps.
    for (; ahead && ahead.start <= token.start; ahead = filtered?.next().value) {
      yield ahead;
      covered = ahead.end;
    }
    if (token.type === END_OF_INPUT) return;
    if (token.start >= covered) yield token;
  }
}
