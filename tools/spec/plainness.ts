// What makes an example one that a person would write.
import { shrink } from '../../src/conformance/sentences/shrink';
import type { Grammar } from '../../src/core/engine/contract';
import { tokensOf } from '../../src/core/engine/vocabulary';
import { Source } from '../../src/core/text/source';
import { applyEdits, replace } from '../../src/core/text/text-edit';
import type { Reading } from './probe';

interface Example {
  readonly text: string;
  readonly before: Reading;
  readonly after: Reading;
}

/** By token: what people put before it and after it. */
const BLANKS: Readonly<Record<string, readonly [string, string] | undefined>> = {
  EQUALS: [' ', ' '],
  PLUS: [' ', ' '],
  COLON: ['', ' '],
  COMMA: ['', ' '],
  MARKERS: ['', ' '],
};

const PLAIN_TOKENS = ['a', '0'];
/** An edition may allow it, but people write `=` outside objects. */
const COLON_MEMBER = /^(\w+):/;
const ENDS_EMPTY = /\{\}+$/;
const UNFINISHED = /[=:] *$/m;
const HARD_TO_TYPE = /[^\n -~]/;

/** A person makes few mistakes at a time, sets something, and uses the keys of a keyboard. */
export function oddnessOf({ text, before, after }: Example): number {
  const mistakes = Math.min(before.diagnostics.length, after.diagnostics.length);
  const isEmpty =
    [before, after].some(({ json }) => ENDS_EMPTY.test(json)) || UNFINISHED.test(text);
  return mistakes + Number(isEmpty) + Number(HARD_TO_TYPE.test(text));
}

/** Of two that are as short, the later in the alphabet is first, and so `a = 1` is before `a: 1`. */
export function byPlainness(a: Example, b: Example): number {
  const [one, other] = [a, b].map(({ text }) => text.replaceAll(' ', ''));
  return oddnessOf(a) - oddnessOf(b) || one.length - other.length || (one < other ? 1 : -1);
}

/** A short text that still has a property. Cuts alone would not turn a quoted name into `a`. */
export function plainest(text: string, grammar: Grammar, holds: (text: string) => boolean): string {
  const short = shrink(text, holds);
  const plainer = Array.from(tokensOf(grammar, new Source(short)))
    .filter(({ start, end }) => end - start > 1)
    .flatMap((token) => PLAIN_TOKENS.map((plain) => applyEdits(short, [replace(token, plain)])))
    .concat(COLON_MEMBER.test(short) ? short.replace(COLON_MEMBER, '$1=') : [])
    .find(holds);
  return plainer === undefined ? short : plainest(plainer, grammar, holds);
}

/** A text with the usual blanks around its punctuation, if it still has a property then. */
export function spaced(text: string, grammar: Grammar, holds: (text: string) => boolean): string {
  const wider = Array.from(tokensOf(grammar, new Source(text)), ({ type, start, end }) => {
    const [before, after] = BLANKS[grammar.tables.tokens[type]] ?? ['', ''];
    const isFree = (at: number): boolean => /\S/.test(text[at] ?? '');
    return (isFree(start - 1) ? before : '') + text.slice(start, end) + (isFree(end) ? after : '');
  }).join('');
  return holds(wider) ? wider : text;
}

export function tokenNamesIn(text: string, grammar: Grammar): string[] {
  return Array.from(tokensOf(grammar, new Source(text)), ({ type }) => grammar.tables.tokens[type]);
}
