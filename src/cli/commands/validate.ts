import { SCHEMA_WORD } from '../../schema/schema-comment';
import { maxDepthOf } from '../../yini/read/sections';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, UsageError, type ExitCode } from '../command-error';
import { findFiles, type FoundFile } from '../files/find-files';
import { COUNT, FILE, type Flags } from '../arguments/flags';
import { modeOf } from '../settings/read-options';
import { readFile, SHORT_STRICT_NOTE, type InputFile } from '../files/read-file';
import { FORMAT_FLAG, printReport } from '../reports/print';
import { baseOf, countsOf, statusOf, type FileResult, type Stats } from '../reports/report';
import type { SchemaCheck } from '../settings/schema-check';

const FLAGS = {
  schema: { takes: FILE, description: 'Check the data against this JSON Schema' },
  format: FORMAT_FLAG,
  'warnings-as-errors': { description: 'Fail a file that has warnings' },
  'no-recursive': { aliases: ['no-subdirs'], description: 'Do not search subfolders' },
  'fail-fast': { description: 'Stop after the first file that fails' },
  'max-errors': { takes: COUNT, description: 'Stop after the file that reaches n errors' },
  stats: { aliases: ['report'], description: 'Add counts of lines, sections and members' },
  details: { description: 'Changes nothing: details are always shown' },
} satisfies Flags;

type ValidateCall = Call<typeof FLAGS>;

export const command: Command<typeof FLAGS> = {
  summary: 'Check files, and the .yini files in folders',
  details:
    'Takes files, folders and globs; - is standard input. The exit code is 0 if all files pass, 1 if one fails or ' +
    'cannot be read, and 2 if a path is missing, no file is found or --schema cannot be used. ' +
    'Without --schema, a file may name its own in a first comment: // yini-schema: ./app.schema.json',
  examples: {
    'yini validate app.yini': 'Check one file',
    "yini validate 'conf/**/*.yini' --strict": 'Check what a glob matches',
    'yini validate app.yini --schema schema.json': 'Check the data against a schema',
  },
  operands: ['<path...>'],
  flags: FLAGS,
  run,
};

function run(call: ValidateCall): ExitCode {
  const { operands, flags, terminal } = call;
  const { files, folders } = findFiles(operands, {
    recursive: !flags['no-recursive'],
    format: flags.from,
    dialect: new Map(flags.option).get('dialect'),
  });
  const results = checkUntilStopped(files, call);
  const skipped = files.length - results.length;
  printReport({ mode: modeOf(flags), base: baseOf(folders), results, skipped }, call);

  const failed = results.filter(({ status }) => status === 'failed');
  if (failed.length === 0) return EXIT.success;
  if (flags.format !== 'json' && failed.every((result) => result.failsByShortStrict)) {
    terminal.note(SHORT_STRICT_NOTE);
  }
  return EXIT.fault;
}

interface Result extends FileResult {
  readonly failsByShortStrict?: boolean;
}

function checkUntilStopped(files: readonly FoundFile[], call: ValidateCall): Result[] {
  const { 'fail-fast': failFast, 'max-errors': maxErrors = Infinity } = call.flags;
  const results: Result[] = [];
  const schemaCheckFor = schemaChecks(call);
  let errors = 0;
  for (const file of files) {
    const result = check(file, schemaCheckFor, call);
    results.push(result);
    errors += countsOf([result]).errors;
    if (errors >= maxErrors || (failFast && result.status === 'failed')) break;
  }
  return results;
}

type SchemaCheckFor = (file: InputFile) => SchemaCheck | undefined;

/** Only a run that meets a schema loads the code for schemas. */
function schemaChecks({ flags, terminal }: ValidateCall): SchemaCheckFor {
  const load = (): SchemaCheck => {
    const { SchemaCheck } =
      require('../settings/schema-check') as typeof import('../settings/schema-check');
    return new SchemaCheck(terminal, flags.schema);
  };
  let loaded = flags.schema ? load() : undefined;
  return ({ source }) =>
    flags.schema || source.text.includes(SCHEMA_WORD) ? (loaded ??= load()) : undefined;
}

function check(
  { path, readError }: FoundFile,
  schemaCheckFor: SchemaCheckFor,
  call: ValidateCall,
): Result {
  const { flags } = call;
  try {
    if (readError) throw readError;
    const file = readFile(path, call);
    if (file.guessNote && flags.format !== 'json') call.terminal.note(file.guessNote);
    const { mode, notices, source, failsByShortStrict } = file;
    const diagnostics = schemaCheckFor(file)?.diagnosticsOf(file, path) ?? file.diagnostics;
    return {
      path,
      mode,
      status: statusOf(diagnostics, { failOnWarnings: flags['warnings-as-errors'] ?? false }),
      diagnostics,
      notices,
      source: diagnostics.length + notices.length > 0 ? source : undefined,
      stats: flags.stats && statsOf(file),
      failsByShortStrict,
    };
  } catch (error) {
    if (!(error instanceof CommandError) || error instanceof UsageError) throw error;
    const unreadable = error.message;
    return { path, mode: modeOf(flags), status: 'failed', diagnostics: [], unreadable };
  }
}

/** Sections and members are YINI's; another format has no statistics. */
function statsOf({ source, structure, byteSize }: InputFile): Stats | undefined {
  if (structure === undefined) return undefined;
  return {
    lineCount: source.lineCount,
    byteSize,
    sectionCount: structure.sections.length,
    memberCount: structure.memberCount,
    nestingDepth: maxDepthOf(structure),
    hasYiniMarker: structure.hasMarker,
    hasDocumentTerminator: structure.hasTerminator,
  };
}
