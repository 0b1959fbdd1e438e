// What the pieces of a value stand for, by the names of their tokens.
import type { Dialect } from '../dialect';

export interface Piece {
  meaning(text: string, dialect: Dialect): string;
  /** It counts only between other pieces. */
  readonly isBlank?: boolean;
  /** It takes in the next line. */
  readonly continues?: boolean;
  /** Nothing but the end of the line or a comment shows where it ends. */
  readonly isBare?: boolean;
}

const asWritten = (text: string): string => text;
const unescaped: Piece['meaning'] = (text, { escapes }) => escapes?.read(text) ?? text;

/** A line break in a value is a line feed, however the file is saved. */
function unquoted(text: string): string {
  const inner = text.slice(1, -1);
  return inner.includes('\r') ? inner.replace(/\r\n?/g, '\n') : inner;
}

/** The line may be continued between the digits. */
function codeUnit(escape: string): string {
  return String.fromCharCode(parseInt(escape.replace(/[^\dA-F]/gi, ''), 16));
}

const BARE_TEXT: Piece = { meaning: asWritten, isBare: true };
const ESCAPED_QUOTED_TEXT: Piece = {
  meaning: (text, dialect) => unescaped(unquoted(text), dialect),
};

const PIECES: Readonly<Record<string, Piece | undefined>> = {
  ESCAPED_TEXT: { meaning: unescaped, isBare: true },
  QUOTED_TEXT: { meaning: unquoted },
  ESCAPED_QUOTED_TEXT,
  TEMPLATE_TEXT: ESCAPED_QUOTED_TEXT,
  ESCAPED_CHARACTER: { meaning: (text) => text.slice(1) },
  UNICODE_ESCAPE: { meaning: codeUnit },
  BLANKS: { meaning: asWritten, isBlank: true },
  SPACES: { meaning: (text) => ' '.repeat(text.length), isBlank: true },
  VALUE_LINE_BREAK: { meaning: () => '\n' },
  CONTINUATION: { meaning: () => '', continues: true },
  SPACED_CONTINUATION: { meaning: () => ' ', continues: true, isBlank: true },
};

/** Any other token stands for its own text. */
export function pieceNamed(name: string): Piece {
  return PIECES[name] ?? BARE_TEXT;
}
