import * as antlr from 'antlr4ng';
import {
  bindingOf,
  END_OF_INPUT,
  receiversOf,
  type Engine,
  type Run,
  type Token,
} from '../contract';
import { parseToTree, type ParseTree } from './reference-parser';

/** The lexer and parser as ANTLR generates them, then ANTLR's walk over the tree. */
export const referenceEngine: Engine = (run) => {
  const tree = parseToTree(run);
  const walk = new Walk(run, tree);
  walk.deliverAsides();
  antlr.ParseTreeWalker.DEFAULT.walk(walk, tree.root);
};

/** Hands the listener what the table engine would, in the same order. */
class Walk<Report> implements antlr.ParseTreeListener {
  private readonly firstTokens: Token[] = [];
  private visited = 0;

  constructor(
    private readonly run: Run<Report>,
    private readonly tree: ParseTree<Report>,
  ) {}

  enterEveryRule(context: antlr.ParserRuleContext): void {
    const first = this.tree.tokens[this.visited] ?? this.edgeAt(this.run.source.text.length);
    this.firstTokens.push(first);
    this.handle('enter', context, first, this.previous);
  }

  exitEveryRule(context: antlr.ParserRuleContext): void {
    if (this.tree.end === 'tooDeep' && this.visited === this.tree.tokens.length) {
      throw new Error('The listener of a recursive grammar must refuse nesting past the limit.');
    }
    this.handle('exit', context, this.firstTokens.pop() as Token, this.previous);
  }

  visitTerminal({ symbol }: antlr.TerminalNode): void {
    if (symbol.type === antlr.Token.EOF) return;
    this.visited++;
    this.deliverAsides();
  }

  // The tree has none: faulty tokens are repaired before they reach it.
  visitErrorNode(): void {}

  deliverAsides(): void {
    const { listener } = this.run;
    for (const aside of this.tree.asides.get(this.visited) ?? []) {
      if ('hidden' in aside) listener.notice(aside.hidden, this.previous);
      else listener.fault(aside.fault);
    }
  }

  private get previous(): Token {
    return this.tree.tokens[this.visited - 1] ?? this.edgeAt(this.run.source.start);
  }

  private handle(
    event: 'enter' | 'exit',
    context: antlr.ParserRuleContext,
    first: Token,
    last: Token,
  ): void {
    const { listener } = this.run;
    const { end, tokens, ruleNames } = this.tree;
    if (end === 'stalled' && this.visited === tokens.length) return;
    const beforeLast = tokens[this.visited - 2] ?? this.edgeAt(this.run.source.start);
    for (const { method, receiver } of bindingOf(listener)(event, ruleNames[context.ruleIndex]))
      method.call(receiversOf(listener)[receiver], first, last, beforeLast);
  }

  private edgeAt(offset: number): Token {
    return { type: END_OF_INPUT, start: offset, end: offset };
  }
}
