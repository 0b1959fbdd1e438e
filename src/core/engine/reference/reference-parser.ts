import * as antlr from 'antlr4ng';
import { DEFAULT_LIMITS } from '../../limits';
import { LimitExceeded } from '../../diagnostics/fault';
import type { Source } from '../../text/source';
import {
  bindingOf,
  END_OF_INPUT,
  repairOf,
  type OpenRule,
  type Run,
  type Token,
  type TokenFilter,
} from '../contract';
import { StringStream } from './string-stream';

/** What lies between two tokens of the tree: a hidden token that was asked for, or a fault. */
export type Aside<Report> = { readonly hidden: Token } | { readonly fault: Report };

export interface ParseTree<Report> {
  readonly root: antlr.ParserRuleContext;
  readonly ruleNames: readonly string[];
  /** The tree's tokens in order, made-up ones too. */
  readonly tokens: readonly Token[];
  /** By the number of tokens before them. */
  readonly asides: ReadonlyMap<number, readonly Aside<Report>[]>;
  /** A parse is given up past any limit on depth that a listener may have, or where a recovery says so. */
  readonly end: 'complete' | 'tooDeep' | 'stalled';
}

/** Runs the generated lexer and parser. The tree is always a sentence of the grammar. */
export function parseToTree<Report>(run: Run<Report>): ParseTree<Report> {
  return new ReferenceParser(run).parse();
}

class TooDeep extends Error {}
class Stalled extends Error {}

/** The generated parser recurses. It is stopped just past the depth at which listeners refuse. */
const DEEPEST_RECURSION = DEFAULT_LIMITS.depth + 2;

/** Each costs most of a kilobyte, with its part of the tree. */
const MOST_TOKENS = 1_000_000;

/** Lets a repair put tokens before the lexer's next one. */
class RepairableStream extends antlr.CommonTokenStream {
  readonly inserted: antlr.Token[] = [];

  override LT(k: number): antlr.Token | null {
    return k === 1 && this.inserted.length > 0 ? this.inserted[0] : super.LT(k);
  }

  override consume(): void {
    if (this.inserted.shift() === undefined) super.consume();
  }

  /** Forgets the token at hand, and all that were fetched after it. */
  lexAnewFrom(offset: number): void {
    const lexer = this.tokenSource as antlr.Lexer;
    lexer.reset();
    lexer.inputStream.seek(offset);
    this.tokens.splice(this.p);
    this.fetchedEOF = false;
    this.seek(this.p);
  }
}

/**
 * The error strategy of the generated parser. It repairs the tokens before each choice is made, so no
 * rule ever fails and ANTLR's own recovery and wording never come into play.
 */
class ReferenceParser<Report>
  extends antlr.DefaultErrorStrategy
  implements antlr.ParseTreeListener
{
  private readonly stream: RepairableStream;
  private readonly parser: antlr.Parser;
  private readonly tokens: Token[] = [];
  private readonly asides = new Map<number, Aside<Report>[]>();
  private readonly firstTokenIndexes = new Map<antlr.ParserRuleContext, number>();
  private readonly recursionByRule: number[];
  private root?: antlr.ParserRuleContext;
  private contextOfPrevious: antlr.ParserRuleContext | null = null;
  private nextUnnoticed = 0;

  constructor(private readonly run: Run<Report>) {
    super();
    const { Lexer, Parser } = run.grammar.loadReference();
    const lexer = new Lexer(new StringStream(run.source.text, run.source.start));
    limitTokens(lexer);
    if (run.grammar.filter) applyFilter(lexer, run.grammar.filter, run.source);
    this.stream = new RepairableStream(lexer);
    this.parser = new Parser(this.stream);
    this.parser.errorHandler = this;
    this.parser.addParseListener(this);
    this.recursionByRule = this.parser.ruleNames.map(() => 0);
  }

  parse(): ParseTree<Report> {
    let end: ParseTree<Report>['end'] = 'complete';
    try {
      this.noticeHiddenTokens();
      runRule(this.parser, this.run.grammar.startRule);
    } catch (error) {
      if (!(error instanceof TooDeep || error instanceof Stalled)) throw error;
      end = error instanceof TooDeep ? 'tooDeep' : 'stalled';
    }
    const { tokens, asides } = this;
    const root = this.root as antlr.ParserRuleContext;
    return { root, ruleNames: this.parser.ruleNames, tokens, asides, end };
  }

  override sync(): void {
    while (!this.expects(this.stream.LA(1))) this.repair();
  }

  override recoverInline(): antlr.Token {
    this.sync();
    return this.parser.consume();
  }

  /** Cannot be reached with an LL(1) grammar. If it is, nothing must be hidden. */
  override reportError(_parser: antlr.Parser, error: antlr.RecognitionException): void {
    throw error;
  }

  enterEveryRule(context: antlr.ParserRuleContext): void {
    this.root ??= context;
    this.firstTokenIndexes.set(context, this.tokens.length);
    if (++this.recursionByRule[context.ruleIndex] > DEEPEST_RECURSION) throw new TooDeep();
  }

  exitEveryRule(context: antlr.ParserRuleContext): void {
    this.recursionByRule[context.ruleIndex]--;
  }

  visitTerminal({ symbol }: antlr.TerminalNode): void {
    if (symbol.type === antlr.Token.EOF) return;
    this.tokens.push(tokenOf(symbol));
    this.contextOfPrevious = this.parser.context;
    this.noticeHiddenTokens();
  }

  // The tree gets none: faulty tokens are repaired before they reach it.
  visitErrorNode(): void {}

  /** Exact, unlike ANTLR's default: it looks through the rules that may end here. */
  private expects(type: number): boolean {
    const { parser } = this;
    if (type !== antlr.Token.EOF) return parser.isExpectedToken(type);
    const returns: antlr.ATNState[] = [];
    for (let context = parser.context; context?.parent; context = context.parent) {
      const [call] = (parser.atn.states[context.invokingState] as antlr.ATNState).transitions;
      returns.push((call as antlr.RuleTransition).followState);
    }
    return [parser.atn.states[parser.state] as antlr.ATNState, ...returns].every((state) =>
      mayEndAt(state),
    );
  }

  private repair(): void {
    const { stream } = this;
    const token = tokenOf(stream.LT(1) as antlr.Token);
    const { start } = this.run.source;
    const {
      fault,
      skipTo = 0,
      resumeAt,
      insert = [],
      isLast,
    } = repairOf(
      this.run.recovery,
      {
        token,
        previous: this.tokens.at(-1) ?? { type: END_OF_INPUT, start, end: start },
        openRules: () => this.openRules(),
        expects: (type) => this.expects(type === END_OF_INPUT ? antlr.Token.EOF : type),
      },
      stream.inserted.length > 0,
    );
    if (fault !== undefined) this.addAside({ fault });
    if (isLast) throw new Stalled();

    if (resumeAt !== undefined) stream.lexAnewFrom(resumeAt);
    while (stream.LA(1) !== antlr.Token.EOF && (stream.LT(1) as antlr.Token).start < skipTo) {
      stream.consume();
    }
    this.noticeHiddenTokens();
    for (const type of insert) {
      const made = antlrTokenOf({ type, start: token.start, end: token.start });
      made.tokenIndex = stream.index;
      stream.inserted.push(made);
    }
  }

  private *openRules(): Iterable<OpenRule> {
    for (let context = this.contextOfPrevious; context; context = context.parent) {
      const name = this.parser.ruleNames[context.ruleIndex];
      const first = this.tokens[this.firstTokenIndexes.get(context) as number];
      if (bindingOf(this.run.listener)('exit', name).length > 0) yield { name, first };
    }
  }

  /** Sets aside the hidden tokens up to the stream's next visible one. */
  private noticeHiddenTokens(): void {
    const { stream } = this;
    stream.LT(1);
    for (; this.nextUnnoticed < stream.index; this.nextUnnoticed++) {
      const token = stream.get(this.nextUnnoticed);
      const isHidden = token.channel !== antlr.Token.DEFAULT_CHANNEL;
      if (isHidden && this.run.listener.noticedTokens.includes(token.type)) {
        this.addAside({ hidden: tokenOf(token) });
      }
    }
  }

  private addAside(aside: Aside<Report>): void {
    const earlier = this.asides.get(this.tokens.length);
    if (earlier) earlier.push(aside);
    else this.asides.set(this.tokens.length, [aside]);
  }
}

/** Matching the end of the input does not use it up, so it may stand only where it ends every rule. */
function mayEndAt(state: antlr.ATNState, seen = new Set<antlr.ATNState>()): boolean {
  if ((state.constructor as typeof antlr.ATNState).stateType === antlr.ATNState.RULE_STOP)
    return true;
  if (seen.has(state)) return false;
  seen.add(state);
  return state.transitions.some((transition) =>
    transition instanceof antlr.RuleTransition
      ? mayEndAt(transition.target) && mayEndAt(transition.followState, seen)
      : (transition.isEpsilon || transition.label?.contains(antlr.Token.EOF)) &&
        mayEndAt(transition.target, seen),
  );
}

function runRule(parser: antlr.Parser, rule: string): void {
  if (parser instanceof antlr.ParserInterpreter) parser.parse(parser.ruleNames.indexOf(rule));
  else (parser as unknown as Record<string, () => void>)[rule]();
}

function limitTokens(lexer: antlr.Lexer): void {
  const lex = lexer.nextToken.bind(lexer);
  let count = 0;
  lexer.nextToken = () => {
    const token = lex();
    if (++count > MOST_TOKENS) throw new LimitExceeded('token-count', MOST_TOKENS, tokenOf(token));
    return token;
  };
}

function applyFilter(lexer: antlr.Lexer, filter: TokenFilter, source: Source): void {
  const lex = lexer.nextToken.bind(lexer);
  const next = filter(() => {
    let token = lex();
    while (token.channel !== antlr.Token.DEFAULT_CHANNEL) token = lex();
    return tokenOf(token);
  }, source);
  lexer.nextToken = () => antlrTokenOf(next());
}

function antlrTokenOf({ type, start, end }: Token): antlr.CommonToken {
  const antlrType = type === END_OF_INPUT ? antlr.Token.EOF : type;
  return antlr.CommonToken.fromSource([null, null], antlrType, 0, start, end - 1);
}

function tokenOf({ type, start, stop }: antlr.Token): Token {
  if (type === antlr.Token.EOF) return { type: END_OF_INPUT, start, end: start };
  return { type, start, end: stop + 1 };
}
