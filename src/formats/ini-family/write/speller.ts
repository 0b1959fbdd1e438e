import { isSameData, nestedAt } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import type { Value } from '../../../core/data/value';
import type { Code } from '../../../core/diagnostics/catalogue';
import type { Opened } from '../../../core/editing/opened';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { CODES } from '../codes';
import type { Dialect, Surroundings } from '../dialect';
import { pieceNamed } from '../read/pieces';

const QUOTE = /^["'`]/;
const SIMPLE_TEXT = /^(?!\s)[^"'`\\\r\n]+(?<!\s)$/;
const SIMPLE_TOKENS = ['TEXT', 'NUMBER', 'ESCAPED_TEXT', 'QUOTED_TEXT', 'ESCAPED_QUOTED_TEXT'];

/** Finds spellings, and asks the reader whether they mean what they should. */
export class Speller {
  constructor(
    readonly dialect: Dialect,
    private readonly open: (text: string) => Opened,
  ) {}

  header(path: Path): string {
    return this.dialect.header?.(path) ?? `[${path.join('.')}]`;
  }

  hasHeader(path: Path): boolean {
    return this.readsAs(this.header(path), nestedAt(path, {}));
  }

  /** A key, with the list mark or the index that further steps need. Undefined if it has no spelling. */
  key([key, step]: Path): string | undefined {
    const { spellKey, listMark = '' } = this.dialect;
    const name = spellKey?.(String(key)) ?? String(key);
    if (spellKey === undefined && this.soleTokenOf(name) !== 'KEY') return undefined;
    if (this.dialect.flawOf?.({ key: name, value: '', line: name })) return undefined;
    if (typeof step !== 'string') return step === undefined ? name : name + listMark;
    const index = this.index(step);
    return index && `${name}[${index}]`;
  }

  index(name: string): string | undefined {
    return [name, `"${name}"`, `'${name}'`].find((index) =>
      this.entryReadsAs(`k[${index}]=`, nestedAt([name], '')),
    );
  }

  /** The separator and the value, with LF line breaks. Undefined if the text has no spelling. */
  assignment(text: string, surroundings: Surroundings = {}): string | undefined {
    if (this.dialect.assignment) return this.dialect.assignment(text, surroundings);
    const { key = 'k', separator = this.dialect.separator, old = '', rest = '' } = surroundings;
    const all = this.dialect
      .spellings(text, key)
      .filter(
        (value) => !this.dialect.flawOf?.({ key, value, line: key + separator + value, rest }),
      );
    if (all.length === 0) return undefined;
    const [quote] = QUOTE.exec(old) ?? [];
    const spellings = quote ? [...all.filter((each) => each.startsWith(quote)), ...all] : all;
    const standsAlone = rest === '' && separator === this.dialect.separator;
    if (standsAlone && this.isSurely(spellings[0], text)) return separator + spellings[0];
    // Flaws may depend on the key, so they are not judged again under this one.
    return spellings
      .map((spelling) => (/^(\n|$)/.test(spelling) ? separator.trimEnd() : separator) + spelling)
      .find((assignment) => this.entryReadsAs(`k${assignment}${rest}`, text, CODES.misread));
  }

  /** Spares most values a whole read: the text is simple, and its spelling is one token that means it. */
  private isSurely(spelling: string, text: string): boolean {
    const name = SIMPLE_TEXT.test(text) ? this.soleTokenOf(spelling, 'VALUE') : undefined;
    if (name === undefined || !SIMPLE_TOKENS.includes(name)) return false;
    return pieceNamed(name).meaning(spelling, this.dialect) === text;
  }

  private entryReadsAs(entry: string, value: Value, excused?: Code): boolean {
    return this.dialect.sectionDepth === 0
      ? this.readsAs(`${entry}\nz=`, { k: value, z: '' }, excused)
      : this.readsAs(`[s]\n${entry}\nz=`, { s: { k: value, z: '' } }, excused);
  }

  /** A no-break space that the data has is meant, so the warning about it does not count. */
  private readsAs(text: string, meant: Value, excused?: Code): boolean {
    const { data, diagnostics } = this.open(text);
    return (
      diagnostics.every(
        ({ code }) => code === CODES['no-break-space'].code || code === excused?.code,
      ) && isSameData(data, meant)
    );
  }

  private soleTokenOf(text: string, mode?: string): string | undefined {
    const { grammar } = this.dialect;
    return grammar.tables.tokens[soleTokenType(grammar, text, mode) ?? -1];
  }
}
