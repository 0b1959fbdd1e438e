import type { Encoding } from '../core/text/decode';
import type { Mode } from '../core/diagnostics/diagnostic';
import type { Engine } from '../core/engine/contract';
import type { EngineName } from '../core/engine/engines';
import type { Limits } from '../core/limits';

export const EDITIONS = ['rc6', 'rc5'] as const;
export const ENGINES = ['table', 'reference'] as const satisfies EngineName[];
export const BIG_INTEGER_POLICIES = ['bigint', 'number', 'error'] as const;
export const DUPLICATE_KEY_POLICIES = [
  'error',
  'warn-and-keep-first',
  'warn-and-overwrite',
  'keep-first',
  'overwrite',
] as const;
export const TERMINATOR_RULES = ['optional', 'warn-if-missing', 'required'] as const;
export const EMPTY_VALUE_RULES = ['allow', 'allow-with-warning', 'disallow'] as const;

export type { EngineName };
export type Edition = (typeof EDITIONS)[number];

export type BigIntegerPolicy = (typeof BIG_INTEGER_POLICIES)[number];
export type DuplicateKeyPolicy = (typeof DUPLICATE_KEY_POLICIES)[number];
export type DocumentTerminatorRule = (typeof TERMINATOR_RULES)[number];
export type EmptyValueRule = (typeof EMPTY_VALUE_RULES)[number];

/** The three rules that a caller may set apart from the mode. */
export interface RuleOptions {
  readonly onDuplicateKey: DuplicateKeyPolicy;
  readonly requireDocTerminator: DocumentTerminatorRule;
  readonly treatEmptyValueAsNull: EmptyValueRule;
}

export const RULES_BY_MODE: Readonly<Record<Mode, RuleOptions>> = {
  lenient: {
    onDuplicateKey: 'warn-and-keep-first',
    requireDocTerminator: 'optional',
    treatEmptyValueAsNull: 'allow',
  },
  strict: {
    onDuplicateKey: 'error',
    requireDocTerminator: 'required',
    treatEmptyValueAsNull: 'disallow',
  },
};

/** How to read. The values are trusted: entry points check what their callers pass. */
export interface ReadOptions extends Partial<RuleOptions> {
  /** `auto` lets the file's marker, or else its suffix, pick. The default is `lenient`. */
  readonly mode?: Mode | 'auto';
  /** With none: RC.6, and a member's `#336699` is rescued as a number. */
  readonly spec?: Edition;
  readonly bigIntegers?: BigIntegerPolicy;
  readonly engine?: EngineName | Engine;
  readonly limits?: Limits;
  /** Read only for its `.strict.yini` suffix. */
  readonly fileName?: string;
  /** For input given as bytes. With none: UTF-8, or UTF-16 with a mark. */
  readonly encoding?: Encoding;
}
