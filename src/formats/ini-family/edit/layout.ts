// How new text fits in with the lines around it.
import type { Scalar } from '../../../core/data/value';
import { indentAt, lineBreakOf } from '../../../core/text/lines';
import type { Source, Span } from '../../../core/text/source';
import { across, isBlank, isLineBreak } from '../../../core/text/spans';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import { hasLineBreak } from '../../kit/write/admission';
import type { Spelt } from '../dialect';
import type { Entry } from '../read/statement';
import type { Speller } from '../write/speller';

export class Layout {
  constructor(
    private readonly source: Source,
    private readonly speller: Speller,
  ) {}

  spelt(entry: Entry, value: Scalar): Spelt {
    return { value, spelling: entry.isBare ? undefined : this.source.slice(entry.span) };
  }

  /** Gives an entry another value, with its separator, its quotes and its comment as they were. */
  respell(entry: Entry, { value, spelling }: Spelt): TextEdit {
    const { source, speller } = this;
    const { keyEnd, span, whole } = entry;
    const separator = this.separatorOf(entry);
    const after = source.slice({ start: span.end, end: whole.end });
    // Where blanks at the end would count, those that stood for no value must go.
    const end = span.start === span.end && after.trim() === '' ? whole.end : span.end;
    const rest = source.slice({ start: end, end: whole.end });
    const replaced = (text: string): TextEdit => replace({ start: keyEnd, end }, text);
    if (value === true) return replaced('');
    if (spelling !== undefined) return replaced(separator + spelling);
    const [key, old] = [source.slice(entry.names[0]), source.slice(span)];
    const assignment =
      speller.assignment(value as string, { key, separator, old, rest }) ??
      `${speller.assignment(value as string, { key })}${rest === '' || isBlank(rest[0]) ? '' : ' '}`;
    return replaced(this.fitted(assignment, indentAt(source, whole.start), span));
  }

  /** Whether the owner would not get the value that we read, so that it needs another spelling. */
  isMisspelt({ names: [key], span, whole }: Entry): boolean {
    const { source } = this;
    const { flawOf, keepsCarriageReturns, needsLineBreak } = this.speller.dialect;
    const [value, line] = [source.slice(span), source.slice(across(key, span))];
    const rest = source.slice({ start: span.end, end: whole.end });
    if (flawOf?.({ key: source.slice(key), value, line, rest })) return true;
    if (keepsCarriageReturns && value.includes('\r')) return true;
    return whole.end === source.text.length && needsLineBreak?.(source.slice(whole)) === true;
  }

  /** What a new entry copies of its neighbour before the key: the indent, and a word like `export`. */
  leadOf({ whole, names: [key] }: Entry): string {
    return indentAt(this.source, whole.start) + this.source.slice({ ...whole, end: key.start });
  }

  /** The separator for a new key, which stays in its neighbour's column if that is padded. */
  separatorBeside(neighbour: Entry, key: string): string {
    const separator = this.separatorOf(neighbour);
    const padding = /^ {2,}(?=\S)/.exec(separator)?.[0].length;
    if (padding === undefined) return separator;
    const width = neighbour.keyEnd - neighbour.names[0].start + padding;
    return ' '.repeat(Math.max(width - key.length, 1)) + separator.slice(padding);
  }

  /** With the file's line breaks. Lines that go on by their indent stay deeper than their key. */
  fitted(text: string, indent = '', old?: Span): string {
    const { source } = this;
    if (this.speller.dialect.keepsCarriageReturns) return text;
    const goesOnByIndent = this.speller.dialect.grammar.filter !== undefined;
    const oldIndent = old && hasLineBreak(source.slice(old)) ? indentAt(source, old.end) : '';
    const indented = goesOnByIndent
      ? text.replace(/\n( +)/g, (_, own: string) => `\n${oldIndent || indent + own}`)
      : text;
    return indented.replaceAll('\n', lineBreakOf(source.text));
  }

  private separatorOf({ keyEnd, span, isBare }: Entry): string {
    const { source } = this;
    const written = source.slice({ start: keyEnd, end: span.start });
    if (isBare || hasLineBreak(written) || written.includes('\\'))
      return this.speller.dialect.separator;
    // Before no value, or one that starts on the next line, it lacks its second blank.
    const isCut = span.start === span.end || isLineBreak(source.text[span.start]);
    return isCut && isBlank(written[0]) && !isBlank(written.at(-1)) ? `${written} ` : written;
  }
}
