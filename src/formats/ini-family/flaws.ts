// What a grammar takes, but its owner would read otherwise. The reader warns of it, and no writer makes it.

/** A variant of `INI-misread`. */
export type Flaw = 'nul' | 'blank' | 'long' | 'backslash' | 'semicolon' | 'npm';

/** Another: why an entry that an edit has set does not count. */
export type Unheeded = 'later' | 'scoped';

/** An entry as it is spelt, or a header, whose name stands for the key. */
export interface Spelling {
  readonly key: string;
  readonly value: string;
  /** From the key to the end of the value. */
  readonly line: string;
  /** What follows the value on its line. */
  readonly rest?: string;
}

export type FindFlaw = (spelling: Spelling) => Flaw | undefined;

/** A program that is written in C takes it for the end of a text. */
export const cutAtNul: FindFlaw = ({ line }) => (line.includes('\0') ? 'nul' : undefined);
