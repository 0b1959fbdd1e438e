import { grammar } from '../../../../generated/ini-mysql/grammar';
import { ESCAPES, WORDS } from '../../../../generated/ini-mysql/meanings';
import type { Token } from '../../../core/engine/contract';
import { inside } from '../../../core/text/spans';
import { Escapes } from '../escapes';
import type { Member } from '../family-codec';
import { optionsNamed, settingOf } from '../names/mysql';
import { IniListener } from '../read/listener';

const escapes = new Escapes(ESCAPES.ESCAPE_LETTER);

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
  Listener: MysqlListener,
  sectionDepth: 1,
  rootEntries: 'refused',
  repeatedKeys: 'listed',
  repeatedSection: () => 'merged',
  bareKey: true,
  keysNamed: optionsNamed,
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
