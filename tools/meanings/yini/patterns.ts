// Whether every way through a parser rule fits a pattern of its parts.
import { END_OF_INPUT } from '../../../src/core/engine/contract';
import type { ParserTables } from '../../../src/core/engine/tables';

export type Pattern =
  | string
  | { readonly sequence: readonly Pattern[] }
  | { readonly either: readonly Pattern[] }
  | { readonly many: Pattern };

export const sequence = (...parts: Pattern[]): Pattern => ({ sequence: parts });
export const either = (...choices: Pattern[]): Pattern => ({ either: choices });
export const many = (part: Pattern): Pattern => ({ many: part });
export const maybe = (part: Pattern): Pattern => either(part, sequence());

/** A token or a call on a way through a rule. */
export interface Element {
  readonly name: string;
  /** Each word of a pattern that it answers to. */
  readonly kinds: readonly string[];
  /** The rule in which it is written. */
  readonly rule: number;
}

export interface Reading {
  token(type: number): Omit<Element, 'rule'>;
  /** Undefined for a rule that is followed into. None of those may call itself. */
  call(rule: number): Omit<Element, 'rule'> | undefined;
}

export interface Misfit {
  readonly way: readonly Element[];
  /** The first element that may not stand where it does. Undefined if the way only ends too soon. */
  readonly culprit: Element | undefined;
}

/** What may still come, in order. */
export type Rest = readonly Pattern[];

interface Walker {
  readonly stack: readonly { readonly rule: number; readonly state: number }[];
  readonly rests: readonly Rest[];
  readonly way: readonly Element[];
  readonly culprit?: Element;
}

const END = '';

/** A short way through a rule that the pattern does not allow, if there is one. */
export function misfitOf(
  { rules, states }: ParserTables,
  rule: number,
  pattern: Pattern,
  reading: Reading,
): Misfit | undefined {
  const start = (called: number): Walker['stack'][0] => ({
    rule: called,
    state: rules[called].start,
  });
  const walkers: Walker[] = [{ stack: [start(rule)], rests: [[pattern, END]], way: [] }];
  const seen = new Set<string>();
  // The list grows while it is walked.
  for (const walker of walkers) {
    const { stack, rests, way, culprit } = walker;
    const hasEnded = way.at(-1)?.name === 'EOF';
    const key = JSON.stringify([stack, rests, hasEnded]);
    if (seen.has(key)) continue;
    seen.add(key);
    const top = stack.at(-1);
    if (top === undefined) {
      if (rests.some((rest) => after(rest, [END]).length > 0)) continue;
      return { way, culprit };
    }
    const { moves, otherwise } = states[top.state];
    const outer = stack.slice(0, -1);
    if (otherwise === 'return') walkers.push({ ...walker, stack: outer });
    for (const { on, call, to } of moves) {
      const next = [...outer, { ...top, state: to }];
      const possible = hasEnded ? on.filter((type) => type === END_OF_INPUT) : on;
      for (const part of call === undefined ? possible.map(reading.token) : [reading.call(call)]) {
        if (part === undefined)
          walkers.push({ ...walker, stack: [...next, start(call as number)] });
        else walkers.push(taking({ ...part, rule: top.rule }, { ...walker, stack: next }));
      }
    }
  }
  return undefined;
}

function taking(element: Element, { stack, rests, way, culprit }: Walker): Walker {
  const all = rests.flatMap((rest) => after(rest, element.kinds));
  const distinct = [...new Map(all.map((rest) => [JSON.stringify(rest), rest])).values()];
  culprit ??= distinct.length === 0 ? element : undefined;
  return { stack, rests: distinct, way: [...way, element], culprit };
}

/** Each way of going on after an element of these kinds. */
export function after([first, ...others]: Rest, kinds: readonly string[]): Rest[] {
  if (first === undefined) return [];
  if (typeof first === 'string') return kinds.includes(first) ? [others] : [];
  if ('sequence' in first) return after([...first.sequence, ...others], kinds);
  if ('either' in first) return first.either.flatMap((each) => after([each, ...others], kinds));
  const again = after([first.many], kinds).map((rest) => [...rest, first, ...others]);
  return [...again, ...after(others, kinds)];
}
