import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { LEVELS, type Level } from '../../conformance/judge';
import { countOf, passesAt, type Result, type Trial } from '../../conformance/results';
import { printable } from '../../core/text/printable';
import { EDITIONS } from '../../yini/options';
import type { Call, Command } from '../arguments/command';
import type { Reply } from '../conform/adapters';
import type { Exam } from '../conform/exam';
import { examine, type Candidate } from '../conform/examine';
import { readersAnswer } from '../conform/own-answers';
import { readerExam, type ReaderTerms } from '../conform/reader-exams';
import { REPORTS } from '../conform/reports';
import { asWord } from '../conform/shell';
import { loadSuite, ownSuite, type SuiteCase } from '../conform/suite';
import type { Run } from '../conform/text-report';
import { awkwardExams, writerExams, type WriterTerms } from '../conform/writer-exams';
import { EXIT, UsageError, type ExitCode } from '../command-error';
import {
  choice,
  COUNT,
  FILE,
  refuseTogether,
  text,
  wholeNumber,
  type Flags,
} from '../arguments/flags';
import { readBytes } from '../files/bytes';
import { safeWrite } from '../files/safe-write';
import { quoted } from '../wording';

const DEFAULT_SECONDS = 10;
const DEFAULT_LEVEL = 'values';

const FLAGS = {
  adapter: {
    takes: text('command'),
    repeats: true,
    description: 'The reader to test, with {input} and {mode} (default: ours)',
  },
  writer: {
    takes: text('command'),
    repeats: true,
    description: 'A writer to test: it gets JSON on standard input, and prints YINI',
  },
  as: { takes: choice(EDITIONS), description: 'Judge every case by this edition alone' },
  batch: { description: 'Start it once, and exchange a line of JSON for each case' },
  level: { takes: choice(LEVELS), description: `What must be right (default: ${DEFAULT_LEVEL})` },
  edition: {
    takes: choice(EDITIONS),
    repeats: true,
    description: 'Run the cases of this edition too',
  },
  'known-failures': { takes: FILE, description: 'The cases that may fail, a name to a line' },
  timeout: {
    takes: wholeNumber(1, 86_400),
    description: `Seconds for one case (default: ${DEFAULT_SECONDS})`,
  },
  jobs: { takes: COUNT, description: 'Cases at once (default: one a processor; with --batch, 1)' },
  format: {
    takes: choice(['text', 'json', 'junit']),
    description: 'The kind of report (default: text)',
  },
  output: {
    short: 'o',
    takes: FILE,
    description: 'Write the report there, and print the text one',
  },
} satisfies Flags;

type ConformCall = Call<typeof FLAGS>;

export const command: Command<typeof FLAGS> = {
  summary: 'Run a conformance suite against any implementation',
  details:
    'The suite is ours, or a folder in its layout or that of the public YINI test suite. ' +
    'Name a file to run that case alone. Repeat --adapter or --writer to compare several. ' +
    'A failing case gives exit 1.',
  examples: {
    'yini conform': 'Run our suite on this implementation',
    "yini conform --adapter 'my-parser {input} {mode}'": 'Run it on yours',
    'yini conform --as rc6 07-numbers': 'Judge the cases on numbers by RC.6 alone',
  },
  operands: ['[folder]'],
  flags: FLAGS,
  run,
};

async function run(call: ConformCall): Promise<ExitCode> {
  const { flags, terminal } = call;
  refuseContradictions(flags);
  const { level = DEFAULT_LEVEL } = flags;
  const exams = flags.writer ? examsForWriters(call) : examsForReaders(call);
  const known = knownFailuresIn(flags['known-failures']);
  const asked = exams.filter(({ question }) => question);

  const trials: Trial[] = [];
  for (const candidate of candidatesOf(flags)) {
    const replies = await examine(candidate, asked, (count) =>
      terminal.progress(`${count} of ${asked.length} cases`),
    ).finally(() => terminal.progress(''));
    const results = exams.map((exam) => resultOf(exam, replies.get(exam), level, known));
    trials.push({ command: candidate.command, results });
  }

  const done: Run = flags.writer
    ? { trials, level, role: 'writer', edition: flags.as ?? flags.spec }
    : { trials, level, role: 'adapter', edition: flags.as };
  const report = REPORTS[flags.format ?? 'text'](done);
  if (flags.output) safeWrite(flags.output, `${report.join('\n')}\n`);
  terminal.print(flags.output ? REPORTS.text(done) : report);
  for (const [index, { name }] of exams.entries())
    if (known.has(name) && trials.every(({ results }) => results[index].status === 'passed'))
      terminal.note(`${quoted(name)} is a known failure, but passes`);
  return trials.some(({ results }) => countOf(results, 'failed') > 0) ? EXIT.fault : EXIT.success;
}

function refuseContradictions(flags: ConformCall['flags']): void {
  refuseTogether(flags, ['adapter', 'writer']);
  refuseTogether(flags, ['as', 'edition']);
  refuseTogether(flags, ['writer', 'edition']);
  if (flags.as && flags.spec && flags.as !== flags.spec)
    throw new UsageError('--as and --spec must name the same edition');
  for (const name of ['adapter', 'writer'] as const)
    if (flags[name]?.some((command) => command.trim() === ''))
      throw new UsageError(`The command of --${name} is empty`);
}

function examsForReaders(call: ConformCall): Exam[] {
  const { operands, flags } = call;
  const cases = casesIn(operands[0]);
  // A case that is asked for by its path is run, whatever edition it names.
  const takesAll = !flags.adapter || isOneCase(operands[0], cases);
  const terms: ReaderTerms = {
    as: flags.as,
    // An implementation of one edition knows no --spec, but ours has to be told.
    spec: flags.spec ?? (flags.adapter ? undefined : flags.as),
    editions: [
      ...(flags.edition ?? (takesAll ? EDITIONS : [])),
      ...(flags.spec ? [flags.spec] : []),
    ],
    ourAnswer: ({ path, mode }, spec) => readersAnswer(path, { ...call, flags: { mode, spec } }),
  };
  const exams = cases.map((tested) => readerExam(tested, terms));
  if (exams.some(({ question }) => question)) return exams;
  throw new UsageError('Every case needs an edition (--edition) or an option');
}

function examsForWriters({ operands: [given], flags }: ConformCall): Exam[] {
  const mode = flags.strict || flags.mode === 'strict' ? 'strict' : 'lenient';
  const terms: WriterTerms = { mode, spec: flags.as ?? flags.spec };
  const awkward = awkwardExams(terms);
  const named = awkward.filter(({ name, section }) => given === name || given === section);
  if (named.length > 0 && !existsSync(given)) return named;
  const cases = casesIn(given);
  const exams = [...writerExams(cases, terms), ...(isOneCase(given, cases) ? [] : awkward)];
  if (exams.length > 0) return exams;
  throw new UsageError(`The case ${quoted(given)} is not valid, so it has no data to write`);
}

/** A path that leads nowhere from here may be a name from a report on our own suite. */
function casesIn(given = ownSuite()): SuiteCase[] {
  try {
    const cases = loadSuite(existsSync(given) ? given : join(ownSuite(), given));
    if (cases.length === 0) throw new Error('it holds no case');
    return cases;
  } catch (error) {
    throw new UsageError(
      `Cannot use the suite ${quoted(given)}: ${printable((error as Error).message)}`,
    );
  }
}

function isOneCase(given: string | undefined, cases: readonly SuiteCase[]): boolean {
  return cases.length === 1 && given?.endsWith('.yini') === true;
}

function knownFailuresIn(path?: string): Set<string> {
  const lines = path === undefined ? [] : readBytes(path).toString().split('\n');
  return new Set(lines.map((line) => line.replace(/(^|\s)#.*/, '').trim()));
}

function candidatesOf(flags: ConformCall['flags']): Candidate[] {
  const { adapter, writer, batch, timeout: seconds = DEFAULT_SECONDS } = flags;
  const given = adapter ?? writer;
  const ours = [process.execPath, process.argv[1], 'adapter', '--batch'].map(asWord).join(' ');
  const isBatch = batch ?? !given;
  const jobs = flags.jobs ?? (isBatch ? 1 : availableParallelism());
  return (given ?? [ours]).map((command) => ({ command, isBatch, seconds, jobs }));
}

function resultOf(exam: Exam, reply: Reply | undefined, level: Level, known: Set<string>): Result {
  const { name, section } = exam;
  if (reply === undefined) return { name, section, status: 'skipped', mismatches: [] };
  const answer = typeof reply === 'string' ? undefined : reply;
  const silence = { level: 'verdict', expected: 'an answer', actual: String(reply) } as const;
  const mismatches = answer ? exam.judge(answer) : [silence];
  if (passesAt(level, mismatches)) return { name, section, status: 'passed', mismatches };
  const status = known.has(name) ? 'known-failure' : 'failed';
  return { name, section, status, mismatches, ...exam.explain(answer) };
}
