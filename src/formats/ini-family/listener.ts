import { T } from '../../../generated/ini/grammar';
import type { Token } from '../../core/engine/contract';
import { DataListener } from '../kit/read/data-listener';
import { Entries, Items } from '../kit/read/entries';
import { CONVERT_CODES } from '../../core/diagnostics/yini-error';
import { startOfBlanksBefore } from '../../core/text/spans';

const DUPLICATE = CONVERT_CODES['duplicate-key'];

export class IniListener extends DataListener {
  readonly outline = new Entries({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  private section = this.outline;
  private names: Token[] = [];
  private above: { column: number; isEmpty: boolean } | undefined = undefined;

  exitSectionName(name: Token): void {
    this.checkDepth(this.names.push(name), name);
  }

  /** A section may be opened again. Under a faulty header, entries are read but go nowhere. */
  exitHeader(opener: Token, closer: Token): void {
    const span = { start: opener.start, end: closer.end };
    let section: Entries | undefined = this.isSound(opener) ? this.outline : undefined;
    for (const key of this.names) section = section && this.subsection(section, key, span);
    this.section = section ?? new Entries(span);
    this.names = [];
    this.above = undefined;
  }

  exitEntry(key: Token, last: Token): void {
    if (!this.isSound(key)) return;
    this.checkIndent(key, last);
    const { section } = this;
    const span = last.type === T.EQUALS ? { start: last.end, end: last.end } : last;
    const text = last.type === T.QUOTED_TEXT ? this.slice(span).slice(1, -1) : this.slice(span);
    const name = key.type === T.LIST_KEY ? this.slice(key).slice(0, -2) : this.slice(key);
    section.span.end = Math.max(section.span.end, last.end);
    if (key.type === T.KEY) {
      if (this.isFree(section, name, key, DUPLICATE)) section.put(name, text, { key, span });
      return;
    }
    const earlier = section.nodeOf(name);
    const list = earlier instanceof Items ? earlier : new Items(span, key);
    if (list !== earlier && this.isFree(section, name, key, DUPLICATE))
      section.put(name, list.values, list);
    list.push(text, { span });
    list.span.end = span.end;
  }

  /** In some dialects a deeper line goes on with the value above. Under an empty one it surely does. */
  private checkIndent(key: Token, last: Token): void {
    const { above } = this;
    const column = key.start - startOfBlanksBefore(this.text, key.start);
    if (above === undefined || column <= above.column) {
      this.above = { column, isEmpty: last.type === T.EQUALS };
    } else if (above.isEmpty) {
      const details = { format: 'INI', reason: 'a value cannot go on over lines' };
      this.fault({ code: CONVERT_CODES['malformed-input'], span: key, details });
    } else {
      this.report({ code: CONVERT_CODES['lossy-input'], span: key, variant: 'indented' });
    }
  }

  private subsection(parent: Entries, key: Token, header: Entries['span']): Entries | undefined {
    const name = this.slice(key);
    const earlier = parent.nodeOf(name);
    if (earlier instanceof Entries) return earlier;
    if (!this.isFree(parent, name, key, DUPLICATE)) return undefined;
    const section = new Entries(header, key);
    parent.put(name, section.object, section);
    return section;
  }
}
