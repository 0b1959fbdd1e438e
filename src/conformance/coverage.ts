// Which tokens of a grammar, and which ways through its rules, a set of texts reaches.
import {
  END_OF_INPUT,
  isInserted,
  type Grammar,
  type Run,
  type Token,
} from '../core/engine/contract';
import { parseToTree } from '../core/engine/reference/reference-parser';
import { Scanner } from '../core/engine/table/scanner';
import type { Move, Tables } from '../core/engine/tables';
import { tokensOf } from '../core/engine/vocabulary';

/** By state of the parser: its rule, and what to call each element that can be taken there. */
type Labels = Map<number, (move: Move, type: number) => string>;

/** The editions of a format add up: an element that they share needs a case in only one of them. */
export class Coverage {
  private readonly wanted = new Set<string>();
  private readonly reached = new Set<string>();
  private readonly labels = new Map<Tables, Labels>();

  constructor(grammars: readonly Grammar[]) {
    for (const { tables, startRule } of grammars) {
      for (const { type, more } of tables.lexer.matches)
        if (type !== END_OF_INPUT && !more) this.wanted.add(tokenLabel(tables, type));
      this.labels.set(tables, this.labelElements(tables, startRule));
    }
  }

  /** Such as `the token NAME`, or `in the rule member, value (element 3)`. */
  get gaps(): string[] {
    return [...this.wanted].filter((label) => !this.reached.has(label));
  }

  /** `textModes` are lexer modes that no token enters, and that a reader runs over a token's text. */
  add(run: Run<unknown>, textModes: readonly string[] = []): void {
    const { tables } = run.grammar;
    for (const token of tokensOf(run.grammar, run.source)) {
      this.reached.add(tokenLabel(tables, token.type));
      for (const mode of textModes) {
        const scanner = new Scanner(tables.lexer, run.source.slice(token), 0, mode);
        for (let type = scanner.scan(); type !== END_OF_INPUT; type = scanner.scan())
          this.reached.add(tokenLabel(tables, type));
      }
    }
    const { tokens, end } = parseToTree(run);
    if (end === 'complete') this.walk(run.grammar, tokens);
  }

  /** Steps through the push-down table. What a repair made up reaches nothing. */
  private walk({ tables, startRule, filter }: Grammar, tokens: readonly Token[]): void {
    const { rules, states } = tables.parser;
    const labels = this.labels.get(tables) as Labels;
    const stack = [rules.find(({ name }) => name === startRule)?.start as number];
    let taken = 0;
    for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
      const token = tokens[taken] as Token | undefined;
      const type = token?.type ?? END_OF_INPUT;
      const move =
        states[state].moves.find(({ on }) => on.includes(type)) ?? states[state].otherwise;
      if (move === undefined || move === 'return') continue;
      if (!token || !isInserted(token) || filter)
        this.reached.add(labels.get(state)?.(move, type) as string);
      stack.push(move.to);
      if (move.call !== undefined) stack.push(rules[move.call].start);
      else if (token) taken++;
    }
  }

  /** No text can reach a rule that nothing calls, so it needs no case. */
  private labelElements({ tokens, parser: { rules, states } }: Tables, startRule: string): Labels {
    const labels: Labels = new Map();
    // Both lists grow while they are walked.
    const called = new Set(rules.filter(({ name }) => name === startRule));
    for (const rule of called) {
      const own = [rule.start];
      for (const state of own)
        for (const { to, call } of states[state].moves) {
          if (!own.includes(to)) own.push(to);
          if (call !== undefined) called.add(rules[call]);
        }
      const label = ({ call, to }: Move, type: number): string =>
        `in the rule ${rule.name}, ${call === undefined ? tokens[type] : rules[call].name} (element ${own.indexOf(to)})`;
      for (const state of own) {
        labels.set(state, label);
        for (const move of states[state].moves)
          for (const type of move.on) this.wanted.add(label(move, type));
      }
    }
    return labels;
  }
}

function tokenLabel({ tokens }: Tables, type: number): string {
  return `the token ${tokens[type]}`;
}
