// The types of the library. Their names and fields are those of yini-parser, with some added.
// The choices are spelled out here, so that a caller's compiler need not read the reader's types.
import type { EditionName } from '../../generated/yini/edition-names';
import type { Limits } from '../core/limits';

/** The data of a document. It is `any`, so that `config.App.name` compiles with no cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ParsedObject = any;

export type FailLevelKey = 'ignore-errors' | 'errors' | 'warnings-and-errors';
export type PreferredFailLevel = 'auto' | FailLevelKey;
export type DuplicateKeyPolicy =
  'error' | 'warn-and-keep-first' | 'warn-and-overwrite' | 'keep-first' | 'overwrite';
export type DocumentTerminatorRule = 'optional' | 'warn-if-missing' | 'required';
export type EmptyValueRule = 'allow' | 'allow-with-warning' | 'disallow';

/** The options that may also be passed by position, in this order. */
export interface BasicOptions {
  /** Picks the mode, and with it the defaults of the three rule options. */
  strictMode?: boolean;
  /**
   * What throws; 0, 1 and 2 stand for the three levels. Under `auto` an error does, unless a
   * lenient call asks to see the faults: `includeMetadata`, `includeDiagnostics`, `logDiagnostics`.
   */
  failLevel?: PreferredFailLevel | 0 | 1 | 2;
  /** Returns `{ result, meta }` in place of the bare data. */
  includeMetadata?: boolean;
}

export interface ParseOptions extends BasicOptions {
  /** With `false` no fault in the text throws, and the recovered data comes back. */
  throwOnError?: boolean;
  /** For members of sections. Lenient default: `warn-and-keep-first`; strict: `error`. */
  onDuplicateKey?: DuplicateKeyPolicy;
  /** How an absent `/END` is judged. Lenient default: `optional`; strict: `required`. */
  requireDocTerminator?: DocumentTerminatorRule;
  /** Whether `key =` reads as null. Lenient default: `allow`; strict: `disallow`. */
  treatEmptyValueAsNull?: EmptyValueRule;
  /** Returns `{ result, meta }`, with `meta.diagnostics`. */
  includeDiagnostics?: boolean;
  /** Returns `{ result, meta }`, with `meta.timing`. */
  includeTiming?: boolean;
  /** Keeps the keys of `meta` whose value is undefined. */
  preserveUndefinedInMeta?: boolean;
  /** Prints errors with `console.error`, and the rest with `console.warn`. */
  logDiagnostics?: boolean;
  /** Narrows `logDiagnostics` to errors. */
  quiet?: boolean;
  /** Cancels the printing of `logDiagnostics`. */
  silent?: boolean;
  /** The edition. With none: RC.6 and the new strings of RC.7, and a member's `#336699` is a number. */
  spec?: EditionName;
  /** What an integer outside ±(2^53 − 1) becomes. The default is `bigint`. */
  bigIntegers?: 'bigint' | 'number' | 'error';
  /** Both give the same answers. The default, `table`, is the fast one. */
  engine?: 'table' | 'reference';
  limits?: Partial<Limits>;
  /** For `parseFile`: `utf-8` (the default), `utf-16le`, `utf-16be`, `windows-1252`, `latin-1`. */
  encoding?: string;
}

/** The options about failing, printing and `meta` are accepted and ignored. */
export type ParseForToolingOptions = ParseOptions;

/** The thirteen options of yini-parser, with their defaults filled in. */
export interface FilledOptions extends Required<
  Omit<ParseOptions, 'spec' | 'bigIntegers' | 'engine' | 'limits' | 'encoding'>
> {
  failLevel: PreferredFailLevel;
}

/** What is known of a fault in the text. Positions count from 1, and columns count code points. */
export interface FaultDetails {
  line?: number;
  column?: number;
  /** With `endColumn`, the place just past the faulty text. */
  endLine?: number;
  endColumn?: number;
  /** The code of the broken rule, such as `YINI-4.3a`. */
  rule?: string;
  /** Its name, such as `unquoted-string`. */
  ruleName?: string;
  /** How to fix the fault. */
  help?: string;
}

export interface IssuePayload extends FaultDetails {
  typeKey: 'syntax_error' | 'syntax_warning' | 'notice' | 'info' | 'internal_error' | 'fatal_error';
  message: string;
  /** Other places that explain the fault, such as the first of two definitions. */
  advice?: string;
  /** The same text as `help`. */
  hint?: string;
}

export type ToolingDiagnosticSeverity = 'error' | 'warning' | 'notice' | 'info';

export interface ToolingDiagnostic extends FaultDetails {
  severity: ToolingDiagnosticSeverity;
  /** The coarse code of yini-parser. `rule` is the exact one. */
  code: string;
  message: string;
}

export interface YiniToolingParseResult {
  /** Whether there are no errors. */
  ok: boolean;
  result: ParsedObject;
  /** Errors first, then warnings, then notices, each in the order of the text. */
  diagnostics: ToolingDiagnostic[];
}

export interface YiniParseErrorDetails extends IssuePayload {
  type: 'Syntax-Error' | 'Syntax-Warning' | 'Internal-Error';
  sourceType: 'File' | 'Inline' | 'None/Ignore';
  fileName?: string;
  /** Every fault of the document, in the order of the text. */
  diagnostics?: ToolingDiagnostic[];
}

export type MetaSchemaVersion = '1.1.1';
export type OrderGuarantee = 'implementation-defined';

export interface TimedPhase {
  timeMs: number;
  name: string;
}

export interface ResultMetadata {
  parserVersion: string;
  metaSchemaVersion: MetaSchemaVersion;
  mode: 'lenient' | 'strict';
  totalErrors: number;
  totalWarnings: number;
  totalMessages: number;
  runStartedAt: string;
  runFinishedAt: string;
  /** Without the time taken to read a file. */
  durationMs: number;
  preservesOrder: boolean;
  orderGuarantee: OrderGuarantee;
  orderNotes?: string;
  source: {
    sourceType: 'file' | 'inline';
    fileName?: string;
    hasDocumentTerminator: boolean;
    hasYiniMarker: boolean;
    lineCount: number;
    /** Null for a string. */
    byteSize: number | null;
    /** Of a file's bytes, or of a string as UTF-8. Null for input over the size limit. */
    sha256: string | null;
  };
  structure: {
    maxDepth: number;
    sectionCount: number;
    memberCount: number;
    keysParsedCount: null;
    sectionNamePaths: string[];
  };
  diagnostics?: {
    errors: { errorCount: number; payload: IssuePayload[] };
    warnings: { warningCount: number; payload: IssuePayload[] };
    notices: { noticeCount: number; payload: IssuePayload[] };
    infos: { infoCount: number; payload: IssuePayload[] };
    failLevel: {
      preferredLevel: PreferredFailLevel;
      usedLevelKey: FailLevelKey;
      usedLevelType: '0-Ignore-Errors' | '1-Abort-on-Errors' | '2-Abort-Even-on-Warnings';
      levelDescription: string;
    };
    options: FilledOptions;
    effectiveOptions: Omit<FilledOptions, 'logDiagnostics' | 'silent' | 'throwOnError'> & {
      effectiveMode: 'lenient' | 'strict' | 'custom';
    };
  };
  /** One pass lexes, parses and builds the data. `phase2` holds its time; 1, 3 and 4 are 0. */
  timing?: {
    total: TimedPhase;
    /** Reading the file. */
    phase0?: TimedPhase;
    phase1: TimedPhase;
    phase2: TimedPhase;
    phase3: TimedPhase;
    phase4: TimedPhase;
  };
}

export interface YiniParseResult {
  result: ParsedObject;
  meta: ResultMetadata;
}

/** @deprecated Use `ParseOptions`. */
export type AllUserOptions = ParseOptions;
/** @deprecated Use `BasicOptions`. */
export type PrimaryUserParams = BasicOptions;
/** @deprecated Use `DuplicateKeyPolicy`. */
export type OnDuplicateKey = DuplicateKeyPolicy;
