import { T } from '../../../../generated/jsinf/grammar';
import { Scanner } from '../../../core/engine/table/scanner';
import { visibleTokensOf } from '../../../core/engine/vocabulary';
import {
  asText,
  hasLineBreak,
  kindOf,
  refuse,
  requireTrimmedLine,
  type Admit,
} from '../../kit/write/admission';
import { textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import { Source } from '../../../core/text/source';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import { CODES } from './codes';
import type { Dialect } from './dialect';
import { BINARY } from './listener';

/** Judges and spells data in one dialect. What would read back is asked of that dialect's lexer. */
export class JsinfWriter {
  constructor(readonly dialect: Dialect) {}

  readonly admit: Admit = (value, path, warn) => {
    const name = path.at(-1);
    if (value === null || (name === undefined && !isValueObject(value)))
      refuse(CODES['unwritable-value'], path, kindOf(value));
    if (name === undefined) return value;
    const list = CODES['unwritable-list'];
    if (typeof value === 'object' && typeof name === 'number')
      refuse(list, path, `${kindOf(value)} in a list`);
    if (isValueObject(value))
      return this.isSectionName(String(name))
        ? value
        : refuse(CODES['unwritable-name'], path, 'this section name');
    const isBlock = name === this.dialect.defaultKey && !Array.isArray(value);
    if (typeof name === 'string' && !isBlock && !this.isKey(name))
      refuse(CODES['unwritable-name'], path, 'this key');
    if (Array.isArray(value))
      return value.length === 1 && value[0] === ''
        ? refuse(list, path, 'a list of one empty string')
        : value;

    const text = asText(value, 'JSINF', path, warn);
    if (text.includes('\r') || BINARY.test(text))
      refuse(CODES['unwritable-value'], path, 'a control character');
    if (typeof name === 'number')
      return text.includes(',')
        ? refuse(list, path, 'a comma in an item')
        : requireTrimmedLine(text, list, path);
    if (this.isFenced(name, text))
      return this.fitsBlock(text)
        ? text
        : refuse(CODES['unwritable-block'], path, 'this text in a block');
    return this.fitsEntry(text)
      ? text
      : refuse(CODES['unwritable-text'], path, 'this text in an entry');
  };

  write(data: Value): string {
    const lines = this.sectionLines(data, []);
    return textOfLines(lines[0] === '' ? lines.slice(1) : lines);
  }

  /** Each header comes after an empty line. */
  sectionLines(section: Value, path: Path): string[] {
    const members = entriesOf(section as ValueObject);
    const sections = members.filter(([, value]) => isValueObject(value));
    const settings = members.filter(([, value]) => !isValueObject(value));
    settings.sort((a, b) => Number(this.isFenced(...a)) - Number(this.isFenced(...b)));
    const needsHeader = path.length > 0 && (settings.length > 0 || sections.length === 0);
    return [
      ...(needsHeader ? ['', this.headerOf(path)] : []),
      ...settings.flatMap(([key, value]) => this.settingLines(key, value)),
      ...sections.flatMap(([name, inner]) => this.sectionLines(inner, [...path, name])),
    ];
  }

  headerOf(path: Path): string {
    // A section that exists may have a name that only its quotes allow.
    const parts = path.map(String).map((name) => (this.isSectionName(name) ? name : `"${name}"`));
    return `[${parts.join(this.dialect.divider)}]`;
  }

  settingLines(key: string, value: Value): string[] {
    if (this.isFenced(key, value)) return this.blockLines(value as string);
    return value === '' ? [`${key} =`] : `${key} = ${spell(value)}`.split('\n');
  }

  blockLines(text: string): string[] {
    const { fence } = this.dialect;
    return [fence, ...(text === '' ? [] : text.split('\n')), fence];
  }

  isFenced(key: string, value: Value): boolean {
    return (
      key === this.dialect.defaultKey &&
      typeof value === 'string' &&
      (hasLineBreak(value) || !this.fitsEntry(value) || !this.isKey(key))
    );
  }

  fitsFreeText(text: string): boolean {
    const isProse = (type: number): boolean => type === T.TEXT || type === T.EMPTY_LINE;
    return text !== '' && text === text.trim() && this.typesOf(text).every(isProse);
  }

  fitsEntry(text: string): boolean {
    const [, , first, ...others] = this.typesOf(`key = ${text}\n`);
    const isOneValue =
      first === T.CODE
        ? others.length === 0
        : first === T.FIRST_LINE && others.every((type) => type === T.TEXT);
    return isOneValue && text === text.trim();
  }

  private fitsBlock(text: string): boolean {
    const types = this.typesOf(textOfLines(this.blockLines(text)));
    return (
      text === text.trimEnd() &&
      types[1] !== T.BLOCK_EMPTY_LINE &&
      types.indexOf(T.CLOSE_FENCE) === types.length - 1
    );
  }

  private isKey(name: string): boolean {
    const { type, end } = new Scanner(this.dialect.grammar.tables.lexer, `${name}=`, 0).next();
    return type === T.KEY && end === name.length;
  }

  private isSectionName(name: string): boolean {
    const isQuoted = name.length > 1 && name[0] === name.at(-1) && `'"`.includes(name[0]);
    const isPart =
      name === name.trim() &&
      !isQuoted &&
      !name.includes(this.dialect.divider) &&
      !hasLineBreak(name);
    return isPart && this.typesOf(`[${name}]`)[0] === T.OPEN_HEADER;
  }

  private typesOf(text: string): number[] {
    return Array.from(visibleTokensOf(this.dialect.grammar, new Source(text)), ({ type }) => type);
  }
}

export function spell(value: Value): string {
  return Array.isArray(value) ? `[${value.join(', ')}]` : (value as string);
}
