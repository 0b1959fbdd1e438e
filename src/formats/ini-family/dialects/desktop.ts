import { grammar } from '../../../../generated/ini-desktop/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-desktop/meanings';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

export const dialect: Member = {
  title: 'Desktop Entry',
  grammar,
  escapes,
  sectionDepth: 1,
  rootEntries: 'refused',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'merged',
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: '=',
  spellings: (text) => [escapes.write(text.slice(0, 1)) + escapes.write(text.slice(1), ' ')],
};
