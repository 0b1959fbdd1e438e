import { grammar, T } from '../../../../generated/properties/grammar';
import { ESCAPES, WORDS } from '../../../../generated/properties/meanings';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import type { Token } from '../../../core/engine/contract';
import { Scanner } from '../../../core/engine/table/scanner';
import { hexCodePoint } from '../../../core/text/printable';
import type { Codec } from '../../codec';
import { usualMark } from '../dialect';
import { Escapes } from '../escapes';
import { familyCodec, type Member } from '../family-codec';
import { withNestedKeys } from '../nested-keys/codec';
import { IniListener } from '../read/listener';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

class PropertiesListener extends IniListener {
  /** A key has the escapes of a value. */
  override exitKey(key: Token): void {
    super.exitKey(key);
    if (!this.key.name.includes('\\')) return;
    const scanner = new Scanner(grammar.tables.lexer, this.slice(key), 0, 'VALUE');
    let name = '';
    for (let part = scanner.next(); part.type !== T.EOF; part = scanner.next()) {
      const piece = { type: part.type, start: key.start + part.start, end: key.start + part.end };
      this.check(piece);
      // A backslash that ends the file would escape the separator that an edit puts after it.
      if (piece.type === T.CONTINUATION && this.slice(piece) === '\\') this.keyEnd = piece.start;
      name += this.pieceOf(piece).meaning(this.slice(piece), this.dialect);
    }
    this.key = { name, span: key };
  }

  override exitPiece(piece: Token): void {
    this.check(piece);
    super.exitPiece(piece);
  }

  /** A key or a separator may take in the next line too. */
  override exitEntry(first: Token, last: Token): void {
    const hasNoValue = last.type === T.KEY || last.type === T.EQUALS;
    this.isContinued ||= hasNoValue && this.slice(last).endsWith('\\');
    super.exitEntry(first, last);
  }

  private check(piece: Token): void {
    if (piece.type !== T.BAD_UNICODE_ESCAPE) return;
    const reason = 'four hexadecimal digits must follow; for a backslash, write two';
    const details = { format: dialect.title, reason };
    this.fault({ code: CONVERT_CODES['malformed-input'], span: piece, details });
  }
}

/** All is ASCII, so that it reads the same as Latin-1 and as UTF-8. */
function escaped(text: string): string {
  return escapes.write(text).replace(/[^ -~]/g, (unit) => `\\u${hexCodePoint(unit)}`);
}

const dialect: Member = {
  title: 'Java properties',
  grammar,
  escapes,
  Listener: PropertiesListener,
  sectionDepth: 0,
  mayNest: true,
  rootEntries: 'read',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'refused',
  bareKey: '',
  comments: { opener: usualMark(WORDS.COMMENT_MARK, '#'), mayFollowEntry: false },
  separator: '=',
  // A first character that would count as part of the separator needs a backslash.
  spellings: (text) => [escaped(text), `\\${escaped(text)}`],
  spellKey: (key) => escaped(key).replace(/[ =:]|^[#!]/g, '\\$&'),
};

export const codec: Codec = withNestedKeys(
  familyCodec(() => dialect),
  dialect.title,
);
