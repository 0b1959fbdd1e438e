import { grammar, T } from '../../../../generated/env/grammar';
import { ESCAPES, WORDS } from '../../../../generated/env/meanings';
import type { Token } from '../../../core/engine/contract';
import type { Codec } from '../../codec';
import { CODES } from '../codes';
import { Escapes } from '../escapes';
import { familyCodec, type Member } from '../family-codec';
import { IniListener } from '../read/listener';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

/** What a shell, too, takes as it stands. */
const HARMLESS = /^[\p{L}\p{N}_@%+=:,./-]*$/u;

class EnvListener extends IniListener {
  exitHalfQuoted(span: Token): void {
    this.report({ code: CODES['unpaired-quote'], span });
  }

  override exitPiece(piece: Token): void {
    super.exitPiece(piece);
    const isQuoted = piece.type === T.QUOTED_TEXT || piece.type === T.ESCAPED_QUOTED_TEXT;
    if (isQuoted && this.value.endsWith('\\'))
      this.report({ code: CODES['unpaired-quote'], span: piece, variant: 'backslash' });
  }
}

const dialect: Member = {
  title: 'dotenv',
  grammar,
  escapes,
  Listener: EnvListener,
  sectionDepth: 0,
  rootEntries: 'read',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'refused',
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: '=',
  // Single quotes come first, as nothing that reads these files runs what stands between them.
  spellings(text) {
    const quoted = [`'${text}'`, `"${escapes.write(text)}"`, `\`${text}\``];
    const clear = quoted.filter(([quote]) => !text.includes(quote));
    return HARMLESS.test(text) ? [text, ...clear] : [...clear, text, ...quoted];
  },
};

export const codec: Codec = familyCodec(() => dialect);
