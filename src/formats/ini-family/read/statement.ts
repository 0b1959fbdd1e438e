import type { Path } from '../../../core/data/path';
import type { Value } from '../../../core/data/value';
import type { Span } from '../../../core/text/source';
import { Entries } from '../../kit/read/entries';

/** What an edit needs of a line. The outline cannot say it, as a value may be set in many places. */
export type Statement = Header | Entry | Include;

interface Placed {
  /** Up to its line break, unless another statement follows on its line. */
  readonly whole: { readonly start: number; end: number };
  /** Of what it opens or sets. The items of a list all have the list's. */
  readonly path: Path;
}

export interface Header extends Placed {
  readonly kind: 'header';
  /** From bracket to bracket. */
  readonly span: Span;
}

export interface Entry extends Placed {
  readonly kind: 'entry';
  /** Where the last steps of the path are spelt: the key, and the name of an index. */
  readonly names: readonly Span[];
  /** The end of the key, with its list mark or index. */
  readonly keyEnd: number;
  readonly isBare: boolean;
  /** Its own, which the data lacks if it is overridden. */
  readonly value: Value;
  /** The value's, and the very object that the outline has. */
  readonly span: Span;
  /** Whether it ends in a mark that takes in the next line. */
  readonly isContinued: boolean;
}

interface Include extends Placed {
  readonly kind: 'include';
}

/** The path of an entry without its index. */
export function keyPathOf({ path, names }: Entry): Path {
  return path.slice(0, path.length - names.length + 1);
}

/** An object that a header opens. */
export class Section extends Entries {}
