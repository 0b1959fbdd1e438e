import { basename } from 'node:path';
import { isError, type Diagnostic } from '../../core/diagnostics/diagnostic';
import { fixYini, lintYini, type Linted, type LintOptions } from '../../yini/lint/lint';
import { PRESET_NAMES, rulesLeftOutBy } from '../../yini/lint/presets';
import { ruleNamed, RULES } from '../../yini/lint/switches';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, UsageError, type ExitCode } from '../command-error';
import { findFiles, type FoundFile } from '../files/find-files';
import { choice, FILE, type Argument, type Flags } from '../arguments/flags';
import { folderSettingsOf, modeOf } from '../settings/read-options';
import { refuseBinary, STANDARD_STREAM } from '../files/bytes';
import { SETTINGS_FILE } from '../settings/folder-settings';
import { withLock } from '../files/lock';
import { loadFile } from '../files/open-file';
import { showingYiniError } from '../reports/yini-errors';
import { FORMAT_FLAG, printReport } from '../reports/print';
import { baseOf, countsOf, statusOf, type FileResult } from '../reports/report';
import { showFaults } from '../reports/text';
import { save } from '../files/rewrite';
import { columns, counted, quoted } from '../wording';

const RULE_LIST: Argument<string[]> = {
  name: 'rules',
  expected: 'rule names with commas between (see --list-rules)',
  parse(text) {
    const rules = text.split(',').map((word) => ruleNamed(word.trim()));
    return rules.every((rule) => rule !== undefined) ? rules : undefined;
  },
};

const FLAGS = {
  fix: { description: 'Fix what can be fixed without changing the data' },
  disable: { takes: RULE_LIST, repeats: true, description: 'Switch these rules off' },
  enable: {
    takes: RULE_LIST,
    repeats: true,
    description: 'Switch these on, whatever the settings say',
  },
  preset: {
    takes: choice(PRESET_NAMES),
    description: 'With lenient, a file need not be shaped like a strict one',
  },
  config: { takes: FILE, description: `Use these settings, not the nearest ${SETTINGS_FILE}` },
  'list-rules': { description: 'Name every rule' },
  format: FORMAT_FLAG,
} satisfies Flags;

type AllCodes = typeof import('../../core/diagnostics/all-codes');
type LintCall = Call<typeof FLAGS>;

export const command: Command<typeof FLAGS> = {
  summary: 'Find what is valid YINI, but fragile or probably a slip',
  details:
    `Takes files and folders; any finding gives exit 1. A rule is switched off by --disable, by "blank_value = off" under "^ Rules" in a ${SETTINGS_FILE}, ` +
    'or by a comment: // yini-lint-disable-next-line blank-value.',
  examples: {
    'yini lint conf/': 'Lint a folder',
    'yini lint app.yini --fix': 'Fix what can be fixed safely',
    'yini lint app.yini --preset lenient': 'Allow a file that is not shaped like a strict one',
  },
  operands: ['[path...]'],
  flags: FLAGS,
  run,
};

function run(call: LintCall): ExitCode {
  const { operands, flags, terminal } = call;
  if (flags['list-rules']) {
    terminal.print(listOfRules());
    return EXIT.success;
  }
  if (operands.length === 0)
    throw new UsageError('Missing argument <path...>; usage: yini lint <path...>');
  if (
    flags.fix &&
    operands.includes(STANDARD_STREAM) &&
    (operands.length > 1 || (flags.format ?? 'text') !== 'text')
  ) {
    throw new UsageError(
      '--fix prints the fixed standard input, so it takes no other path and no --format',
    );
  }
  const { files, folders } = findFiles(operands, { recursive: true });
  const wanted = files.filter(
    ({ path }) => basename(path) !== SETTINGS_FILE || operands.includes(path),
  );
  const results = wanted.map((file) => check(file, call));

  if ((flags.format ?? 'text') === 'text') printFindings(results, call);
  else printReport({ mode: modeOf(flags), base: baseOf(folders), results, skipped: 0 }, call);
  return results.some(({ status }) => status === 'failed') ? EXIT.fault : EXIT.success;
}

function check({ path, readError }: FoundFile, call: LintCall): FileResult {
  const { flags } = call;
  const enabled = flags.enable?.flat() ?? [];
  const bySettings = folderSettingsOf(flags).of(path)?.disabledRules(flags.preset);
  const disable = [
    ...(bySettings ?? rulesLeftOutBy(flags.preset)).filter((rule) => !enabled.includes(rule)),
    ...(flags.disable?.flat() ?? []),
  ];
  const mode = modeOf(flags);
  try {
    if (readError) throw readError;
    const work = (): Linted => lintFile(path, disable, call);
    const { diagnostics, notices, source } =
      flags.fix && path !== STANDARD_STREAM ? withLock(path, work) : work();
    const status = statusOf(diagnostics, { failOnWarnings: true });
    const isShown = diagnostics.length + notices.length > 0;
    return { path, mode, status, diagnostics, notices, source: isShown ? source : undefined };
  } catch (error) {
    if (!(error instanceof CommandError) || error instanceof UsageError) throw error;
    return {
      path,
      mode,
      status: 'failed',
      diagnostics: [],
      unreadable: error.message || `Cannot fix ${quoted(path)}`,
    };
  }
}

function lintFile(path: string, disable: readonly string[], call: LintCall): Linted {
  const { flags, terminal } = call;
  const file = loadFile(path, flags);
  if (file.format.name !== 'yini') {
    throw new CommandError(
      `Cannot lint ${quoted(file.name)}: it is ${file.format.title}; yini validate checks that`,
    );
  }
  const options: LintOptions = { ...file.options, disable };
  const linted = lintYini(file.bytes, options);
  if (linted.diagnostics.some(isError)) refuseBinary(file.bytes, flags, file.name);
  if (!flags.fix || linted.diagnostics.some(isError)) return linted;

  // Without its mark, UTF-16 could not be told from other bytes.
  const isUtf16 = file.bytes[0] >= 0xfe;
  const fixing = isUtf16 ? { ...options, disable: [...disable, 'byte-order-mark'] } : options;
  const fixed = showingYiniError({ ...file, ...linted }, terminal, () =>
    fixYini(linted.source.text, fixing),
  );
  if (path === STANDARD_STREAM) {
    terminal.write(fixed);
    return lintYini(fixed, options);
  }
  save(file, fixed, call);
  return lintYini(loadFile(path, flags).bytes, options);
}

function printFindings(results: readonly FileResult[], call: LintCall): void {
  const { flags, terminal } = call;
  showFaults(results, call);
  const { errors, warnings } = countsOf(results);
  const findings = results.flatMap(({ diagnostics }) => diagnostics);
  const fixable = findings.filter((each) => each.fix && !isError(each)).length;
  const isOfShape = ({ code, name }: Diagnostic): boolean =>
    code.startsWith('LINT-') && rulesLeftOutBy('lenient').includes(name);
  const line = [
    `${counted(results.length, 'file')} checked: ${counted(errors, 'error')}, ${counted(warnings, 'finding')}`,
    fixable > 0 && !flags.fix && `--fix can fix ${fixable}`,
    errors === 0 &&
      warnings > 0 &&
      findings.every(isOfShape) &&
      'all are about the shape of a strict file, which --preset lenient leaves out',
  ]
    .filter(Boolean)
    .join('; ');
  // Standard output may hold the fixed text.
  if (flags.fix && results.some(({ path }) => path === STANDARD_STREAM)) terminal.warn(line);
  else if (!flags.quiet || errors + warnings > 0) terminal.print(line);
}

function listOfRules(): string[] {
  const { ALL_CODES } = require('../../core/diagnostics/all-codes') as AllCodes;
  const sentences = new Map(ALL_CODES.map(({ code, rule }) => [code, rule.split('. ')[0]]));
  return columns(
    RULES.map(({ name, code }) => [name, `${sentences.get(code)}`.replace(/\.$/, '')]),
  );
}
