// The comments of a text in any format.
import type { Comment, Opened } from '../../../core/editing/opened';
import type { Grammar } from '../../../core/engine/contract';
import { runOf } from '../../../core/engine/engines';
import { tokensOf } from '../../../core/engine/vocabulary';
import { Source } from '../../../core/text/source';
import { withoutBreak } from '../../../core/text/spans';
import type { Codec, FormatOptions } from '../../codec';

/** The names that our grammars give to the tokens that are, or may be, comments. */
const COMMENT_TOKEN = /COMMENT|^TRAILING_SLASHES$/;
/** A comment that has a closer, which mirrors its opener. */
const BLOCK_TOKEN = /BLOCK/;

const LEADING_SIGNS = /^[^\p{L}\p{N}\s]{0,8}/u;

export function commentsOf(input: Opened, codec: Codec, options: FormatOptions): Iterable<Comment> {
  if (input.comments) return input.comments();
  const run = runOf((engine) => codec.open(input.source.text, { ...options, engine }));
  return run ? new TokenComments(run.grammar).in(input.source) : [];
}

class TokenComments {
  private readonly isComment: readonly boolean[];
  /** By the signs that a comment starts with. */
  private readonly openers = new Map<string, string>();

  constructor(private readonly grammar: Grammar) {
    this.isComment = grammar.tables.tokens.map((name) => COMMENT_TOKEN.test(name));
  }

  *in(source: Source): Iterable<Comment> {
    for (const token of tokensOf(this.grammar, source)) {
      if (!this.isComment[token.type]) continue;
      const { end } = withoutBreak(source.text, token);
      const written = source.text.slice(token.start, end).trimStart();
      if (written === '') continue;
      const { length } = this.openerOf(written);
      const isBlock = BLOCK_TOKEN.test(this.grammar.tables.tokens[token.type]);
      yield {
        start: end - written.length,
        end,
        body: written.slice(length, isBlock ? -length : undefined),
      };
    }
  }

  /** The fewest of its leading signs that the lexer takes for a comment; else the first of them. */
  private openerOf(comment: string): string {
    const [signs] = LEADING_SIGNS.exec(comment) as RegExpExecArray;
    let opener = this.openers.get(signs);
    if (opener === undefined) {
      const prefixes = [...signs].map((_, index, all) => all.slice(0, index + 1).join(''));
      opener = prefixes.find((prefix) => this.opensComment(prefix)) ?? prefixes[0] ?? '';
      this.openers.set(signs, opener);
    }
    return opener;
  }

  private opensComment(signs: string): boolean {
    const [first] = tokensOf(this.grammar, new Source(`${signs} text\n`));
    return this.isComment[first.type];
  }
}
