// The package `yini-toolkit`. Whatever is exported here must keep working for good.
export { stringify, type StringifyOptions } from './api/stringify';
export { parse, parseFile } from './compat/parse';
export { YiniParseError } from './compat/errors/parse-error';
export { parseForTooling } from './compat/parse-for-tooling';
export { getTabSize, setTabSize } from './compat/tab-size';
export { YINI as default } from './api/yini';
export type {
  AllUserOptions,
  BasicOptions,
  DocumentTerminatorRule,
  DuplicateKeyPolicy,
  EmptyValueRule,
  FailLevelKey,
  IssuePayload,
  MetaSchemaVersion,
  OnDuplicateKey,
  OrderGuarantee,
  ParsedObject,
  ParseForToolingOptions,
  ParseOptions,
  PreferredFailLevel,
  PrimaryUserParams,
  ResultMetadata,
  ToolingDiagnostic,
  ToolingDiagnosticSeverity,
  YiniParseErrorDetails,
  YiniParseResult,
  YiniToolingParseResult,
} from './compat/types';
