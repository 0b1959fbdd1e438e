import { grammar } from '../../../../generated/ini-editorconfig/grammar';
import { WORDS } from '../../../../generated/ini-editorconfig/meanings';
import type { Member } from '../family-codec';

export const dialect: Member = {
  title: 'EditorConfig',
  grammar,
  sectionDepth: 1,
  rootEntries: 'read',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'merged',
  lowerCased: 'keys',
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: ' = ',
  spellings: (text) => [text],
};
