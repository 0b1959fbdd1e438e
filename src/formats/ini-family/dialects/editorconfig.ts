import { grammar } from '../../../../generated/ini-editorconfig/grammar';
import { WORDS } from '../../../../generated/ini-editorconfig/meanings';
import type { Member } from '../family-codec';

/** Whether a glob such as `*` or `*.js` surely matches every file that another does. */
function covers(glob: string, other: string): boolean {
  const ending = /^\*+([^*?/[\]{}\\]*)$/.exec(glob)?.[1];
  return ending !== undefined && other.endsWith(ending);
}

/** A later section overrides an earlier one, so a new one follows the wider and precedes the narrower. */
function firstNarrower(glob: string, globs: readonly string[]): number {
  const lastWider = globs.findLastIndex((other) => covers(other, glob));
  return globs.findIndex((other, index) => index > lastWider && covers(glob, other));
}

export const dialect: Member = {
  title: 'EditorConfig',
  grammar,
  sectionDepth: 1,
  rootEntries: 'read',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'merged',
  lowerCased: 'keys',
  firstAfter: firstNarrower,
  // Of the sections that match a file, the last one to set a key wins.
  orderRules: [{ topicOf: ([, key]) => key as string | undefined }],
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: ' = ',
  spellings: (text) => [text],
};
