// A comment's text as lines that are a comment, and nothing else, to every reader of the target.
import { printable } from '../../../core/text/printable';

/** All that some reader takes for the end of a line. */
const LINE_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;
/** What YAML or TOML forbids in a comment, or no encoding can store. */
const FORBIDDEN = /(?!\t)[\p{Cc}\p{Cs}\uFEFF]/gu;
const NON_CHARACTER = /[\uFFFE\uFFFF]/g;

export function spellComment(body: string, opener: string): string[] {
  // A rule such as ######## stays whole. All else gets a space, so that `!` makes no shebang.
  const isRule = body.startsWith(opener[0]);
  return linesOf(body).map((line, index) => {
    const safe = line.replace(FORBIDDEN, printable).replace(NON_CHARACTER, '\uFFFD');
    return (opener + (isRule && index === 0 ? '' : ' ') + safe).trimEnd();
  });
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
