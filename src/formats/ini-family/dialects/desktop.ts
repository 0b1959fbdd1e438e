import { grammar } from '../../../../generated/ini-desktop/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-desktop/meanings';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';
import { cutAtNul, type FindFlaw } from '../flaws';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

/** The specification wants it first. */
const MAIN_GROUP = 'Desktop Entry';

/** A list is one text in the data, so this escape stays in it. In any other value it is none. */
const SEMICOLON_IN_ITEM = '\\;';
const LIST_KEY = /^(Actions|Categories|Implements|Keywords|MimeType|NotShowIn|OnlyShowIn)(\[|$)/;
const TEXT_KEY = /^(Comment|Exec|GenericName|Icon|Name|Path|StartupWMClass|TryExec|URL)(\[|$)/;

/** Under a key that the specification does not have, a `;` between items tells. */
function isList(key: string, text: string): boolean {
  return LIST_KEY.test(key) || (!TEXT_KEY.test(key) && /(?<!\\);/.test(text));
}

/** `\;` and `\\;` read alike, so the one that does not suit the key would be written back as the other. */
const flawOf: FindFlaw = (spelling) => {
  const { key, value } = spelling;
  if (/^\f|\f$/.test(key) || value.startsWith('\f')) return 'blank';
  if (!value.includes(SEMICOLON_IN_ITEM)) return cutAtNul(spelling);
  const pairs: string[] = value.match(/\\./g) ?? [];
  if (!isList(key, value))
    return pairs.includes(SEMICOLON_IN_ITEM) ? 'semicolon' : cutAtNul(spelling);
  const escapedCount = pairs.filter((pair) => pair === SEMICOLON_IN_ITEM).length;
  return value.split(SEMICOLON_IN_ITEM).length - 1 > escapedCount
    ? 'backslash'
    : cutAtNul(spelling);
};

export const dialect: Member = {
  title: 'Desktop Entry',
  grammar,
  escapes,
  flawOf,
  sectionDepth: 1,
  rootEntries: 'refused',
  repeatedKeys: 'overridden',
  repeatedSection: () => 'merged',
  firstAfter: (section) => (section === MAIN_GROUP ? 0 : -1),
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: '=',
  spellings(text, key) {
    const parts = isList(key, text) ? text.split(SEMICOLON_IN_ITEM) : [text];
    const spelling = parts.map((part) => escapes.write(part, ' ')).join(SEMICOLON_IN_ITEM);
    return [spelling.replace(/^ /, (space) => escapes.write(space))];
  },
};
