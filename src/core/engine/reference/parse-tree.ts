// The parse tree and the tokens of a text as plain data, for any grammar.
import { ParserRuleContext } from 'antlr4ng';
import { END_OF_INPUT, isInserted, type Run, type Token } from '../contract';
import { parseToTree } from './reference-parser';
import { hiddenTypesOf, tokensOf } from '../vocabulary';
import type { Range } from '../../text/source';

export interface RuleNode {
  readonly rule: string;
  readonly range: Range;
  readonly children: readonly TreeNode[];
}

export interface TokenNode {
  readonly token: string;
  readonly range: Range;
  readonly text: string;
  /** Off the parser's channel, and so in no tree. */
  readonly hidden?: true;
  /** Not in the text: made up by error recovery or, like an indent, by a token filter. */
  readonly inserted?: true;
}

export type TreeNode = RuleNode | TokenNode;

/** The tree that the generated parser builds. What error recovery skips is not in it. */
export function parseTreeOf(run: Run<unknown>): RuleNode {
  const { root, ruleNames, tokens } = parseToTree(run);
  const { source } = run;
  const end = { type: END_OF_INPUT, start: source.text.length, end: source.text.length };
  let taken = 0;
  let position = source.positionAt(source.start);

  const ruleNode = (context: ParserRuleContext): RuleNode => {
    const children = context.children.map((child): TreeNode => {
      if (child instanceof ParserRuleContext) return ruleNode(child);
      const leaf = tokenNode(run, tokens[taken++] ?? end);
      position = leaf.range.end;
      return leaf;
    });
    const range = { start: children[0]?.range.start ?? position, end: position };
    return { rule: ruleNames[context.ruleIndex], range, children };
  };
  return ruleNode(root);
}

/** Every token of the lexer. Their texts join up to the input, after its byte order mark. */
export function* tokenNodesOf(run: Run<unknown>): Iterable<TokenNode> {
  const hidden = hiddenTypesOf(run.grammar);
  for (const token of tokensOf(run.grammar, run.source))
    yield { ...tokenNode(run, token), ...(hidden.has(token.type) && { hidden: true }) };
}

function tokenNode({ grammar, source }: Run<unknown>, token: Token): TokenNode {
  return {
    token: grammar.tables.tokens[token.type],
    range: source.rangeOf(token),
    text: source.slice(token),
    ...(isInserted(token) && token.type !== END_OF_INPUT && { inserted: true }),
  };
}

export function childrenOf(node: TreeNode): readonly TreeNode[] {
  return 'rule' in node ? node.children : [];
}

/** `3:8-3:17` */
export function placeOf({ range: { start, end } }: TreeNode): string {
  return `${start.line}:${start.column}-${end.line}:${end.column}`;
}
