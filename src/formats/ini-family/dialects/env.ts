import { grammar, T } from '../../../../generated/env/grammar';
import { WORDS } from '../../../../generated/env/meanings';
import type { ValueObject } from '../../../core/data/value';
import type { Token } from '../../../core/engine/contract';
import type { Codec, FormatOptions } from '../../codec';
import { CODES } from '../codes';
import { EnvWriter, lossesOf } from '../env/conversion';
import { misreadingsIn } from '../env/misreadings';
import { DOTENV, NAMED_READERS, type Reader } from '../env/readers';
import { assignmentOf, spellingsOf } from '../env/spelling';
import { familyCodec, type Member } from '../family-codec';
import { IniListener } from '../read/listener';

class EnvListener extends IniListener {
  exitHalfQuoted(span: Token): void {
    this.report({ code: CODES['unpaired-quote'], span });
  }

  override exitPiece(piece: Token): void {
    super.exitPiece(piece);
    const isQuoted = piece.type === T.QUOTED_TEXT || piece.type === T.ESCAPED_QUOTED_TEXT;
    if (isQuoted && this.value.endsWith('\\') && (readerIn(this.settings) ?? DOTENV) === DOTENV)
      this.report({ code: CODES['unpaired-quote'], span: piece, variant: 'backslash' });
  }
}

function readerIn({ reader }: FormatOptions['settings'] = {}): Reader | undefined {
  return reader === undefined ? undefined : NAMED_READERS[reader];
}

function dialectFor(named: Reader | undefined): Member {
  return {
    title: 'dotenv',
    grammar,
    escapes: (named ?? DOTENV).escapes,
    Listener: EnvListener,
    sectionDepth: 0,
    rootEntries: 'read',
    repeatedKeys: 'overridden',
    repeatedSection: () => 'refused',
    comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
    separator: '=',
    flawOf: ({ value }) => (value.includes('\0') ? 'nul' : undefined),
    spellings: (text) => spellingsOf(text, named),
    assignment: (text, surroundings) => assignmentOf(text, named, surroundings),
  };
}

const family = familyCodec((settings) => dialectFor(readerIn(settings)));

export const codec: Codec = {
  ...family,
  open(input, options) {
    const opened = family.open(input, options);
    const named = readerIn(options.settings);
    // Not a spread, which would run the getters that make an outline or an editor on demand.
    return Object.assign(opened, {
      misreadings: misreadingsIn(opened, named),
      losses: (staysInFormat: boolean) => (staysInFormat ? [] : lossesOf(opened, named)),
    });
  },
  admit: (options) =>
    new EnvWriter(readerIn(options.settings), options.original).admission(family.admit(options)),
  write: (data, { settings, original }) =>
    new EnvWriter(readerIn(settings), original).write(data as ValueObject),
  settings: {
    reader: {
      description: 'Who reads the file, and so how a value is quoted (default: all of them)',
      choices: Object.keys(NAMED_READERS),
    },
  },
};
