// The comments of a text in any format.
import type { Comment, Opened } from '../../../core/editing/opened';
import type { Outline } from '../../../core/editing/outline';
import type { Grammar } from '../../../core/engine/contract';
import { runOf } from '../../../core/engine/engines';
import { tokensOf } from '../../../core/engine/vocabulary';
import { Source } from '../../../core/text/source';
import { withoutBreak } from '../../../core/text/spans';
import type { Codec, FormatOptions } from '../../codec';

/** The names that our grammars give to the tokens that are, or may be, comments. */
const COMMENT_TOKEN =
  /COMMENT|^(SEMICOLON_LINE|DISABLED_LINE|SHEBANG|TRAILING_SLASHES|HASH_HEX_\w+)$/;
/** A comment that has a closer, which mirrors its opener. */
const BLOCK_TOKEN = /BLOCK/;
/** A comment to the lexer, in which the reader may have found a number. */
const DOUBTFUL_TOKEN = /^HASH_HEX/;

const LEADING_SIGNS = /^[^\p{L}\p{N}\s]{0,8}/u;

export function commentsOf(input: Opened, codec: Codec, options: FormatOptions): Iterable<Comment> {
  if (input.comments) return input.comments();
  const run = runOf((engine) => codec.open(input.source.text, { ...options, engine }));
  return run ? new TokenComments(run.grammar, input).in(input.source) : [];
}

class TokenComments {
  private readonly isComment: readonly boolean[];
  /** By the signs that a comment starts with. */
  private readonly openers = new Map<string, string>();
  /** Where each scalar ends, by its start. */
  private scalarEnds?: Map<number, number>;

  constructor(
    private readonly grammar: Grammar,
    private readonly input: Opened,
  ) {
    this.isComment = grammar.tables.tokens.map((name) => COMMENT_TOKEN.test(name));
  }

  /** `part` is the input's text, or a piece of it that starts at `base`. */
  *in(part: Source, base = 0): Iterable<Comment> {
    for (const token of tokensOf(this.grammar, part)) {
      if (!this.isComment[token.type]) continue;
      const name = this.grammar.tables.tokens[token.type];
      const written = part.slice(withoutBreak(part.text, token)).trimStart();
      const end = base + withoutBreak(part.text, token).end;
      const start = end - written.length;
      const scalarEnd = DOUBTFUL_TOKEN.test(name) ? this.endOfScalarAt(start) : undefined;
      if (scalarEnd !== undefined) {
        yield* this.in(new Source(written.slice(scalarEnd - start)), scalarEnd);
      } else if (written !== '') {
        const { length } = this.openerOf(written);
        yield {
          start,
          end,
          body: written.slice(length, BLOCK_TOKEN.test(name) ? -length : undefined),
        };
      }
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

  private endOfScalarAt(start: number): number | undefined {
    return (this.scalarEnds ??= scalarEndsIn(this.input.outline)).get(start);
  }
}

function scalarEndsIn({ span, children }: Outline, ends = new Map<number, number>()): typeof ends {
  if (children === undefined) ends.set(span.start, span.end);
  for (const child of children?.values() ?? []) scalarEndsIn(child, ends);
  return ends;
}
