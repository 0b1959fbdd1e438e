import { describeType, typeOf, valueAt } from '../../core/data/access';
import { DEFAULT_LIMITS } from '../../core/limits';
import type { Path } from '../../core/data/path';
import { isPlainObject } from '../../core/data/from-javascript';
import { unsupported } from '../../core/diagnostics/yini-error';
import {
  isScalar,
  isValueObject,
  keysOf,
  type Scalar,
  type Value,
  type ValueObject,
} from '../../core/data/value';
import type { Code } from '../../core/diagnostics/catalogue';
import { hexCodePoint } from '../../core/text/printable';
import { CODES } from '../codes';
import { editionNamed, type Edition } from '../edition';
import type { Usage } from '../meanings';
import type { Spec } from '../options';
import { fitsBits } from '../read/numbers';
import { LONE_SURROGATE, Speller } from './speller';

type ReadBack = typeof import('./read-back');

export interface WriteOptions {
  /** Spaces for each level of sections, lists and objects. The default is 4. */
  readonly indent?: number;
  /** A list or object that would pass this column is spread over lines. The default is 80. */
  readonly width?: number;
  /** Writes a document that strict mode accepts, or refuses. */
  readonly strict?: boolean;
  readonly spec?: Spec;
  readonly isUnchecked?: Style['isUnchecked'];
  readonly usesBlocks?: Style['usesBlocks'];
}

export const DEFAULT_INDENT = 4;
export const WIDEST_INDENT = 16;
const DEFAULT_WIDTH = 80;

/** YINI as a person would write it. Throws a `YiniError` with the path for what YINI cannot hold. */
export function writeYini(data: Value, options: WriteOptions = {}): string {
  const edition = editionNamed(options.spec);
  const text = documentOf(data, edition, options);
  if (edition.meanings.usage.isUsual) return text;

  const { namingRule, pathOfCulprit, readsBack } = require('./read-back') as ReadBack;
  const mode = options.strict ? 'strict' : 'lenient';
  if (readsBack(text, data, edition, mode)) return text;
  const fails = (part: Value): boolean =>
    !readsBack(documentOf(part, edition, options), part, edition, mode);
  const path = pathOfCulprit(data, fails);
  const what = describeType(typeOf(valueAt(data, path) as Value));
  throw namingRule(unsupported(`YINI in ${edition.meanings.title}`, what, path), text, edition);
}

function documentOf(
  data: Value,
  { spelt, meanings: { usage } }: Edition,
  { indent = DEFAULT_INDENT, strict, ...style }: WriteOptions,
): string {
  if (!isValueObject(data)) throw unsupported('YINI', describeType(typeOf(data)), []);
  if (strict) requireOneTopSection(data);
  const step = ' '.repeat(indent);
  const text = new YiniWriter({ ...style, step }).sectionBody(data, 0, '', strict);
  return (
    (usage.needsMarker ? `${spelt.YINI_MARKER}\n\n` : '') +
    (text[0] === '\n' ? text.slice(1) : text) +
    (strict || usage.needsTerminator ? `\n${spelt.TERMINATOR}\n` : '')
  );
}

function isNoPlainNumber(value: Value): boolean {
  return !Number.isFinite(value);
}

function requireOneTopSection(data: ValueObject): void {
  const keys = keysOf(data);
  const format = 'strict YINI, which has one top section,';
  const member = keys.find((key) => !isValueObject(data[key]));
  if (member !== undefined) throw unsupported(format, 'a member outside that section', [member]);
  if (keys.length === 0) throw unsupported(format, 'an empty object', []);
  if (keys.length > 1) throw unsupported(format, 'a second top section', [keys[1]]);
}

/** How new text is to look. The editor fills this in from the text around it. */
export interface Style {
  readonly spec?: Spec;
  /** One level of indentation inside lists and objects. */
  readonly step: string;
  readonly width?: number;
  /** One level of indentation of sections; the default is `step`. */
  readonly sectionStep?: string;
  /** How much deeper than its header a member stands. */
  readonly memberIndent?: string;
  readonly markers?: (level: number) => string;
  readonly equals?: string;
  readonly quote?: string;
  /** Whether sections follow each other without an empty line. */
  readonly isCompact?: boolean;
  /** Whether the data may hold what is no `Value`, which is then refused. */
  readonly isUnchecked?: boolean;
  /** Whether a text of several lines is a command string, where the edition has one that holds it. */
  readonly usesBlocks?: boolean;
}

/** Writes values and sections, with LF line breaks. */
export class YiniWriter {
  private readonly path: (string | number)[];
  private readonly width: number;
  private readonly speller: Speller;
  private readonly usage: Usage;
  private readonly equals: string;
  private readonly colon: string;
  private readonly allowsEmptySection: boolean;
  private depth = 0;

  /** `path` is that of what is written, for errors. */
  constructor(
    private readonly style: Style,
    path: Path = [],
  ) {
    this.path = [...path];
    this.width = style.width ?? DEFAULT_WIDTH;
    this.speller = Speller.of(editionNamed(style.spec));
    this.usage = this.speller.edition.meanings.usage;
    this.equals = style.equals ?? this.speller.separator(this.usage.equals);
    this.colon = this.speller.separator(this.usage.colon);
    this.allowsEmptySection = this.allows(CODES['empty-section']);
  }

  /** The members and subsections of a section whose header stands at `indent`. */
  sectionBody(object: ValueObject, level: number, indent: string, needsSection = false): string {
    const { memberIndent = '', step, sectionStep = step } = this.style;
    const keys = this.keysOf(object);
    // Members stand before subsections, so only the objects at the end keep their order as sections.
    let memberCount = needsSection ? 0 : keys.length;
    while (memberCount > 0 && this.canBeSection(object[keys[memberCount - 1]], level + 1))
      memberCount--;

    const inner = level === 0 ? '' : indent + memberIndent;
    let text = '';
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      this.path.push(key);
      if (index < memberCount) {
        const lead = inner + this.name(key) + this.equals;
        const value = object[key];
        text += lead + (this.block(value, inner) ?? this.value(value, inner, lead.length)) + '\n';
      } else {
        const section = this.section(
          key,
          object[key] as ValueObject,
          level + 1,
          level === 0 ? '' : indent + sectionStep,
        );
        text += this.style.isCompact ? section : `\n${section}`;
      }
      this.path.pop();
    }
    return text;
  }

  section(name: string, object: ValueObject, level: number, indent: string): string {
    const markers = this.style.markers?.(level) ?? this.speller.level(level);
    return `${indent}${markers} ${this.name(name)}\n${this.sectionBody(object, level, indent)}`;
  }

  /** An edition may warn of a section without entries, which an inline object then spares. */
  canBeSection(value: Value, level: number): value is ValueObject {
    if (level > this.usage.deepest) return false;
    return isValueObject(value) && (this.allowsEmptySection || Object.keys(value).length > 0);
  }

  name(key: string): string {
    const name = this.speller.name(key);
    if (name !== undefined) return name;
    const backtick =
      this.speller.name(this.speller.edition.spelt.BACKTICK) === undefined ? 'a backtick, ' : '';
    throw this.unwritable(
      key,
      'the key',
      `a key with ${backtick}a line break or another control character`,
    );
  }

  /** A value that starts in `column`, on a line indented by `indent`. */
  value(value: Value, indent: string, column: number): string {
    if (isScalar(value)) return this.scalar(value);
    const { spreads } = Array.isArray(value) ? this.usage.list : this.usage.object;
    return this.flat(value, spreads ? this.width - column : Infinity) ?? this.spread(value, indent);
  }

  /** The value on one line, if it fits the room. It gives up early, so that nesting stays linear. */
  flat(value: Value, room: number): string | undefined {
    if (isScalar(value)) {
      const scalar = this.scalar(value);
      return (room === Infinity && !this.usage.isUsual) ||
        (scalar.length <= room && !scalar.includes('\n'))
        ? scalar
        : undefined;
    }
    const keys = Array.isArray(value) ? undefined : this.keysOf(value);
    const { opener, closer, separator, fitsLine } = keys ? this.usage.object : this.usage.list;
    const count = (keys ?? (value as Value[])).length;
    this.descend();
    let text: string | undefined = '';
    // Each entry takes three characters at least, so a long list need not be tried.
    if (count > 0 && (count * 3 > room || !fitsLine)) text = undefined;
    for (let index = 0; index < count && text !== undefined; index++) {
      const step = keys ? keys[index] : index;
      this.path.push(step);
      let lead: string = index > 0 ? `${text}${separator} ` : text;
      if (keys) lead += this.name(keys[index]) + this.colon;
      const child = keys ? (value as ValueObject)[step] : (value as Value[])[index];
      const entry = this.flat(child, room - lead.length - (keys ? 4 : 2));
      text = entry === undefined ? undefined : lead + entry;
      this.path.pop();
    }
    this.depth--;
    if (text === undefined) return undefined;
    return opener + (keys && count > 0 ? ` ${text} ` : text) + closer;
  }

  /** An entry to a line, except that numbers fill their lines. */
  private spread(value: Value[] | ValueObject, indent: string): string {
    const inner = indent + this.style.step;
    const keys = Array.isArray(value) ? undefined : this.keysOf(value);
    const { opener, closer, separator, fitsLine } = keys ? this.usage.object : this.usage.list;
    if (Array.isArray(value) && fitsLine && value.findIndex(isNoPlainNumber) < 0)
      return `${opener}${this.filled(value as number[], inner)}\n${indent}${closer}`;
    this.descend();
    const count = (keys ?? (value as Value[])).length;
    let text = '';
    let between = `\n${inner}`;
    for (let index = 0; index < count; index++) {
      const step = keys ? keys[index] : index;
      this.path.push(step);
      const lead = keys ? this.name(keys[index]) + this.colon : '';
      const entry = (value as ValueObject)[step];
      const block = this.block(entry, inner);
      // 6.4, 13.6 A comma that may not follow the closer starts the next line, but never in a list.
      const commaLeads = block !== undefined && !this.speller.mayFollowBlock(separator);
      const fits = !commaLeads || keys !== undefined || index === count - 1;
      text +=
        between +
        lead +
        ((fits && block) || this.value(entry, inner, inner.length + lead.length + 1));
      between = commaLeads && fits ? `\n${inner}${separator} ` : `${separator}\n${inner}`;
      this.path.pop();
    }
    this.depth--;
    return `${opener}${text}\n${indent}${closer}`;
  }

  private block(value: Value, indent: string): string | undefined {
    const { usesBlocks, step } = this.style;
    return usesBlocks && typeof value === 'string'
      ? this.speller.indentedLines(value, indent, step)
      : undefined;
  }

  private filled(numbers: readonly number[], indent: string): string {
    const { speller } = this;
    const { separator } = this.usage.list;
    const between = `${separator} `;
    const spelt = speller.hasPlainSpellings(numbers)
      ? numbers
      : numbers.map((each) => speller.number(each));
    const all = spelt.join(between);
    const room = this.width - indent.length - separator.length;
    let text = '';
    for (let start = 0; start < all.length;) {
      let end = all.length - start <= room ? all.length : all.lastIndexOf(between, start + room);
      if (end < start) end = all.indexOf(between, start);
      if (end < 0) end = all.length;
      text += `\n${indent}${all.slice(start, end + separator.length)}`;
      start = end + between.length;
    }
    return text;
  }

  private scalar(value: Scalar): string {
    const { speller } = this;
    if (typeof value === 'string') {
      const spelt = speller.string(value, this.style.quote);
      if (spelt === undefined) throw this.unwritable(value, 'the string', 'this string');
      return spelt;
    }
    if (Number.isFinite(value)) return speller.number(value as number);
    if (typeof value === 'bigint') return this.bigInteger(value);
    const isWord = typeof value === 'boolean' || typeof value === 'number' || value === null;
    const word = isWord ? speller.word(value) : undefined;
    if (word === undefined) throw unsupported('YINI', String(value), this.path);
    return word;
  }

  private bigInteger(value: bigint): string {
    const { numberDigits } = DEFAULT_LIMITS;
    const { title, numbers } = this.speller.edition.meanings;
    if (!fitsBits(value, numbers.integerBits) && !this.allows(CODES['integer-out-of-range']))
      throw unsupported(
        `YINI in ${title}`,
        `an integer past ${numbers.integerBits} bits`,
        this.path,
      );
    if (String(value < 0 ? -value : value).length <= numberDigits)
      return this.speller.number(value);
    throw unsupported('YINI', `a number of more than ${numberDigits} digits`, this.path);
  }

  /** Whether the edition reads a form without an error or a warning. */
  private allows(code: Code): boolean {
    const verdict = this.speller.edition.verdictOf(code, 'lenient');
    return verdict === 'allowed' || verdict === 'notice';
  }

  private unwritable(text: string, where: string, otherwise: string): Error {
    const half = LONE_SURROGATE.exec(text)?.[0];
    return unsupported(
      'YINI',
      half ? `the character U+${hexCodePoint(half)} in ${where}` : otherwise,
      this.path,
    );
  }

  private keysOf(object: ValueObject): string[] {
    if (this.style.isUnchecked && !isPlainObject(object))
      throw unsupported('YINI', 'this object', this.path);
    return keysOf(object);
  }

  private descend(): void {
    const { depth } = DEFAULT_LIMITS;
    if (++this.depth > depth)
      throw unsupported('YINI', `lists and objects over ${depth} deep`, this.path);
  }
}
