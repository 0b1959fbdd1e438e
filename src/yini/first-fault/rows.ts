// The rows that name a syntax error, in one edition's token types, as the tables of format 1 hold
// them. docs/tables.md says what each field means.

/** The tokens around a stall that a row may ask about, and point at. */
export type Anchor = 'previous' | 'last' | 'opener' | 'closed' | 'unclosed' | 'comment';

type Types = readonly number[];

export interface Step {
  readonly types: Types;
  /** `*` takes any number of tokens, `&` leaves its token out of the span, `@` starts the span. */
  readonly kind?: '*' | '&' | '@';
}

export interface Row {
  readonly code: string;
  readonly variant?: string;
  /** That of the written row which it comes from. */
  readonly name?: string;
  readonly in?: string;
  readonly expects?: Types;
  readonly touches?: boolean;
  readonly anchors: Readonly<Partial<Record<Anchor, Types>>>;
  readonly starts?: readonly string[];
  readonly ahead: readonly Step[];
  readonly part?: Types;
  readonly isLastCharacter?: boolean;
  readonly at?: Anchor;
  readonly from?: readonly string[];
  readonly after?: readonly string[];
  readonly overrules?: boolean;
  readonly details?: Readonly<Record<string, string>>;
}

export interface FirstFault {
  readonly rows: readonly Row[];
  /** Pairs of an opener and its closer. */
  readonly brackets: readonly Types[];
  readonly fillers: Types;
  readonly barriers: Types;
  readonly comments: Types;
}
