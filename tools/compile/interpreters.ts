import {
  LexerInterpreter,
  ParserInterpreter,
  type CharStream,
  type Token,
  type TokenStream,
} from 'antlr4ng';
import type { Grammar } from '../../src/core/engine/contract';
import type { Recognizer } from '../tables/recognizer';

/** Stands in for ANTLR's generated classes: its interpreters run the ATNs as they are. */
export function interpretersOf(lexer: Recognizer, parser: Recognizer): Grammar['loadReference'] {
  let learnt: LexerInterpreter['interpreter']['decisionToDFA'] | undefined;

  class Lexer extends LexerInterpreter {
    constructor(input: CharStream) {
      const { vocabulary, ruleNames, channels = [], modes = [], atn } = lexer;
      super('', vocabulary, ruleNames, channels, modes, atn, input);
      // As a generated lexer does, it keeps what it has worked out from one text to the next.
      learnt ??= this.interpreter.decisionToDFA;
      this.interpreter.decisionToDFA.splice(0, learnt.length, ...learnt);
    }
  }

  class Parser extends ParserInterpreter {
    constructor(input: TokenStream) {
      super('', parser.vocabulary, parser.ruleNames, parser.atn, input);
    }

    /** Unlike a generated parser, the interpreter goes on to take the token itself. */
    protected override recoverInline(): Token {
      this.errorHandler.sync(this);
      return this.getCurrentToken();
    }
  }

  return () => ({ Lexer, Parser });
}
