import { availableParallelism } from 'node:os';
import type { Exam } from '../../conformance/answer';
import { LEVELS, type Mismatch } from '../../conformance/judge';
import { countOf, passesAt, type Result } from '../../conformance/results';
import { printable } from '../../core/text/printable';
import { EDITIONS } from '../../yini/options';
import type { Call, Command } from '../arguments/command';
import { adapterPerCase, batchAdapter, type Adapter } from '../conform/adapters';
import { REPORTS } from '../conform/reports';
import { asWord } from '../conform/shell';
import { loadSuite, ownSuite } from '../conform/suite';
import { EXIT, UsageError, type ExitCode } from '../command-error';
import { choice, COUNT, FILE, text, wholeNumber, type Flags } from '../arguments/flags';
import { readBytes } from '../files/bytes';
import { safeWrite } from '../files/safe-write';
import { quoted } from '../wording';

const DEFAULT_SECONDS = 10;
const DEFAULT_LEVEL = 'values';

const FLAGS = {
  adapter: {
    takes: text('command'),
    description: 'The command to test, with {input} and {mode} (default: ours)',
  },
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
    'A failing case gives exit 1.',
  examples: {
    'yini conform': 'Run our suite on this implementation',
    "yini conform --adapter 'my-parser {input} {mode}'": 'Run it on yours',
  },
  operands: ['[folder]'],
  flags: FLAGS,
  run,
};

async function run(call: ConformCall): Promise<ExitCode> {
  const { operands, flags, terminal } = call;
  const { level = DEFAULT_LEVEL } = flags;
  const exams = examsIn(operands[0] ?? ownSuite(), flags.spec);
  const known = knownFailuresIn(flags['known-failures']);
  const editions: readonly string[] = [
    ...(flags.edition ?? (flags.adapter ? [] : EDITIONS)),
    ...(flags.spec ? [flags.spec] : []),
  ];
  const wanted = exams.filter(
    ({ needsOptions, question: { spec } }) => !needsOptions && (!spec || editions.includes(spec)),
  );
  if (wanted.length === 0)
    throw new UsageError('Every case needs an edition (--edition) or an option');
  const judged = await examine(wanted, call);

  const results = exams.map((exam): Result => {
    const { name, section } = exam;
    const mismatches = judged.get(exam);
    if (!mismatches) return { name, section, status: 'skipped', mismatches: [] };
    const failure = known.has(name) ? 'known-failure' : 'failed';
    return { name, section, status: passesAt(level, mismatches) ? 'passed' : failure, mismatches };
  });
  const report = REPORTS[flags.format ?? 'text'](results, level);
  if (flags.output) safeWrite(flags.output, `${report.join('\n')}\n`);
  terminal.print(flags.output ? REPORTS.text(results, level) : report);
  for (const { name, status } of results)
    if (status === 'passed' && known.has(name))
      terminal.note(`${quoted(name)} is a known failure, but passes`);
  return countOf(results, 'failed') > 0 ? EXIT.fault : EXIT.success;
}

function examsIn(folder: string, spec?: string): Exam[] {
  try {
    const exams = loadSuite(folder, spec);
    if (exams.length === 0) throw new Error('it holds no case');
    return exams;
  } catch (error) {
    throw new UsageError(
      `Cannot use the suite ${quoted(folder)}: ${printable((error as Error).message)}`,
    );
  }
}

function knownFailuresIn(path?: string): Set<string> {
  const lines = path === undefined ? [] : readBytes(path).toString().split('\n');
  return new Set(lines.map((line) => line.replace(/(^|\s)#.*/, '').trim()));
}

async function examine(exams: readonly Exam[], call: ConformCall): Promise<Map<Exam, Mismatch[]>> {
  const { flags, terminal } = call;
  const judged = new Map<Exam, Mismatch[]>();
  const queue = exams.values();
  const work = async (): Promise<void> => {
    const adapter = adapterFor(call);
    for (const exam of queue) {
      const reply = await adapter.ask(exam.question);
      const silence = { level: 'verdict', expected: 'an answer', actual: String(reply) } as const;
      judged.set(exam, typeof reply === 'string' ? [silence] : exam.judge(reply));
      terminal.progress(`${judged.size} of ${exams.length} cases`);
    }
    adapter.close();
  };
  const jobs = flags.jobs ?? (flags.batch || !flags.adapter ? 1 : availableParallelism());
  await Promise.all(Array.from({ length: Math.min(jobs, exams.length) }, work));
  terminal.progress('');
  return judged;
}

function adapterFor({
  flags: { adapter, batch, timeout = DEFAULT_SECONDS },
}: ConformCall): Adapter {
  if (adapter) return (batch ? batchAdapter : adapterPerCase)(adapter, timeout);
  const ours = [process.execPath, process.argv[1], 'adapter', '--batch'].map(asWord).join(' ');
  return batchAdapter(ours, timeout);
}
