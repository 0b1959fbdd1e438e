// Colours and rules of the files under grammar/, by the scanners that ANTLR and the compiler use.
import { createScanner } from 'jsonc-parser';
import type { Colour, Coloured } from '../../../src/formats/colours';
import { rulesWrittenIn, tokensWrittenIn, type WrittenRule } from '../../compile/antlr-ng/syntax';

/** By the names in ANTLR's own lexer. */
const GRAMMAR_COLOURS = coloursByName({
  comment: 'LINE_COMMENT BLOCK_COMMENT DOC_COMMENT',
  string: 'STRING_LITERAL',
  number: 'LEXER_CHAR_SET INT',
  keyword: 'FRAGMENT LEXER PARSER GRAMMAR IMPORT MODE OPTIONS TOKENS CHANNELS RARROW',
  key: 'TOKEN_REF',
  section: 'RULE_REF',
  operator: 'COLON SEMI OR LPAREN RPAREN QUESTION STAR PLUS NOT',
  error: 'ACTION UNTERMINATED_STRING_LITERAL UNTERMINATED_CHAR_SET',
});

export function grammarColours(text: string): Coloured[] {
  return tokensWrittenIn(text).flatMap(({ name, start, end }) => {
    const colour = GRAMMAR_COLOURS.get(name);
    return colour && start < end ? { start, end, colour } : [];
  });
}

export function rulesIn(text: string): WrittenRule[] {
  try {
    return rulesWrittenIn(text);
  } catch {
    // A rule is half written. Compiling says what is wrong with it.
    return [];
  }
}

/** It goes by tokens alone, so it also takes a text with a fault, or with `Infinity`. */
export function jsonColours(text: string): Coloured[] {
  const scanner = createScanner(text, true);
  const found: Coloured[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const last = found.at(-1);
    if (text[start] === ':' && last?.colour === 'string')
      found[found.length - 1] = { ...last, colour: 'key' };
    const end = Math.min(scanner.getPosition(), text.length);
    found.push({ start, end, colour: jsonColourOf(text[start]) });
  }
  return found;
}

function jsonColourOf(first: string): Colour {
  if (first === '"') return 'string';
  if ('{}[]:,'.includes(first)) return 'operator';
  return 'tfn'.includes(first) ? 'keyword' : 'number';
}

function coloursByName(names: Record<Colour, string>): Map<string, Colour> {
  return new Map(
    Object.entries(names).flatMap(([colour, list]) =>
      list.split(' ').map((name) => [name, colour as Colour]),
    ),
  );
}
