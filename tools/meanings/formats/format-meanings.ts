// What a file under grammar/formats/meanings/ holds.

/** All but `lines` are keyed by the names of lexer rules. */
export interface FormatMeanings {
  /** Where they are written, for messages. */
  readonly file: string;
  readonly words: readonly string[];
  /** The text that each letter of a rule stands for. */
  readonly escapes: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly names: Readonly<Record<string, { readonly never: string }>>;
  /** By what the code takes for granted: the rules that this rests on. */
  readonly fixed: Readonly<Record<string, readonly string[]>>;
  /** Texts such as the writer writes, each with the visible tokens that it must give. */
  readonly lines: Readonly<Record<string, string>>;
}
