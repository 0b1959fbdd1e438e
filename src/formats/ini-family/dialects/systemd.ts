import { grammar } from '../../../../generated/ini-systemd/grammar';
import { WORDS } from '../../../../generated/ini-systemd/meanings';
import type { Member } from '../family-codec';

export const dialect: Member = {
  title: "systemd's INI",
  grammar,
  sectionDepth: 1,
  rootEntries: 'ignored',
  repeatedKeys: 'listed',
  repeatedSection: () => 'merged',
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: '=',
  spellings: (text) => [text],
};
