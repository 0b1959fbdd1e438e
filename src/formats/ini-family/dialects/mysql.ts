import { grammar } from '../../../../generated/ini-mysql/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-mysql/meanings';
import type { Token } from '../../../core/engine/contract';
import { inside } from '../../../core/text/spans';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';
import { cutAtNul, type FindFlaw } from '../flaws';
import { optionsNamed, settingOf, unheededOption } from '../names/mysql';
import { IniListener } from '../read/listener';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

/** In bytes. What goes beyond is read as another line. */
const LONGEST_LINE = 4092;

/** MySQL trims bytes as Latin-1, where A0 is a space. In UTF-8 that byte ends one character in 64, such as `à`. */
function losesEdge(text: string): boolean {
  const last = text.charCodeAt(text.length - 1);
  return (last > 0x7f && last % 0x40 === 0x20) || /^[\f\v]|[\f\v]$/.test(text);
}

const flawOf: FindFlaw = (spelling) => {
  const { key, value, line } = spelling;
  if (losesEdge(key) || losesEdge(value)) return 'blank';
  const mayBeLong = line.length * 3 > LONGEST_LINE;
  return mayBeLong && new TextEncoder().encode(line).length > LONGEST_LINE
    ? 'long'
    : cutAtNul(spelling);
};

class MysqlListener extends IniListener {
  /** Blanks after a name are dropped, but not those before it. */
  override exitBracketedName(header: Token): void {
    const span = inside(header);
    this.names.push({ name: this.slice(span).trimEnd(), span });
  }
}

export const dialect: Member = {
  title: "MySQL's INI",
  grammar,
  escapes,
  flawOf,
  Listener: MysqlListener,
  sectionDepth: 1,
  rootEntries: 'refused',
  repeatedKeys: 'listed',
  repeatedSection: () => 'merged',
  bareKey: true,
  keysNamed: optionsNamed,
  unheeded: unheededOption,
  // A program reads several groups, and the last line to set an option wins.
  orderRules: [{ topicOf: ([, option]) => settingOf(option as string) }],
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: true },
  separator: ' = ',
  spellings(text) {
    const quoted = [`"${escapes.write(text, " '")}"`, `'${escapes.write(text, ' "')}'`];
    // A lone quote would make text of a comment that is added later.
    return /["']/.test(text) ? quoted : [escapes.write(text, ' '), ...quoted];
  },
  edited: (value, old) =>
    value === true && old?.spelling !== undefined ? { value: 'true' } : undefined,
};
