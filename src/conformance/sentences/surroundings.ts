// Places for a token in whole texts, so that any spelling of it can be tried where it matters.
import { END_OF_INPUT, type CompiledGrammar, type Token } from '../../core/engine/contract';
import { Scanner } from '../../core/engine/table/scanner';

/** What stands before a token, and what stands after it. */
type Surrounding = readonly [before: string, after: string];

export class Surroundings {
  /** By a mode and a token, then by the types of the tokens on its two sides. */
  private readonly known = new Map<string, Map<string, Surrounding>>();

  /** Of the texts that have a token between the same neighbours, the first is kept. */
  constructor({ tables }: CompiledGrammar, texts: readonly string[]) {
    for (const text of texts) {
      const scanner = new Scanner(tables.lexer, text, 0);
      const next = (): Token & { mode: string } => ({
        mode: tables.lexer.modes[scanner.mode].name,
        ...scanner.next(),
      });
      for (let previous = END_OF_INPUT, token = next(); token.type !== END_OF_INPUT;) {
        const following = next();
        const key = `${token.mode} ${tables.tokens[token.type]}`;
        const places = this.known.get(key) ?? new Map<string, Surrounding>();
        const neighbours = `${previous} ${following.type}`;
        if (!places.has(neighbours))
          places.set(neighbours, [text.slice(0, token.start), text.slice(token.end)]);
        this.known.set(key, places);
        [previous, token] = [token.type, following];
      }
    }
  }

  /** Up to so many texts in which a spelling stands where that token stood. */
  around(spelling: string, mode: string, token: string | undefined, most: number): string[] {
    const places = [...(this.known.get(`${mode} ${token}`)?.values() ?? [])];
    return places.slice(0, most).map(([before, after]) => before + spelling + after);
  }
}
