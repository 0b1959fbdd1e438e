// Regular expressions in Oniguruma's syntax, which TextMate grammars use.
import { MAX_CODE_POINT } from '../tables/lexer-threads';

export interface Expression {
  readonly text: string;
  /** What it is at the top, which decides where it needs brackets. */
  readonly kind: 'atom' | 'sequence' | 'choice';
}

export type CodePoints = readonly (readonly [first: number, last: number])[];

const SHORT_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };

export const EMPTY: Expression = { text: '', kind: 'sequence' };

export function sequence(...parts: Expression[]): Expression {
  const filled = parts.filter(({ text }) => text !== '');
  if (filled.length === 1) return filled[0];
  const texts = filled.map((part) => (part.kind === 'choice' ? atom(part) : part.text));
  return { text: texts.join(''), kind: 'sequence' };
}

export function choice(one: Expression, other: Expression): Expression {
  if (one.text === other.text) return one;
  if (one.text !== '' && other.text !== '')
    return { text: `${one.text}|${other.text}`, kind: 'choice' };
  return { text: `${atom(sequence(one, other))}?`, kind: 'sequence' };
}

export function repeated(part: Expression): Expression {
  return { text: `${atom(part)}*`, kind: 'sequence' };
}

export function notBefore({ text }: Expression): Expression {
  return { text: `(?!${text})`, kind: 'sequence' };
}

/** One character out of ascending ranges that do not touch. */
export function oneOf(ranges: CodePoints): Expression {
  const [first, last] = ranges[0];
  if (ranges.length === 1 && first === last)
    return { text: spelt(first, '\\^$.|?*+()[]{}'), kind: 'atom' };
  const isOpenEnded = ranges[ranges.length - 1][1] === MAX_CODE_POINT;
  const listed = isOpenEnded ? gapsIn(ranges) : ranges;
  if (listed.length === 0) return { text: '[\\s\\S]', kind: 'atom' };
  const members = listed.map(([from, to]) =>
    [...new Set([from, to])].map((end) => spelt(end, '\\^-[]&')).join(to - from > 1 ? '-' : ''),
  );
  return { text: `[${isOpenEnded ? '^' : ''}${members.join('')}]`, kind: 'atom' };
}

function gapsIn(ranges: CodePoints): CodePoints {
  return ranges
    .map(([first], index) => [index === 0 ? 0 : ranges[index - 1][1] + 1, first - 1] as const)
    .filter(([first, last]) => first <= last);
}

function spelt(codePoint: number, specials: string): string {
  const character = String.fromCodePoint(codePoint);
  if (character in SHORT_ESCAPES) return SHORT_ESCAPES[character];
  if (character < ' ' || character > '~') return `\\x{${codePoint.toString(16)}}`;
  return specials.includes(character) ? `\\${character}` : character;
}

function atom({ text, kind }: Expression): string {
  return kind === 'atom' ? text : `(?:${text})`;
}
