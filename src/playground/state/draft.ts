import { DEFAULT_LIMITS } from '../../core/limits';
import type { FormatOptions } from '../../formats/codec';
import { FORMATS, YINI_FORMAT, type Format } from '../../formats/registry';
import type { EditionName } from '../../yini/options';

export const OFFERED_FORMATS = FORMATS;
export const MODES = ['auto', 'lenient', 'strict'] as const;

/** The text in the editor, and how it is to be read. */
export interface Draft {
  readonly text: string;
  readonly format: Format;
  readonly mode: (typeof MODES)[number];
  /** A YINI text is read in it, and any text is written as YINI in it. */
  readonly edition?: EditionName;
}

/** The text is read on the page's own thread, and a tree takes far more memory than its text. */
const LIMITS = { ...DEFAULT_LIMITS, inputBytes: 512 * 1024 };

export function isYini({ format }: Pick<Draft, 'format'>): boolean {
  return format === YINI_FORMAT;
}

export function optionsOf(draft: Draft): FormatOptions {
  return { limits: LIMITS, ...(isYini(draft) && { mode: draft.mode, spec: draft.edition }) };
}
