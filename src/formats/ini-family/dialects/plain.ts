import { grammar, T } from '../../../../generated/ini/grammar';
import { WORDS } from '../../../../generated/ini/meanings';
import type { Value } from '../../../core/data/value';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import type { Token } from '../../../core/engine/contract';
import { inside, startOfBlanksBefore } from '../../../core/text/spans';
import type { Entries } from '../../kit/read/entries';
import { usualMark } from '../dialect';
import type { Member } from '../family-codec';
import { IniListener } from '../read/listener';

const LIST_MARK = '[]';

class PlainListener extends IniListener {
  private isItem = false;
  private above: { column: number; isEmpty: boolean } | undefined = undefined;

  override exitHeader(opener: Token, closer: Token): void {
    super.exitHeader(opener, closer);
    this.above = undefined;
  }

  override exitKey(key: Token): void {
    super.exitKey(key);
    this.isItem = key.type === T.LIST_KEY;
    if (!this.isItem) return;
    const span = inside(key, 0, LIST_MARK.length);
    this.key = { name: this.slice(span), span };
  }

  override exitEntry(key: Token, last: Token): void {
    if (this.isSound(key)) this.checkIndent(key, last);
    super.exitEntry(key, last);
  }

  protected override store(scope: Entries, name: string, value: Value, node: Outline): void {
    if (this.isItem) this.append(scope, name, value, node);
    else super.store(scope, name, value, node);
  }

  /** In some dialects a deeper line goes on with the value above. Under an empty one it surely does. */
  private checkIndent(key: Token, last: Token): void {
    const { above } = this;
    const column = key.start - startOfBlanksBefore(this.text, key.start);
    if (above === undefined || column <= above.column) {
      this.above = { column, isEmpty: last.type === T.EQUALS };
    } else if (above.isEmpty) {
      const details = { format: dialect.title, reason: 'a value cannot go on over lines' };
      this.fault({ code: CONVERT_CODES['malformed-input'], span: key, details });
    } else {
      this.report({ code: CONVERT_CODES['lossy-input'], span: key, variant: 'indented' });
    }
  }
}

export const dialect: Member = {
  title: 'INI',
  grammar,
  Listener: PlainListener,
  sectionDepth: Infinity,
  rootEntries: 'read',
  repeatedKeys: 'refused',
  repeatedSection: () => 'merged',
  listMark: LIST_MARK,
  comments: { opener: usualMark(WORDS.COMMENT_MARK, ';'), mayFollowEntry: false },
  separator: ' = ',
  spellings(text) {
    const quoted = [`"${text}"`, `'${text}'`];
    // An opening quote could pair up with one in a comment that is added later.
    return /^["'#]/.test(text) ? [...quoted, text] : [text, ...quoted];
  },
};
