import type { Path } from '../../core/data/path';
import type { Scalar, Value } from '../../core/data/value';
import type { Grammar } from '../../core/engine/contract';
import type { CommentSyntax } from '../codec';
import type { Escapes } from './escapes';
import type { FindFlaw, Unheeded } from './flaws';
import type { OrderRule } from './order';
import type { Statement } from './read/statement';

/** Where a value is to stand. */
export interface Surroundings {
  readonly key?: string;
  readonly separator?: string;
  /** The spelling that it replaces, whose quotes it keeps if it can. */
  readonly old?: string;
  /** What follows it on its line. */
  readonly rest?: string;
}

/** What a member of the INI family means beyond its grammar, and how it is written. */
export interface Dialect {
  /** What messages call it. */
  readonly title: string;
  readonly grammar: Grammar;
  readonly escapes?: Escapes;
  readonly flawOf?: FindFlaw;
  /** Whether the owner misreads this as the last line of a file, if no line break follows. */
  needsLineBreak?(line: string): boolean;

  /** How many sections may stand inside each other. */
  readonly sectionDepth: number;
  /** What becomes of an entry above the first header. */
  readonly rootEntries: 'read' | 'ignored' | 'refused';
  readonly repeatedKeys: 'listed' | 'overridden' | 'refused';
  repeatedSection(name: string): 'merged' | 'overridden' | 'refused';
  /** The value of a key without a separator. With none, such a line is ignored. */
  readonly bareKey?: true | '';
  /** The names that the owner turns to lower case. A subsection's is never among them. */
  readonly lowerCased?: 'keys' | 'keys and sections';
  /** The names that a path's surplus dots belong to, where the file does not tell. */
  readonly dottedNames?: 'keys' | 'subsections';
  /** What follows the key of each item of a list, where a repeated key makes none. */
  readonly listMark?: string;
  /** Whether the setting `keys=nested` would let it hold lists and objects. */
  readonly mayNest?: boolean;
  /** Whether `key[name]` makes an object. */
  readonly hasIndexes?: boolean;
  /** Whether a key may have the name of a subsection. Its value is then that subsection's `OWN_VALUE`. */
  readonly sharesNames?: boolean;
  /**
   * For an owner with names of its own: the key of each entry that has a name, in the order of the
   * text, or else the one that a new entry gets. None if the name is not the owner's.
   */
  keysNamed?(name: string, statements: readonly Statement[]): Path[];
  /** Why such an owner would pass over the value of a key, if it would. */
  unheeded?(key: Path, statements: readonly Statement[]): Unheeded | undefined;
  /** Where the order of sections counts: the first of those in a file that must follow a new one, or -1. */
  firstAfter?(section: string, sections: readonly string[]): number;
  /** Which entries mean something else in another order. */
  readonly orderRules?: readonly OrderRule[];

  readonly comments: CommentSyntax;
  /** What is written between a key and its value, and before a key. */
  readonly separator: string;
  readonly indent?: string;
  /** Whether the owner keeps a CR inside a value, so that only an LF stands for a line feed there. */
  readonly keepsCarriageReturns?: boolean;
  /** Ways to write a text, the best first. The writer takes the first that reads back. */
  spellings(text: string, key: string): readonly string[];
  /** Picks among them and adds the separator, where reading back is not enough to judge by. */
  assignment?(text: string, surroundings: Surroundings): string | undefined;
  spellKey?(key: string): string;
  header?(path: Path): string;
  /** The text that a boolean reads back as, where that is not its name. */
  textOfBoolean?(value: boolean): string;
  /** What a key holds once it is set, where a part of its old value must stay. */
  replacing?(key: string, old: Value, value: Value): Value;
  /** What an edit writes and stores in place of an old value, if that is not what a conversion would. */
  edited?(value: Scalar, old: Spelt | undefined): Spelt | undefined;
}

/** A value, and how it stands in the text. A bare key's has no spelling. */
export interface Spelt {
  readonly value: Scalar;
  readonly spelling?: string;
}

/** The mark that files of the kind mostly have, unless the grammar has dropped it. */
export function usualMark(marks: readonly string[], usual: string): string {
  return marks.includes(usual) ? usual : marks[0];
}

/** No key of Git's is empty, so this one is free. */
export const OWN_VALUE = '';

/** The name as the owner knows it. `depth` counts the sections around it. */
export function ownersName(
  { lowerCased }: Dialect,
  name: string,
  kind: 'key' | 'section',
  depth = 0,
): string {
  const isLowerCased =
    kind === 'key' ? lowerCased !== undefined : lowerCased === 'keys and sections' && depth === 0;
  return isLowerCased ? name.toLowerCase() : name;
}
