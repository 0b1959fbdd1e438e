import type { Lexer, CharStream, Parser, TokenStream } from 'antlr4ng';
import type { Source, Span } from '../text/source';
import type { Tables } from './tables';

/** The type of the token that ends every input. */
export const END_OF_INPUT = 0;

export interface Token extends Span {
  readonly type: number;
}

/** A token that a repair made up has no text. */
export function isInserted(token: Token): boolean {
  return token.start === token.end;
}

/** Stands between the lexer and the parser. It takes the visible tokens and gives those to parse. */
export type TokenFilter = (next: () => Token, source: Source) => () => Token;

/** All that the table engine needs of a grammar. */
export interface CompiledGrammar {
  readonly tables: Tables;
  readonly startRule: string;
  /** With a filter, the listener notices no hidden tokens. */
  readonly filter?: TokenFilter;
}

/** One grammar in both its generated forms. */
export interface Grammar extends CompiledGrammar {
  /** A function, so that antlr4ng loads only when the reference engine runs. */
  readonly loadReference: () => {
    readonly Lexer: new (input: CharStream) => Lexer;
    readonly Parser: new (input: TokenStream) => Parser;
  };
}

/**
 * Gets the tokens at the two ends of a rule, and the one before `last`. For a rule that is empty or
 * just entered, `last` is the token before `first`.
 */
export type RuleHandler = (first: Token, last: Token, beforeLast: Token) => void;

export interface Handler {
  readonly method: RuleHandler;
  /** The object that it is called on, as an index into the listener's `receivers`. */
  readonly receiver: number;
  /** An engine may spare the call where the last token touches one that has none of these types. */
  readonly wantedAfter?: readonly number[];
}

/** What is called, in order, when a rule is entered or left. */
export type Binding = (event: 'enter' | 'exit', rule: string) => readonly Handler[];

/**
 * Turns rules into values. Its handlers see tokens but no tree, so either engine can drive them, and
 * they always see a sentence of the grammar, since faulty tokens are repaired before them.
 */
export interface Listener<Report> {
  /** With none, the handlers are its own methods `enterSomeRule` and `exitSomeRule`. */
  readonly binding?: Binding;
  readonly receivers?: readonly unknown[];
  /** The types of the hidden tokens that `notice` is to get. */
  readonly noticedTokens: readonly number[];
  /** Runs straight after `previous`, the visible token before, so ahead of the exits that follow that token. */
  notice(token: Token, previous: Token): void;
  /** Runs after the hidden tokens before the token at fault, and ahead of any exit. */
  fault(fault: Report): void;
}

/** A rule that holds the last token taken. Only rules with an exit handler are tracked. */
export interface OpenRule {
  readonly name: string;
  readonly first: Token;
}

/** The parser has met a token that cannot follow what it has taken. */
export interface Stall {
  readonly token: Token;
  /** The last token taken; at the very start, an empty one of type `END_OF_INPUT`. */
  readonly previous: Token;
  /** From the innermost rule outward. */
  openRules(): Iterable<OpenRule>;
  expects(type: number): boolean;
}

/** How to go on from a stall. It must skip or insert something. */
export interface Repair<Report> {
  readonly fault?: Report;
  /** Drops the tokens that start before this offset. */
  readonly skipTo?: number;
  /**
   * In place of `skipTo`: drops the token at fault, and lexes anew from this offset. Only for a lexer
   * without modes or a filter, where a stray quote has made it take text for code. It may lie before
   * that token, so the recovery must see to it that the parser gets on.
   */
  readonly resumeAt?: number;
  /** The types of tokens to make up, which the grammar must accept in that order. */
  readonly insert?: readonly number[];
  /** In place of all these: the reading ends with the fault, and no open rule is left. */
  readonly isLast?: boolean;
}

/** Both engines stall at the same tokens and ask the same recovery, so their diagnostics agree. */
export interface Recovery<Report> {
  repair(stall: Stall): Repair<Report>;
}

export interface Run<Report, Form extends CompiledGrammar = Grammar> {
  readonly grammar: Form;
  readonly source: Source;
  readonly listener: Listener<Report>;
  readonly recovery: Recovery<Report>;
}

export type Engine = <Report>(run: Run<Report>) => void;

const bindingsByClass = new WeakMap<object, Binding>();

export function bindingOf(listener: Listener<never>): Binding {
  const methods: object = Object.getPrototypeOf(listener);
  let binding = listener.binding ?? bindingsByClass.get(methods);
  if (binding !== undefined) return binding;
  binding = (event, rule) => {
    const method = handlerOf(methods, event, rule);
    return method ? [{ method, receiver: 0 }] : [];
  };
  bindingsByClass.set(methods, binding);
  return binding;
}

export function receiversOf(listener: Listener<never>): readonly unknown[] {
  return listener.receivers ?? [listener];
}

/** The method for entering or leaving a rule or a role, if there is one. */
export function handlerOf(
  listener: object,
  event: 'enter' | 'exit',
  rule: string,
): RuleHandler | undefined {
  const methods = listener as Record<string, RuleHandler | undefined>;
  return methods[event + rule[0].toUpperCase() + rule.slice(1)];
}

/** Whether a repair changes what the parser gets at the token at fault. */
export function leadsOn(
  { skipTo = 0, resumeAt, insert = [] }: Repair<unknown>,
  token: Token,
): boolean {
  const skips = token.type !== END_OF_INPUT && skipTo > token.start;
  return skips || resumeAt !== undefined || insert.length > 0;
}

/** Asks for a repair, and refuses one that would leave the parser where it is for ever. */
export function repairOf<Report>(
  recovery: Recovery<Report>,
  stall: Stall,
  isRefusedRepair: boolean,
): Repair<Report> {
  const repair = recovery.repair(stall);
  if (repair.isLast) return repair;
  const { token } = stall;
  if (isRefusedRepair) {
    throw new Error(`A repair inserted a token that cannot stand at offset ${token.start}.`);
  }
  if (!leadsOn(repair, token)) {
    throw new Error(`A repair neither skipped nor inserted at offset ${token.start}.`);
  }
  return repair;
}
