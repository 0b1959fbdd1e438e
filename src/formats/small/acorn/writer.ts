import { textOfLines } from '../../../core/text/lines';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import { ARGUMENT, CHILDREN, HEADER, ID } from './nodes';
import { INDENT } from './syntax';

/** Gathers the lines of members, in one of the two forms. */
export class AcornLines {
  readonly lines: string[] = [];

  constructor(private readonly isIndented: boolean) {}

  /** `head` is the name with all that stands before it on its line. */
  member(head: string, value: Value, indent: string, isItem = false): this {
    const { lines, isIndented } = this;
    if (typeof value === 'string') return this.property(head, value, indent);
    if (Array.isArray(value)) {
      lines.push(`${head}[]`);
      this.items(value, indent + INDENT);
    } else {
      const { [ID]: id, [ARGUMENT]: argument } = value as ValueObject;
      const element = `${head}${id ? `:${id}` : ''}${argument ? ` ${argument}` : ''}`;
      lines.push(!isIndented ? head : isItem ? element : `${head}.`);
      this.members(value as ValueObject, indent + INDENT);
    }
    if (!isIndented) lines.push(`${indent}]`);
    return this;
  }

  members(object: ValueObject, indent: string): this {
    for (const [name, value] of entriesOf(object)) {
      if (name === CHILDREN) this.items(value as Value[], indent);
      else if (!name.startsWith('$')) this.member(indent + name, value, indent);
    }
    return this;
  }

  items(items: readonly Value[], indent: string): this {
    for (const [name, value] of items.flatMap((item) => entriesOf(item as ValueObject)))
      this.member(indent + name, value, indent, true);
    return this;
  }

  private property(head: string, text: string, indent: string): this {
    const { lines, isIndented } = this;
    const looksOpen = !isIndented && /^\[[ \t]*$/.test(text);
    if (!text.includes('\n') && !looksOpen) {
      lines.push(text === '' ? `${head}:` : `${head}: ${text}`);
      return this;
    }
    lines.push(isIndented ? `${head}:` : `${head}: [`);
    // Only spaces are taken off a line of text, even where its property is indented with tabs.
    const margin = ' '.repeat(indent.length) + INDENT;
    for (const line of text.split('\n')) lines.push(line && margin + line);
    if (!isIndented || lines[lines.length - 1].trim() === '') lines.push(`${indent}]`);
    return this;
  }
}

export function writeAcorn(data: Value): string {
  const header = isValueObject(data) ? (data[HEADER] as string | undefined) : undefined;
  const { lines } = new AcornLines(header !== undefined).members(data as ValueObject, '');
  return textOfLines(header === undefined ? lines : [header, ...lines]);
}
