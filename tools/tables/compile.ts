import type { LexerTables, Tables } from '../../src/core/engine/tables';
import { compileLexer } from './compile-lexer';
import { compileParser } from './compile-parser';
import type { Recognizer } from './recognizer';

const lexers = new WeakMap<Recognizer, LexerTables>();

export function compileTables(lexer: Recognizer, parser: Recognizer): Tables {
  const { vocabulary } = parser;
  const tokens = Array.from({ length: parser.atn.maxTokenType + 1 }, (_, type) =>
    type === 0
      ? 'EOF'
      : (vocabulary.getSymbolicName(type) ?? vocabulary.getDisplayName(type) ?? ''),
  );
  const lexerTables = lexers.get(lexer) ?? compileLexer(lexer);
  lexers.set(lexer, lexerTables);
  return {
    tokens,
    lexer: lexerTables,
    parser: compileParser(parser, { tokens, lexer: lexerTables }),
  };
}
