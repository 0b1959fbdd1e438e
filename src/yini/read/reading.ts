import type { Diagnostic, Mode } from '../../core/diagnostics/diagnostic';
import type { Source } from '../../core/text/source';
import type { ValueObject } from '../../core/data/value';

/** What a document holds, beyond its data. Dropped sections and members are not counted. */
export interface Structure {
  hasMarker: boolean;
  hasTerminator: boolean;
  /** Members of sections and of the root, not keys inside objects; a duplicate counts once. */
  memberCount: number;
  /** The sections in the order of their headers. */
  readonly sections: { readonly name: string; readonly level: number }[];
}

/** The outcome of reading YINI. Faulty text never throws: it gives diagnostics. */
export interface Reading {
  /** With errors, what could be recovered. Past a limit or in an unreadable encoding, `{}`. */
  readonly data: ValueObject;
  readonly diagnostics: readonly Diagnostic[];
  /** The decoded text that the diagnostics point into. */
  readonly source: Source;
  /** The mode that was used, which under `auto` the file picked. */
  readonly mode: Mode;
  readonly structure: Structure;
}

/** The level of the deepest section, or 0 with none. */
export function maxDepthOf({ sections }: Structure): number {
  return sections.reduce((deepest, { level }) => Math.max(deepest, level), 0);
}
