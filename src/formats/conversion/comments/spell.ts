// A comment's text as lines that are a comment, and nothing else, to every reader of the target.
import { printable } from '../../../core/text/printable';
import type { CommentSyntax } from '../../codec';
import type { AttachedComment } from './attach';
import { SHEBANG } from './directives';

/** All that some reader takes for the end of a line. */
const LINE_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;
/** What YAML or TOML forbids in a comment, or no encoding can store. */
const FORBIDDEN = /(?!\t)[\p{Cc}\p{Cs}\uFEFF]/gu;
const NON_CHARACTER = /[\uFFFE\uFFFF]/g;

export function spellComment(attached: AttachedComment, syntax: CommentSyntax): string[] {
  const { body } = attached.comment;
  const { opener } = syntax;
  return linesOf(body).map((line, index) => {
    const safe = line.replace(FORBIDDEN, printable).replace(NON_CHARACTER, '\uFFFD');
    return ((index === 0 ? leadOf(attached, syntax) : `${opener} `) + safe).trimEnd();
  });
}

/** The opener and a space, but with none where that might matter to a program, or break a rule of signs. */
function leadOf(
  { comment: { body }, manner, side }: AttachedComment,
  { opener, hasShebang }: CommentSyntax,
): string {
  if (manner.isShebang && hasShebang) return SHEBANG[0];
  const staysAsItWas = manner.opener === opener && side !== 'beside' && !body.startsWith(' ');
  return staysAsItWas || manner.isDirective || body.startsWith(opener[0]) ? opener : `${opener} `;
}

/** Without the margin that the lines of a block share, be it of blanks or of stars. */
function linesOf(body: string): string[] {
  const [first, ...others] = body.trimEnd().split(LINE_BREAK);
  if (others.length === 0) return [first.replace(/^ /, '')];
  const isStarred = others.every((line) => /^\s*\*/.test(line));
  const lines = isStarred ? others.map((line) => line.replace(/^\s*\*/, '')) : others;
  const margin = lines.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  const all = [
    first.replace(isStarred ? /^\*?\s*/ : /^\s*/, ''),
    ...lines.map((line) => line.slice(margin)),
  ];
  return all.slice(
    Math.max(
      all.findIndex((line) => line.trim() !== ''),
      0,
    ),
  );
}
