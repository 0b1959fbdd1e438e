import type { Code } from '../core/diagnostics/catalogue';
import type { Opened } from '../core/editing/opened';
import type { Admit } from './kit/write/admission';
import type { OpenOptions } from './kit/read/grammar-reader';
import type { Value } from '../core/data/value';
import type { ReadOptions } from '../yini/options';

/** The options of every format. The mode and the edition mean something to YINI alone. */
export interface FormatOptions extends ReadOptions, OpenOptions {
  /** For a format that can add facts about its file to the data. Only the command gives them. */
  readonly fileTimes?: { readonly created: Date; readonly modified: Date };
}

/** How sure a format is that a text is its own. Among those that answer, the surest wins. */
export type Confidence = 'certain' | 'likely' | 'possible' | 'remote';

/** A setting that a format takes through `--option name=value`, or the option `settings`. */
export interface Setting {
  readonly description: string;
  /** With none, any text will do. */
  readonly choices?: readonly string[];
  /** Whether it takes a whole number of 1 or more. */
  readonly isCount?: boolean;
  /** Whether it says nothing about a text that is written. */
  readonly isForReading?: boolean;
}

/** How a format spells a comment that runs to the end of its line. */
export interface CommentSyntax {
  /** Such as `#`. A space is written after it. */
  readonly opener: string;
  /** Whether a comment may follow an entry on its line. If not, it is written above the entry. */
  readonly mayFollowEntry: boolean;
  /** Whether a first line may start with `#!`, though the opener is another. */
  readonly hasShebang?: boolean;
}

/** What conversion asks of a writer that has a choice. */
export interface Layout {
  /** Lists and objects of the data whose entries have comments, and so want a line each. */
  readonly spread?: ReadonlySet<Value>;
  /** The text that the data is from, if it has the format that is written. */
  readonly original?: Opened;
}

/** All that a format must supply. Decoding, limits, checks and safe writes are done for it. */
export interface Codec {
  /** Faulty input never throws: it gives diagnostics. */
  open(input: string | Uint8Array, options: FormatOptions): Opened;
  /** Says what the format can hold. It is asked about every value before `write` is. */
  admit(options: FormatOptions & Layout): Admit;
  /** Writes data that has been admitted, with LF line breaks. */
  write(data: Value, options: FormatOptions & Layout): string;
  /** With none, comments are left out of a text that is converted to this format. */
  comments?(options: FormatOptions): CommentSyntax;
  /** For a writer that makes a section of such a value only if no other kind follows it. */
  canBeSection?(value: Value): boolean;
  /** Whether other readers of the format take this spelling of a number for something else. */
  isMisread?(number: string): boolean;
  /** Whether a date may stand bare, spelt as in RFC 3339. */
  readonly hasDates?: boolean;
  /** Judges a text whose extension says nothing. `reads` tells whether it opens without an error. */
  recognize(text: string, reads: () => boolean): Confidence | undefined;
  readonly settings?: Readonly<Record<string, Setting>>;
  /** Lays out a text without errors, for `yini format`. The data must stay the same. */
  format?(text: string, options: FormatOptions & { readonly indent?: number }): string;
  /** The text of a new file, for `yini new`. With none, it is that of empty data. */
  create?(options: FormatOptions): string;
  /** Added to a file name that has no extension, where the format's original does so. */
  readonly addedExtension?: string;
  /** The format's own codes for a file that cannot be read, or cannot be created. */
  readonly fileCodes?: {
    readonly unreadable?: Code;
    readonly noFolder?: Code;
    readonly exists?: Code;
  };
}
