import { grammar } from '../../../../generated/ini-desktop/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-desktop/meanings';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

/** The specification wants it first. */
const MAIN_GROUP = 'Desktop Entry';

export const dialect: Member = {
  title: 'Desktop Entry',
  grammar,
  escapes,
  sectionDepth: 1,
  rootEntries: 'refused',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'merged',
  firstAfter: (section) => (section === MAIN_GROUP ? 0 : -1),
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: '=',
  spellings: (text) => [escapes.write(text.slice(0, 1)) + escapes.write(text.slice(1), ' ')],
};
