// How the rules of a .g4 file are written, by ANTLR's own parser, as plain data.
import { CharStream, CommonTokenStream, type ParserRuleContext } from 'antlr4ng';
import { ANTLRv4Lexer } from '../../../node_modules/antlr-ng/dist/src/generated/ANTLRv4Lexer.js';
import {
  ANTLRv4Parser,
  type AlternativeContext,
  type ElementContext,
  type LexerAltListContext,
  type LexerElementContext,
} from '../../../node_modules/antlr-ng/dist/src/generated/ANTLRv4Parser.js';
import type { Span } from '../../../src/core/text/source';

export interface WrittenRule extends Span {
  readonly name: string;
  readonly isFragment: boolean;
  readonly choice: Choice;
}

/** The alternatives of a rule, or of a pair of parentheses. */
export type Choice = readonly Alternative[];

/** Without its lexer commands. */
export interface Alternative extends Span {
  readonly elements: readonly Element[];
}

export interface Element extends Span {
  readonly kind: 'name' | 'literal' | 'set' | 'choice' | 'other';
  /** The element less its suffix, and less the `~` of a set. */
  readonly atom: Span;
  /** Such as `?`, or empty. */
  readonly suffix: string;
  readonly isNegated: boolean;
  /** Empty for any other kind. */
  readonly choice: Choice;
}

const KINDS: Readonly<Record<number, Element['kind']>> = {
  [ANTLRv4Lexer.TOKEN_REF]: 'name',
  [ANTLRv4Lexer.RULE_REF]: 'name',
  [ANTLRv4Lexer.STRING_LITERAL]: 'literal',
  [ANTLRv4Lexer.LEXER_CHAR_SET]: 'set',
};

/** Every token of any text, by its name in ANTLR's own lexer, such as `TOKEN_REF`. */
export function tokensWrittenIn(text: string): (Span & { readonly name: string })[] {
  const lexer = lexerOf(text);
  const tree = new Tree(text);
  return lexer.getAllTokens().map((token) => ({
    ...tree.spanOf({ start: token, stop: token }),
    name: lexer.vocabulary.getSymbolicName(token.type) ?? '',
  }));
}

function lexerOf(text: string): ANTLRv4Lexer {
  const lexer = new ANTLRv4Lexer(CharStream.fromString(text));
  lexer.removeErrorListeners();
  return lexer;
}

/** For a text that ANTLR takes. With another it may throw, and prints nothing. */
export function rulesWrittenIn(text: string): WrittenRule[] {
  const parser = new ANTLRv4Parser(new CommonTokenStream(lexerOf(text)));
  parser.removeErrorListeners();
  const grammar = parser.grammarSpec();
  const specs = grammar.rules().ruleSpec();
  const tree = new Tree(text);
  return [
    ...specs
      .flatMap((spec) => spec.parserRuleSpec() ?? [])
      .map((rule) => ({
        ...tree.spanOf(rule),
        name: rule.RULE_REF().getText(),
        isFragment: false,
        choice: tree.choiceOf(
          rule
            .ruleBlock()
            .ruleAltList()
            .labeledAlt()
            .map((each) => each.alternative()),
        ),
      })),
    ...[
      ...specs.flatMap((spec) => spec.lexerRuleSpec() ?? []),
      ...grammar.modeSpec().flatMap((mode) => mode.lexerRuleSpec()),
    ].map((rule) => ({
      ...tree.spanOf(rule),
      name: rule.TOKEN_REF().getText(),
      isFragment: rule.FRAGMENT() !== null,
      choice: tree.lexerChoiceOf(rule.lexerRuleBlock().lexerAltList()),
    })),
  ];
}

class Tree {
  /** By the index of a code point, which is how ANTLR counts. */
  private readonly offsets = [0];

  constructor(text: string) {
    let offset = 0;
    for (const { length } of text) this.offsets.push((offset += length));
  }

  /** An empty node stands before the token that follows it. */
  spanOf({ start, stop }: Pick<ParserRuleContext, 'start' | 'stop'>): Span {
    const first = start?.start ?? 0;
    const end = Math.max(first, (stop?.stop ?? 0) + 1);
    return { start: this.offsets[first], end: this.offsets[end] };
  }

  choiceOf(alternatives: readonly AlternativeContext[]): Choice {
    return alternatives.map((each) => ({
      ...this.spanOf(each),
      elements: each.element().map((element) => this.parserElementOf(element)),
    }));
  }

  lexerChoiceOf(list: LexerAltListContext): Choice {
    return list.lexerAlt().map((each) => {
      const elements = each.lexerElements();
      return {
        ...this.spanOf(elements ?? each),
        elements: elements?.lexerElement().map((element) => this.lexerElementOf(element)) ?? [],
      };
    });
  }

  private parserElementOf(element: ElementContext): Element {
    const block = element.ebnf()?.block();
    const suffix = element.ebnfSuffix() ?? element.ebnf()?.blockSuffix();
    const choice = block && this.choiceOf(block.altList().alternative());
    return this.elementOf(element, block ?? element.atom() ?? element, suffix, choice);
  }

  private lexerElementOf(element: LexerElementContext): Element {
    const block = element.lexerBlock();
    const negated = element.lexerAtom()?.notSet()?.setElement();
    const atom = block ?? negated ?? element.lexerAtom() ?? element;
    const choice = block ? this.lexerChoiceOf(block.lexerAltList()) : undefined;
    return this.elementOf(element, atom, element.ebnfSuffix(), choice);
  }

  private elementOf(
    element: ParserRuleContext,
    atom: ParserRuleContext,
    suffix?: ParserRuleContext | null,
    choice?: Choice,
  ): Element {
    const kind = atom.start === atom.stop ? KINDS[atom.start?.type ?? 0] : undefined;
    return {
      ...this.spanOf(element),
      kind: choice ? 'choice' : (kind ?? 'other'),
      atom: this.spanOf(atom),
      suffix: suffix?.getText() ?? '',
      isNegated: element.start?.type === ANTLRv4Lexer.NOT,
      choice: choice ?? [],
    };
  }
}
