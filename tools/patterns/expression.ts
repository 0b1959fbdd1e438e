// Regular expressions, in the syntax that Oniguruma, Python and JavaScript share.
import { MAX_CODE_POINT } from '../tables/lexer-threads';

/** What they do not share. */
export interface Syntax {
  /** Spells a character that is not printable ASCII. */
  escaped(codePoint: number): string;
  /** A matcher keeps memory for each turn of a group, which this bounds. */
  readonly mostTurns?: number;
}

/** Its choices, in the order in which they are tried. With none, there is no way. */
export type Expression = readonly { readonly text: string; readonly isSet?: true }[];

const SHORT_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export const EMPTY: Expression = [{ text: '' }];

export function textOf(expression: Expression): string {
  return expression.map(({ text }) => text).join('|');
}

export function sequence(...parts: Expression[]): Expression {
  const filled = parts.filter((part) => textOf(part) !== '');
  if (filled.length === 1) return filled[0];
  const texts = filled.map((part) => (part.length > 1 ? `(?:${textOf(part)})` : textOf(part)));
  return [{ text: texts.join('') }];
}

/** `(?:a|b)*` is written `a*(?:ba*)*`, since a matcher runs over one set much faster. */
export function repeated(part: Expression, { mostTurns }: Syntax): Expression {
  const set = part.find(({ isSet }) => isSet);
  const others = part.filter((choice) => choice !== set);
  const run = set ? [{ text: `${set.text}*` }] : EMPTY;
  if (others.length === 0) return run;
  const turns = mostTurns === undefined ? '*' : `{0,${mostTurns}}`;
  return [{ text: `${textOf(run)}(?:${textOf(sequence(others, run))})${turns}` }];
}

export function notBefore(part: Expression): Expression {
  return part.length === 0 ? EMPTY : [{ text: `(?!${textOf(part)})` }];
}

/** One character of some classes. `ranges` are those of the lexer's tables. */
export function oneOf(
  classes: readonly number[],
  ranges: readonly number[],
  syntax: Syntax,
): Expression {
  if (classes.length === 0) return [];
  const spelt = (codePoint: number, specials = '\\^-[]&'): string => {
    const character = String.fromCodePoint(codePoint);
    if (character < ' ' || character > '~')
      return SHORT_ESCAPES[character] ?? syntax.escaped(codePoint);
    return specials.includes(character) ? `\\${character}` : character;
  };
  const isNegated = classes.includes(ranges[ranges.length - 1]);
  const runs: [first: number, last: number][] = [];
  for (const { id, first, last } of spansOf(ranges)) {
    if (classes.includes(id) === isNegated) continue;
    const previous = runs.at(-1);
    if (previous?.[1] === first - 1) previous[1] = last;
    else runs.push([first, last]);
  }
  if (!isNegated && runs.length === 1 && runs[0][0] === runs[0][1])
    return [{ text: spelt(runs[0][0], '\\^$.|?*+()[]{}'), isSet: true }];
  const members = runs.map(([first, last]) =>
    [...new Set([first, last])].map((end) => spelt(end)).join(last - first > 1 ? '-' : ''),
  );
  const text = runs.length === 0 ? '[\\s\\S]' : `[${isNegated ? '^' : ''}${members.join('')}]`;
  return [{ text, isSet: true }];
}

/** Each range of code points, with its class. */
export function spansOf(ranges: readonly number[]): { id: number; first: number; last: number }[] {
  return Array.from({ length: ranges.length / 2 }, (_, index) => {
    const [first, id, next = MAX_CODE_POINT + 1] = ranges.slice(index * 2, index * 2 + 3);
    return { id, first, last: next - 1 };
  });
}
