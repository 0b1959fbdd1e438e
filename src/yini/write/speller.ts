// How an edition writes a name, a string or a number. Its lexer says whether a spelling holds.
import { T, type Edition } from '../edition';
import type { Escape } from '../meanings';
import type { Escapes } from '../read/escapes';
import type { QuotedForm } from '../read/quoted';

/* eslint-disable no-control-regex -- control characters are what these look for */
const BELOW_SPACE = /[\x00-\x1F]/;
// One pass over a whole text is twice as fast as a search that finds nothing.
const NO_CONTROL = /^[^\x00-\x1F\x7F-\x9F]*$/;
const NO_CONTROL_BUT_LAYOUT = /^[^\x00-\x08\x0B-\x1F\x7F-\x9F]*$/;
/* eslint-enable no-control-regex */

/** Half of a surrogate pair, which no Unicode encoding can store. */
export const LONE_SURROGATE = /\p{Cs}/u;

/** The prefix and the quote of a string. With none, the first that its kind has. */
export interface Delimiters {
  readonly prefix?: string;
  readonly quote?: string;
}

// As a static field, it would keep the class in a bundle that never uses it.
const spellers = new WeakMap<Edition, Speller>();

export class Speller {
  private readonly rawForm: QuotedForm | undefined;
  /** A text that can go into a raw string unexamined. */
  private readonly plain: RegExp;
  private readonly usualQuote: string;
  /** The prefix and the usual quote, if a raw string may have that quote. */
  private readonly usualOpener: string | undefined;
  /** By token type. */
  private readonly isBareName: readonly boolean[];
  private readonly toEscape = new Map<QuotedForm, RegExp>();
  /** How the characters of a decimal number are spelt, if that differs from plain notation. */
  private readonly decimalSpellings: ReadonlyMap<string, string> | undefined;

  static of(edition: Edition): Speller {
    if (!spellers.has(edition)) spellers.set(edition, new this(edition));
    return spellers.get(edition) as Speller;
  }

  private constructor(readonly edition: Edition) {
    this.rawForm = this.writes(T.RAW_STRING) ? edition.forms[T.RAW_STRING] : undefined;
    const usual = `[^${rangesOf(this.rawForm)}\\0-\\x1F\\uD800-\\uDFFF]*`;
    const takesPairs = this.rawForm?.meaning.special.every((codePoint) => codePoint < 0xd800);
    const pairs = `(?:[\\uD800-\\uDBFF][\\uDC00-\\uDFFF]${usual}){0,${takesPairs ? 100 : 0}}`;
    this.plain = new RegExp(`^${usual}${pairs}$`);
    this.usualQuote = edition.spelt.QUOTE;
    this.usualOpener = this.rawOpener(this.usualQuote);
    this.isBareName = edition.forms.map((form, type) => !form && edition.names.has(type));
    const { characters } = edition.meanings.numbers.bases[0];
    const isPlain = [...'0123456789.e+-'].every((plain) => characters[plain] === plain);
    const spellings = Object.entries(characters).map(([spelt, plain]) => [plain, spelt] as const);
    this.decimalSpellings = isPlain ? undefined : new Map(spellings.reverse());
  }

  /** The name bare if it can be, else between quotes. Undefined if the edition cannot hold it. */
  name(name: string): string | undefined {
    if (this.isBareName[this.edition.typeOf(name) ?? T.EOF]) return name;
    for (const quoted of this.edition.names) {
      const spelt = this.inForm(quoted, name);
      if (spelt !== undefined) return spelt;
    }
    return undefined;
  }

  /** A raw string if the text can be one, in triple quotes if it must; else one with escapes. */
  string(text: string, quote = this.usualQuote): string | undefined {
    const opener = quote === this.usualQuote ? this.usualOpener : this.rawOpener(quote);
    if (opener !== undefined && this.plain.test(text)) return opener + text + quote;
    const raw = this.rawForm?.meaning;
    const usable = [quote, ...(raw?.quotes ?? [])].find((each) => !text.includes(each));
    // Control characters would be invisible in a raw string, but for tabs that indent its lines.
    const isVisible = (text.includes('\n') ? NO_CONTROL_BUT_LAYOUT : NO_CONTROL).test(text);
    const fitsLine = usable !== undefined && !BELOW_SPACE.test(text);
    return (
      (fitsLine ? this.asString(T.RAW_STRING, text, { quote: usable }) : undefined) ??
      (isVisible ? this.asString(T.RAW_TRIPLE_STRING, text) : undefined) ??
      this.asString(T.CLASSIC_STRING, text) ??
      this.asString(T.CLASSIC_TRIPLE_STRING, text) ??
      this.inOtherForm(text)
    );
  }

  /** 6.4 A text as a command string, each line after the margin. Undefined if none can hold it. */
  block(text: string, margin: string, opener: string, closer: string): string | undefined {
    const lines = text === '' ? [] : text.split('\n').map((line) => line && margin + line);
    const spelt = [opener, ...lines, closer].join('\n');
    const holds =
      this.edition.typeOf(spelt) === T.BLOCK_STRING &&
      this.edition.textOf(spelt, { type: T.BLOCK_STRING, start: 0, end: spelt.length }) === text;
    return holds ? spelt : undefined;
  }

  /** A text of several lines as a command string, if that holds it and hides none of its characters. */
  indentedLines(text: string, indent: string, step: string): string | undefined {
    const { BLOCK_PREFIX, TRIPLE_QUOTE } = this.edition.spelt;
    if (!text.includes('\n') || !NO_CONTROL_BUT_LAYOUT.test(text) || LONE_SURROGATE.test(text))
      return undefined;
    if (!this.writes(T.BLOCK_STRING)) return undefined;
    return this.block(text, indent + step, BLOCK_PREFIX + TRIPLE_QUOTE, indent + TRIPLE_QUOTE);
  }

  /** A finite number, spelt so that it reads back with its sign and type. */
  number(value: number | bigint): string {
    let plain = String(value);
    if (typeof value === 'number' && needsOwnSpelling(value))
      plain = value === 0 ? '-0.0' : value.toExponential();
    const spellings = this.decimalSpellings;
    return spellings ? [...plain].map((character) => spellings.get(character)).join('') : plain;
  }

  /** Whether `String` gives the spelling of each of these numbers. */
  hasPlainSpellings(numbers: readonly number[]): boolean {
    return this.decimalSpellings === undefined && !numbers.some(needsOwnSpelling);
  }

  /** Undefined for NaN or an infinity, unless the edition has a word for it. */
  word(value: boolean | number | null): string | undefined {
    if (Number.isFinite(value)) return this.number(value as number);
    return this.edition.meanings.usage.words[String(value)];
  }

  /** The mark after a name, with the blanks around it. */
  separator(mark: string): string {
    return mark === this.edition.spelt.COLON ? `${mark} ` : ` ${mark} `;
  }

  /** The markers of a header. */
  level(level: number, marker = this.edition.spelt.MARKER): string {
    return level < this.edition.meanings.usage.firstNumbered
      ? marker.repeat(level)
      : marker + level;
  }

  /** The text as a token of one kind. Undefined if that kind cannot hold it. */
  inForm(type: number, text: string, delimiters: Delimiters = {}): string | undefined {
    const { forms, strings, names } = this.edition;
    const form = strings.has(type) || names.has(type) ? forms[type] : undefined;
    if (form === undefined || LONE_SURROGATE.test(text)) return undefined;
    const { prefix = form.meaning.prefixes[0], quote = form.meaning.quotes[0] } = delimiters;
    const held = (body: string): string | undefined => {
      const spelt = prefix + quote + body + quote;
      const isToken = this.edition.typeOf(spelt) === type;
      return isToken && form.read(spelt, { start: 0, end: spelt.length }) === text
        ? spelt
        : undefined;
    };
    if (form.escapes === undefined) return held(text);
    // An edition may refuse a digit after an escape such as `\0`.
    return (
      held(this.escaped(text, form, quote, false)) ?? held(this.escaped(text, form, quote, true))
    );
  }

  /** The escape of a character in a string on one line, if there is one. */
  escapeOf(character: string): string | undefined {
    const escapes = this.edition.forms[T.CLASSIC_STRING]?.escapes;
    return escapes && this.escapeIn(escapes, character, false);
  }

  /** 6.4 Whether some text may stand on the line on which a command string closes. */
  mayFollowBlock(text: string): boolean {
    const { BLOCK_PREFIX, TRIPLE_QUOTE } = this.edition.spelt;
    const sample = `${BLOCK_PREFIX}${TRIPLE_QUOTE}\n${TRIPLE_QUOTE}${text.split(/[\r\n]/, 1)[0]}`;
    return this.edition.typeOf(sample) !== T.BLOCK_WITH_TEXT_AFTER_CLOSER;
  }

  private rawOpener(quote: string): string | undefined {
    const raw = this.rawForm?.meaning;
    return raw?.quotes.includes(quote) ? raw.prefixes[0] + quote : undefined;
  }

  private asString(type: number, text: string, delimiters?: Delimiters): string | undefined {
    return this.writes(type) ? this.inForm(type, text, delimiters) : undefined;
  }

  /** For an edition that has lost the usual kinds of string, and has others. */
  private inOtherForm(text: string): string | undefined {
    const { isUsual, strings } = this.edition.meanings.usage;
    if (isUsual) return undefined;
    const isBare = (type: number): boolean =>
      this.edition.typeOf(text) === type && !this.edition.forms[type];
    return strings.map((type) => (isBare(type) ? text : this.inForm(type, text))).find(Boolean);
  }

  private writes(type: number): boolean {
    return this.edition.meanings.usage.strings.includes(type);
  }

  private escaped(text: string, form: QuotedForm, quote: string, avoidsDigits: boolean): string {
    const { quotes, spansLines } = form.meaning;
    if (!this.toEscape.has(form))
      this.toEscape.set(form, new RegExp(`[${rangesOf(form, { isUnicode: true })}\\p{Cc}]`, 'gu'));
    return text.replace(this.toEscape.get(form) as RegExp, (character) => {
      const isHarmless =
        (character !== quote && quotes.includes(character)) || (spansLines && character === '\n');
      return isHarmless
        ? character
        : (this.escapeIn(form.escapes as Escapes, character, avoidsDigits) ?? character);
    });
  }

  private escapeIn({ all }: Escapes, character: string, avoidsDigits: boolean): string | undefined {
    const named = all.find((escape) => 'character' in escape && escape.character === character);
    if (named && !(avoidsDigits && /\d$/.test(named.spelling))) return named.spelling;
    const codePoint = character.codePointAt(0) as number;
    const [shortest] = all
      .filter((escape): escape is Extract<Escape, { base: number }> => 'base' in escape)
      .filter(({ base, most }) => codePoint < base ** most)
      .sort((a, b) => a.most - b.most);
    return shortest && shortest.spelling + digitsOf(codePoint, shortest);
  }
}

/** Unicode writes the number of a character past Latin-1 in capitals. */
function digitsOf(codePoint: number, { base, most }: { base: number; most: number }): string {
  const digits = codePoint.toString(base).padStart(most, '0');
  return codePoint > 0xff ? digits.toUpperCase() : digits;
}

/** Written as JavaScript does, a negative zero loses its sign, and a large double reads as a bigint. */
function needsOwnSpelling(value: number): boolean {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER || Object.is(value, -0);
}

/** The special characters of a kind of string, for a class of a regular expression. */
function rangesOf(form: QuotedForm | undefined, { isUnicode = false } = {}): string {
  const ends = (form?.meaning.special ?? []).map((codePoint) => {
    const digits = codePoint.toString(16).padStart(4, '0');
    return codePoint <= 0xffff ? `\\u${digits}` : isUnicode ? `\\u{${digits}}` : '\\uffff';
  });
  return ends.map((end, index) => (index % 2 === 0 ? `${end}-` : end)).join('');
}
