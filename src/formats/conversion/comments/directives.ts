// Comments that a program reads, such as `#cloud-config`. A space or another line would end that.
import type { Comment } from '../../../core/editing/opened';
import type { Source } from '../../../core/text/source';

export const SHEBANG = '#!';

/** No list of them is complete, so they are told by their shape. Each touches its opener. */
const TOUCHING = [
  /^[!:@%?]/, // #:schema, #%RAML 1.0, #@ load(…)
  /^\w+[-:]\w[^\s=]*(\s[^=]*$|$|=\S)/, // #cloud-config, #tfsec:ignore:rule, #checkov:skip=rule
  /^# ?(template:|@)/, // ## template: jinja, ## @param
];
/** On the first line, one word is enough, as in `#include`. */
const LONE_WORD = /^\w+\s*$/;

/** Those that count only at the top, or from there on: a schema, a modeline, a linter's switch. */
const ABOUT_THE_FILE =
  /^(!|%|#? ?template:)|schema(:|=| \S+$)|-\*-|^\s*(vim?:|syntax=|yaml-language-server:|yamllint disable-file|@(no)?(format|prettier)\b)/;

export interface Manner {
  /** The signs that open it; none for a comment that also has a closer. */
  readonly opener: string | undefined;
  /** Whether it touches its opener, and has the shape of a directive. */
  readonly isDirective: boolean;
  readonly isShebang: boolean;
}

export function mannerOf(comment: Comment, source: Source): Manner {
  const { body } = comment;
  const written = source.slice(comment);
  if (!written.endsWith(body)) return { opener: undefined, isDirective: false, isShebang: false };
  const isFirst = comment.start === source.start;
  return {
    opener: written.slice(0, written.length - body.length),
    isDirective: TOUCHING.some((shape) => shape.test(body)) || (isFirst && LONE_WORD.test(body)),
    isShebang: isFirst && written.startsWith(SHEBANG),
  };
}

/** For the start of a file whose source had none: no comment may become a command line. */
export function withoutShebang(text: string): string {
  return text.startsWith(SHEBANG) ? `${text[0]} ${text.slice(1)}` : text;
}

/** For a comment above the first entry: whether it must stay at the top, wherever that entry goes. */
export function isAboutTheFile(comment: Comment, source: Source): boolean {
  return (
    ABOUT_THE_FILE.test(comment.body) ||
    (mannerOf(comment, source).isDirective && isHead(comment, source))
  );
}

/** A shebang or the name of a template engine may take the very first line. */
function isHead({ start }: Comment, source: Source): boolean {
  return source.lineNumberAt(start) <= 2;
}
