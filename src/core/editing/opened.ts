// What the reader of any format gives.
import type { Code } from '../diagnostics/catalogue';
import type { Diagnostic, Notice } from '../diagnostics/diagnostic';
import type { Path } from '../data/path';
import { LIMIT_CODES, type Fault } from '../diagnostics/fault';
import { YiniError, type DataFault, type Located } from '../diagnostics/yini-error';
import type { Span } from '../text/source';
import type { TextEdit } from '../text/text-edit';
import type { Value } from '../data/value';

/** A text of some format, read so that it can be looked into and changed. */
export interface Opened extends Located, Naming {
  readonly data: Value;
  readonly diagnostics: readonly Diagnostic[];
  readonly notices?: readonly Notice[];
  /** Absent for a format that is not edited in place. */
  readonly editor?: Editor;
  readonly rules?: AccessRules;
  /** How the programs that own the format would misread what an edit wrote. An error undoes the edit. */
  readonly misreadings?: (written: Written) => readonly DataFault[];
  /** Adds what it knows to the refusal of an edit that would have given this text. */
  readonly explain?: (refusal: YiniError) => YiniError;
  /** In the order of the text. Absent where a grammar's tokens tell them. */
  readonly comments?: () => Iterable<Comment>;
  /** What the text says and its data cannot. That is no fault of the text, so only conversion tells of it. */
  readonly losses?: (staysInFormat: boolean) => Iterable<Fault>;
  /** Only on `wantsExcerpts`, for a long text without errors. One `Document` may take it over. */
  readonly divided?: Divided;
}

/** How the owner of a format names things, where that is not how the data does. */
export interface Naming {
  /** For a format in which a name may be written in several ways. A dotted path was given as text. */
  readonly pathMeant?: (written: Path, isDotted: boolean) => Path;
  /** The other entries that such a path names, which the one that is meant overrides. */
  readonly namesakes?: (written: Path, isDotted: boolean) => Path[];
  /** For a format in which a key may have the name of a section: where the key of a path has its value. */
  readonly keyPath?: (path: Path) => Path;
  /** What such a path names in a part of the text that the data leaves out. */
  readonly valueBesideData?: (written: Path, isDotted: boolean) => Value | undefined;
}

/** What an edit has written. */
export interface Written {
  readonly path: Path;
  readonly part: 'name' | 'value';
}

/** What a caller knows beforehand that it will ask for. It spares a second read, and changes no result. */
export interface Wants {
  /** The outline or the editor. */
  readonly wantsPlaces?: boolean;
  /** To set and delete. A format that can divide a long text does so, in place of noting its places. */
  readonly wantsExcerpts?: boolean;
}

export const FOR_EDITING: Wants = { wantsPlaces: true, wantsExcerpts: true };

/**
 * A text kept in parts, so that an edit need not read all of it. It changes in place. Only for a
 * format without `AccessRules`.
 */
export interface Divided {
  readonly text: string;
  readonly data: Value;
  /** Enough of the data to follow a path in it. */
  dataAlong(path: Path): Value;
  /**
   * Gives `edit` a short document that has all that bears on setting a path to a value, or with none
   * on deleting it, and takes back its new text. False, with nothing changed, if that would not do
   * for the whole text.
   */
  editExcerpt(path: Path, value: Value | undefined, edit: (excerpt: string) => string): boolean;
}

export interface Comment extends Span {
  /** What stands between the signs that open and close it. */
  readonly body: string;
}

/**
 * Proposes text edits, or throws a `YiniError`. The path of `rename` and `delete` exists; that of
 * `set` exists or can be made. The document checks the outcome, so an editor need not foresee all.
 */
export interface Editor {
  set(path: Path, value: Value): readonly TextEdit[];
  rename(path: Path, name: string): readonly TextEdit[];
  delete(path: Path): readonly TextEdit[];
  /** For a format that deletes by line number. Undefined if its settings choose no line. */
  deleteChosenLine?(): Plan | undefined;
  /** What a value will read back as, for a format that has fewer types than the data. */
  stored?(path: Path, value: Value): Value;
  /** Where it will read back, for a format that changes the letter case of names. */
  storedPath?(path: Path, value: Value): Path;
  /** The data as it takes a new entry at a path, for a format in which a value can make way for one. */
  withRoomFor?(path: Path): Value;
  /** The data after a deletion, for a format in which what is left takes another shape. */
  settled?(path: Path, rest: Value): Value;
}

/** Text edits, and the data that the text is meant to have after them. */
export type Plan = readonly [
  edits: readonly TextEdit[],
  meant: Value | undefined,
  written?: Written,
];

/** A format's own codes and types for access, where it has them. */
export interface AccessRules {
  /** `path` ends at the first step that leads nowhere. */
  missingCode?(path: Path): Code;
  clashCode?(path: Path): Code;
  readonly wrongTypeCode?: Code;
  /** Whether a default answers for a value of another type, as it does for a missing one. */
  readonly defaultsOnWrongType?: boolean;
  readonly emptyPathCode?: Code;
  /** The type that the text gives a value, for a message that would otherwise say `number`. */
  declaredType?(path: Path): string | undefined;
  /** Whether the value at a path is of a type; undefined leaves it to the value itself. */
  isOfType?(path: Path, type: string): boolean | undefined;
}

type Places = Pick<Opened, 'outline' | 'editor' | 'rules' | 'diagnostics'>;

/** Whether a read gave up because the text has too many values to keep their places. */
export function exceedsPlaces({ diagnostics }: Pick<Opened, 'diagnostics'>): boolean {
  return diagnostics[0]?.code === LIMIT_CODES['place-count'].code;
}

/**
 * A plain read, which reads again for its outline and its editor only if one is asked for. That
 * throws a `YiniError` if the text has too many values for it.
 */
export function withPlacesOnDemand(
  {
    data,
    diagnostics,
    notices,
    source,
  }: Pick<Opened, 'data' | 'diagnostics' | 'notices' | 'source'>,
  readPlaces: () => Places,
): Opened {
  let known: Places | undefined;
  const places = (): Places => {
    known ??= readPlaces();
    if (exceedsPlaces(known)) throw YiniError.ofErrors(known.diagnostics);
    return known;
  };
  return {
    data,
    diagnostics,
    notices,
    source,
    get outline() {
      return places().outline;
    },
    get editor() {
      return places().editor;
    },
    get rules() {
      return places().rules;
    },
  };
}
