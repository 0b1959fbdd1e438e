// What `make generate` makes of an edition's grammar and its meanings: plain look-up tables.
import type { FormFault, Role } from './roles';

export interface Meanings<Rule extends string = string> {
  /** As `--spec` takes it, or `default`. */
  readonly name: string;
  readonly title: string;
  /** Whose rows in codes.json hold here: this edition's, then those of the editions it builds on. */
  readonly lineage: readonly string[];
  /** By rule: what it matches or, for a comment, starts with. The first is the one to write. */
  readonly spellings: Readonly<Record<Rule, readonly string[]>>;
  /** By parser rule. */
  readonly rules: Readonly<Record<string, RuleMeaning>>;
  /** By role: the types of the tokens that start a rule with it. */
  readonly starts: Readonly<Record<Exclude<Role, 'through'>, readonly number[]>>;
  /** The types of the tokens that layout holds beside line breaks and marks. */
  readonly ignoredLines: readonly number[];
  /** By token. */
  readonly words: Readonly<Record<string, Word>>;
  readonly numbers: NumberMeanings;
  /** By token: the kinds of string, and of name between quotes. */
  readonly quoted: Readonly<Record<string, QuotedMeaning>>;
  /** By the name that a kind of string refers to. */
  readonly escapes: Readonly<Record<string, readonly Escape[]>>;
  readonly usage: Usage;
}

/** The forms that tools write: the usual ones, or where the grammar has lost one, another that it has. */
export interface Usage {
  /** Whether generation has proved that all data reads back in the usual forms, so that no writer need check. */
  readonly isUsual: boolean;
  /** The mark after a name in a section, and in an object. */
  readonly equals: string;
  readonly colon: string;
  readonly list: Brackets;
  readonly object: Brackets;
  /** The level from which a header has a number, and the deepest that a header can give. */
  readonly firstNumbered: number;
  readonly deepest: number;
  /** The types of the strings' tokens. */
  readonly strings: readonly number[];
  /** By value: `true`, `false`, `null`, and any of `Infinity`, `-Infinity` and `NaN` that has a word. */
  readonly words: Readonly<Record<string, string | undefined>>;
  readonly needsMarker: boolean;
  readonly needsTerminator: boolean;
}

export interface Brackets {
  readonly opener: string;
  readonly closer: string;
  /** Empty where nothing stands between two entries. */
  readonly separator: string;
  /** Whether the entries may stand on one line, and whether on a line each. */
  readonly fitsLine: boolean;
  readonly spreads: boolean;
}

export interface RuleMeaning {
  readonly role: Role;
  readonly reports?: readonly FormFault[];
}

/** A number stands as text, since JSON has no `Infinity` or `NaN`. One of only digits is an integer. */
export type Word = boolean | null | { readonly number: string };

export interface NumberMeanings {
  /** Ten comes first, with the empty prefix. */
  readonly bases: readonly Base[];
  /** Whether a number of only ASCII digits, a point and a minus means what it does in JSON. */
  readonly hasUsualDecimals: boolean;
  readonly deprecatedPrefixes: readonly string[];
  readonly integerBits: number;
  /** What a decimal number becomes when it is joined to a string. */
  readonly joined: 'spelling' | 'value';
  /** What `color = #336699` holds. */
  readonly hashHexValue: 'number' | 'null' | 'missing';
}

export interface Base {
  readonly base: number;
  /** In lower case. */
  readonly prefixes: readonly string[];
  /**
   * Each character that may follow the prefix, in lower case, and what it is in plain notation: a
   * digit from `0` to `z`, one of `.e+-` in base ten, or nothing for a separator.
   */
  readonly characters: Readonly<Record<string, string>>;
}

export interface QuotedMeaning {
  /** The empty one among them, if the prefix may be left out. None holds a quote. */
  readonly prefixes: readonly string[];
  /** All of one length. The same quote opens and closes. */
  readonly quotes: readonly string[];
  readonly escapes?: string;
  readonly layout?: 'block' | 'collapsed';
  /** Whether a line break may stand between the quotes. */
  readonly spansLines: boolean;
  /** The characters that cannot always stand for themselves, as pairs of a first and a last. */
  readonly special: readonly number[];
}

/** All the escapes of a kind of string start with the same character. */
export type Escape =
  | { readonly spelling: string; readonly character: string }
  /** After the spelling, as many digits as there are, up to `most`, give a code point. */
  | { readonly spelling: string; readonly base: number; readonly most: number };
