// The table of rule 4.1.
import { T } from '../../../../generated/eve/grammar';
import type { Value } from '../../../core/data/value';
import { rounded, type Numeric } from './arithmetic';

export interface Modifier {
  readonly name: string;
  readonly takes: 'a string' | 'a number' | 'integers' | 'an expression' | 'a list';
  /** For integers: the token type of the one operator that may join them. */
  readonly operator?: number;
  /** Whether it belongs to the later edition (5.6). */
  readonly isLater?: boolean;
  readonly apply?: (value: Value) => Value;
}

const upper = (value: Value): Value => (typeof value === 'string' ? value.toUpperCase() : value);
const lower = (value: Value): Value => (typeof value === 'string' ? value.toLowerCase() : value);
const round = (value: Value): Value => rounded(value as Numeric);

/** Each ASCII letter three places on, round from z to a. */
function moved(text: Value): string {
  return (text as string).replace(/[A-Za-z]/g, (letter) => {
    const first = (letter < 'a' ? 'A' : 'a').charCodeAt(0);
    return String.fromCharCode(first + ((letter.charCodeAt(0) - first + 3) % 26));
  });
}

function md5Of(text: Value): string {
  const { md5Hex } = require('./md5') as typeof import('./md5');
  return md5Hex(text as string);
}

export const MODIFIERS: readonly Modifier[] = [
  { name: 'String.Upper', takes: 'a string', apply: upper },
  { name: 'String.Lower', takes: 'a string', apply: lower },
  { name: 'String.Spaces', takes: 'a string', apply: (text) => [...(text as string)].join(', ') },
  { name: 'Float.Round', takes: 'a number', apply: round },
  { name: 'Int.Add', takes: 'integers', operator: T.PLUS },
  { name: 'Int.Subtract', takes: 'integers', operator: T.MINUS },
  { name: 'Int.Multiply', takes: 'integers', operator: T.STAR },
  { name: 'Int.Divide', takes: 'integers', operator: T.SLASH },
  { name: 'Math.Round', takes: 'a number', isLater: true, apply: round },
  { name: 'Math.Eval', takes: 'an expression', isLater: true },
  {
    name: 'List.Upper',
    takes: 'a list',
    isLater: true,
    apply: (list) => (list as Value[]).map(upper),
  },
  {
    name: 'List.Lower',
    takes: 'a list',
    isLater: true,
    apply: (list) => (list as Value[]).map(lower),
  },
  { name: 'Hash.MD5', takes: 'a string', isLater: true, apply: md5Of },
  { name: 'Hash.Mover', takes: 'a string', isLater: true, apply: moved },
];

const BY_LOWER_CASE = new Map(MODIFIERS.map((each) => [each.name.toLowerCase(), each]));

export function modifierNamed(name: string): Modifier | undefined {
  return BY_LOWER_CASE.get(name.toLowerCase());
}
