// Which tokens are comments, and what they say.
import type { Comment } from '../../core/editing/opened';
import type { Token } from '../../core/engine/contract';
import { hiddenTypesOf } from '../../core/engine/vocabulary';
import type { Source } from '../../core/text/source';
import { T, type Edition } from '../edition';
import { Lookahead } from '../lookahead';
import type { Statement } from './statements';

const NO_COMMENTS: readonly number[] = [T.SPACE, T.INVISIBLE_CHARACTERS, T.UNCLOSED_COMMENT];
const VISIBLE_COMMENTS: readonly number[] = [T.SEMICOLON_LINE, T.MULTILINE_COMMENT];
const OPENING_RULES = [
  'LINE_COMMENT',
  'SEMICOLON_LINE',
  'DISABLED_LINE',
  'COMMENT_OPENER',
] as const;

const commentTypes = new WeakMap<Edition, ReadonlySet<number>>();

/** Whatever the parser does not see is a comment, so a new kind needs only its rule in the lexer. */
export function isComment({ type }: Token, edition: Edition): boolean {
  if (!commentTypes.has(edition)) {
    const hidden = [...hiddenTypesOf(edition.grammar)].filter(
      (each) => !NO_COMMENTS.includes(each),
    );
    commentTypes.set(edition, new Set([...hidden, ...VISIBLE_COMMENTS]));
  }
  return commentTypes.get(edition)?.has(type) === true;
}

/** A comment, or a disabled line: text that is kept, but is no data. */
export function isRemark(token: Token, edition: Edition): boolean {
  return isComment(token, edition) || edition.ignoredLines.has(token.type);
}

/** The mark that a comment starts with, as it is written. */
export function openerOf(comment: string, edition: Edition): string {
  const openers = OPENING_RULES.map((rule) => edition.spellingAt(rule, comment) ?? '');
  return openers.reduce((a, b) => (b.length > a.length ? b : a)).trimEnd();
}

/** A comment without its marks. */
export function textOfComment(comment: string, edition: Edition): string {
  const isBlock = edition.spellingAt('COMMENT_OPENER', comment) !== undefined;
  const closer = edition.meanings.spellings.COMMENT_CLOSER.find(
    (each) => isBlock && comment.endsWith(each),
  );
  return comment.slice(openerOf(comment, edition).length, comment.length - (closer?.length ?? 0));
}

/** The comments and disabled lines of a document, less any `#336699` that was read as a number. */
export function* commentsIn(
  source: Source,
  edition: Edition,
  statements: readonly Statement[],
): Iterable<Comment> {
  const numbers = statements.flatMap((each) =>
    each.kind === 'member' && each.value.kind === 'blank' ? each.value : [],
  );
  const numberEnds = new Map(
    numbers.filter(({ start, end }) => start < end).map(({ start, end }) => [start, end]),
  );
  const scanner = new Lookahead(edition, source).scanner(source.start);
  for (let token = scanner.next(); token.type !== T.EOF; token = scanner.next()) {
    const { start, end } = token;
    if (numberEnds.has(start)) scanner.end = numberEnds.get(start) as number;
    else if (isRemark(token, edition))
      yield { start, end, body: textOfComment(source.slice(token), edition) };
  }
}
