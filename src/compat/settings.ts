import { encodingNamed, ENCODINGS, type Encoding } from '../core/text/decode';
import { resolveLimits, type Limits } from '../core/limits';
import { editionNamed } from '../yini/edition';
import {
  BIG_INTEGER_POLICIES,
  DUPLICATE_KEY_POLICIES,
  EMPTY_VALUE_RULES,
  ENGINES,
  rulesOf,
  TERMINATOR_RULES,
  type ReadOptions,
  type RuleOptions,
} from '../yini/options';
import { badValue, checkObject, choice, flag, oneOf } from './checks';
import { specOption } from './spec-option';
import type {
  BasicOptions,
  FailLevelKey,
  FilledOptions,
  ParseOptions,
  PreferredFailLevel,
} from './types';

export interface ReadSettings extends Omit<ReadOptions, keyof RuleOptions>, RuleOptions {
  readonly limits: Limits;
}

/** What a call asks for, checked and with the defaults filled in. */
export interface Settings {
  readonly options: Readonly<FilledOptions>;
  readonly read: ReadSettings;
  /** The level that `auto` came to, or else the one asked for. */
  readonly failLevel: FailLevelKey;
  readonly wantsMeta: boolean;
}

/** The index of a level is its number. */
const FAIL_LEVELS = ['ignore-errors', 'errors', 'warnings-and-errors'] as const;
const FAIL_LEVEL_CHOICES = ['auto', ...FAIL_LEVELS, 0, 1, 2] as const;

const DEFAULT_SETTINGS = settingsOf({});

/** The settings for the arguments after the first: an options object, or the positional three. */
export function settingsOfCall(
  optionsOrStrictMode: ParseOptions | boolean | undefined,
  failLevel: BasicOptions['failLevel'],
  includeMetadata: boolean | undefined,
): Settings {
  const hasLaterArguments = failLevel !== undefined || includeMetadata !== undefined;
  if (optionsOrStrictMode === undefined && !hasLaterArguments) return DEFAULT_SETTINGS;
  if (typeof optionsOrStrictMode !== 'object') {
    return settingsOf({ strictMode: optionsOrStrictMode, failLevel, includeMetadata });
  }
  if (hasLaterArguments) {
    throw new TypeError('after an options object, failLevel and includeMetadata belong inside it');
  }
  return settingsOf(optionsOrStrictMode);
}

/** Checks only the options that bear on how the text is read. */
export function readSettingsOf(given: ParseOptions): ReadSettings {
  checkObject('options', given);
  const mode = flag('strictMode', given.strictMode) ? 'strict' : 'lenient';
  const spec = specOption('spec', given.spec);
  const rules = rulesOf(mode, editionNamed(spec));
  return {
    mode,
    onDuplicateKey:
      choice('onDuplicateKey', given.onDuplicateKey, DUPLICATE_KEY_POLICIES) ??
      rules.onDuplicateKey,
    requireDocTerminator:
      choice('requireDocTerminator', given.requireDocTerminator, TERMINATOR_RULES) ??
      rules.requireDocTerminator,
    treatEmptyValueAsNull:
      choice('treatEmptyValueAsNull', given.treatEmptyValueAsNull, EMPTY_VALUE_RULES) ??
      rules.treatEmptyValueAsNull,
    spec,
    bigIntegers: choice('bigIntegers', given.bigIntegers, BIG_INTEGER_POLICIES),
    engine: choice('engine', given.engine, ENGINES),
    limits: resolveLimits(given.limits),
    encoding: encodingOf(given.encoding),
  };
}

function settingsOf(given: ParseOptions): Settings {
  const read = readSettingsOf(given);
  const options: FilledOptions = {
    strictMode: read.mode === 'strict',
    failLevel: preferredLevelOf(given.failLevel),
    throwOnError: flag('throwOnError', given.throwOnError, true),
    onDuplicateKey: read.onDuplicateKey,
    requireDocTerminator: read.requireDocTerminator,
    treatEmptyValueAsNull: read.treatEmptyValueAsNull,
    includeMetadata: flag('includeMetadata', given.includeMetadata),
    includeDiagnostics: flag('includeDiagnostics', given.includeDiagnostics),
    includeTiming: flag('includeTiming', given.includeTiming),
    preserveUndefinedInMeta: flag('preserveUndefinedInMeta', given.preserveUndefinedInMeta),
    logDiagnostics: flag('logDiagnostics', given.logDiagnostics),
    quiet: flag('quiet', given.quiet),
    silent: flag('silent', given.silent),
  };
  const wantsMeta = options.includeMetadata || options.includeDiagnostics || options.includeTiming;
  const failLevel = usedLevelOf(options);
  const mayGiveUp = options.throwOnError && failLevel !== 'ignore-errors';
  return { options, read: { ...read, mayGiveUp }, failLevel, wantsMeta };
}

function preferredLevelOf(given: BasicOptions['failLevel']): PreferredFailLevel {
  const level = choice('failLevel', given, FAIL_LEVEL_CHOICES) ?? 'auto';
  return typeof level === 'number' ? FAIL_LEVELS[level] : level;
}

/** Under `auto`, recovered data goes only to a caller who will learn that there were faults. */
function usedLevelOf(options: FilledOptions): FailLevelKey {
  if (options.failLevel !== 'auto') return options.failLevel;
  const seesFaults =
    options.includeMetadata || options.includeDiagnostics || options.logDiagnostics;
  return seesFaults && !options.strictMode ? 'ignore-errors' : 'errors';
}

function encodingOf(label: unknown): Encoding | undefined {
  if (label === undefined) return undefined;
  const encoding = typeof label === 'string' ? encodingNamed(label) : undefined;
  if (encoding === undefined) throw badValue('encoding', oneOf(ENCODINGS), label);
  return encoding;
}
