import { EDITIONS, type EditionName } from '../../generated/yini/edition-names';
import type { Verdict } from '../core/diagnostics/catalogue';
import type { Encoding } from '../core/text/decode';
import type { Mode } from '../core/diagnostics/diagnostic';
import type { Engine } from '../core/engine/contract';
import type { EngineName } from '../core/engine/engines';
import type { Limits } from '../core/limits';
import { CODES } from './codes';
import type { Edition, Spec } from './edition';

export { EDITIONS };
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

export type { EditionName, EngineName, Spec };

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

export const VERDICTS: Readonly<Record<RuleOptions[keyof RuleOptions], Verdict>> = {
  error: 'error',
  'warn-and-keep-first': 'warning',
  'warn-and-overwrite': 'warning',
  'keep-first': 'allowed',
  overwrite: 'allowed',
  optional: 'allowed',
  'warn-if-missing': 'warning',
  required: 'error',
  allow: 'allowed',
  'allow-with-warning': 'warning',
  disallow: 'error',
};

const knownRules = new WeakMap<Edition, Partial<Record<Mode, RuleOptions>>>();

/** The three rules as codes.json has them for a mode in an edition. */
export function rulesOf(mode: Mode, edition: Edition): RuleOptions {
  const known = knownRules.get(edition) ?? {};
  if (known[mode] === undefined) knownRules.set(edition, known);
  return (known[mode] ??= lookUpRules(mode, edition));
}

function lookUpRules(mode: Mode, edition: Edition): RuleOptions {
  const choose = <Rule extends keyof typeof VERDICTS>(
    name: keyof typeof CODES,
    rules: readonly Rule[],
  ): Rule => {
    const verdict = edition.verdictOf(CODES[name], mode);
    // No option stands for a notice.
    return rules.find(
      (rule) => VERDICTS[rule] === (verdict === 'notice' ? 'allowed' : verdict),
    ) as Rule;
  };
  return {
    onDuplicateKey: choose('duplicate-key', DUPLICATE_KEY_POLICIES),
    requireDocTerminator: choose('missing-terminator', TERMINATOR_RULES),
    treatEmptyValueAsNull: choose('missing-value', EMPTY_VALUE_RULES),
  };
}

/** How to read. The values are trusted: entry points check what their callers pass. */
export interface ReadOptions extends Partial<RuleOptions> {
  /** `auto` lets the file's marker, or else its suffix, pick. The default is `lenient`. */
  readonly mode?: Mode | 'auto';
  /** With none, the default edition. */
  readonly spec?: Spec;
  readonly bigIntegers?: BigIntegerPolicy;
  readonly engine?: EngineName | Engine;
  readonly limits?: Limits;
  /** Spares a caller who will ask for the places of values, or edit, a second read. */
  readonly wantsPlaces?: boolean;
  /** The caller takes no data from a text with errors, so a read may stop far past the limit on diagnostics. */
  readonly mayGiveUp?: boolean;
  /** Read only for its `.strict.yini` suffix. */
  readonly fileName?: string;
  /** For input given as bytes. With none: UTF-8, or UTF-16 with a mark. */
  readonly encoding?: Encoding;
}
