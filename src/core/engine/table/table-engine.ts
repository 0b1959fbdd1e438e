import {
  bindingOf,
  END_OF_INPUT,
  receiversOf,
  repairOf,
  type CompiledGrammar,
  type Listener,
  type OpenRule,
  type Run,
  type Token,
} from '../contract';
import {
  CURRENT,
  ParserAutomaton,
  PREVIOUS,
  stepOf,
  type Call,
  type Configuration,
  type Step,
} from './parser-automaton';
import { WindowLexer } from './window-lexer';

/** Lexes, parses and drives the listener in one pass, with no tree. */
export function tableEngine<Report>(run: Run<Report, CompiledGrammar>): void {
  new TableParser(run).parse();
}

class TableParser<Report> {
  private readonly lexer: WindowLexer;
  private readonly automaton: ParserAutomaton;
  private readonly listener: Listener<Report>;
  /** The first token of each tracked rule in progress, by the depth of its call. */
  private readonly firstTokens: Token[] = [];
  /** Tokens that a repair put before the lexer's next one, the last to come first. */
  private readonly waiting: Token[] = [];

  private madeUp: readonly Token[] = [];
  private readonly filtered: (() => Token) | undefined;

  constructor(private readonly run: Run<Report, CompiledGrammar>) {
    const { grammar, source, listener } = run;
    const { tables, filter } = grammar;
    this.lexer = new WindowLexer(tables, source, filter ? [] : listener.noticedTokens);
    this.automaton = ParserAutomaton.of(grammar, bindingOf(listener));
    this.listener = listener;
    this.filtered = filter?.(() => this.lexer.next(), source);
  }

  parse(): void {
    const { automaton, firstTokens, waiting } = this;
    const receivers = receiversOf(this.listener);
    const { start } = this.run.source;
    let last = stepOf([], automaton.initial);
    let previous: Token = { type: END_OF_INPUT, start, end: start };
    let earlier = previous;

    while (last.next !== undefined) {
      const token = waiting.length === 0 ? this.nextToken(previous) : (waiting.pop() as Token);
      const step: Step | null = last.nextSteps[token.type] ?? automaton.step(last.next, token.type);
      if (step === null) {
        if (this.recover(last.next, previous, token)) continue;
        return;
      }
      for (let event = step.event; event !== undefined; event = event.next) {
        const { handler, first, wantedAfter } = event;
        if (
          wantedAfter !== undefined &&
          earlier.end === previous.start &&
          wantedAfter[earlier.type] === 0
        )
          continue;
        const receiver = receivers[event.receiver];
        if (handler === undefined) firstTokens[first] = previous;
        else if (first === PREVIOUS) handler.call(receiver, previous, previous, earlier);
        else
          handler.call(receiver, first === CURRENT ? token : firstTokens[first], previous, earlier);
      }
      earlier = previous;
      previous = token;
      last = step;
    }
  }

  private nextToken(previous: Token): Token {
    if (this.filtered !== undefined) return this.filtered();
    for (;;) {
      const token = this.lexer.next();
      if (token.type >= 0) return token;
      this.listener.notice({ type: -token.type, start: token.start, end: token.end }, previous);
    }
  }

  /** Says whether the reading goes on. */
  private recover(configuration: Configuration, previous: Token, token: Token): boolean {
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
        previous,
        openRules: () => this.openRules(configuration, previous),
        expects: (type) => this.automaton.step(configuration, type) !== null,
      },
      this.madeUp.includes(token),
    );
    if (fault !== undefined) this.listener.fault(fault);
    if (isLast) return false;

    if (resumeAt !== undefined) this.lexer.moveTo(resumeAt);
    let next = resumeAt === undefined ? token : this.nextToken(previous);
    while (next.start < skipTo && next.type !== END_OF_INPUT) next = this.nextToken(previous);
    this.madeUp = insert.map((type) => ({ type, start: token.start, end: token.start }));
    this.waiting.push(next, ...this.madeUp.toReversed());
    return true;
  }

  private *openRules(configuration: Configuration, previous: Token): Iterable<OpenRule> {
    for (let call: Call | undefined = configuration.call; call; call = call.caller) {
      const first =
        call.depth >= configuration.freshDepth ? previous : this.firstTokens[call.depth];
      if (call.onExit.length > 0) yield { name: call.rule, first };
    }
  }
}
