import { createInterface } from 'node:readline';
import type { Answer, Question, WriterQuestion } from '../../conformance/answer';
import { EDITIONS } from '../../yini/options';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, UsageError, type ExitCode } from '../command-error';
import { FILE, refuseTogether, type Flags } from '../arguments/flags';
import { readersAnswer, writersAnswer } from '../conform/own-answers';
import { quoted } from '../wording';

const FLAGS = {
  input: { takes: FILE, description: 'The case to read' },
  batch: {
    description: 'Answer each line of JSON on standard input',
  },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Answer the cases of a conformance suite',
  details:
    'This is what yini conform and the runner of the YINI test suite call. A valid case gives ' +
    'its JSON; an invalid one gives exit code 1.',
  examples: {
    'yini adapter --input app.yini --mode strict': 'Answer one case',
    'yini adapter --batch': 'Answer cases from standard input',
  },
  flags: FLAGS,
  run(call) {
    const { flags, terminal } = call;
    refuseTogether(flags, ['input', 'batch']);
    if (flags.batch) return answerBatch(call);
    if (flags.input === undefined) throw new UsageError('Missing flag --input <file>');
    const { exit, stdout, stderr } = readersAnswer(flags.input, call);
    if (stderr !== '') terminal.warn(stderr);
    terminal.write(stdout);
    return exit as ExitCode;
  },
};

async function answerBatch(call: Call): Promise<ExitCode> {
  for await (const line of createInterface({ input: process.stdin })) {
    let reply: Answer;
    try {
      const question = questionIn(line);
      const { mode, spec } = question;
      const edition = EDITIONS.find((known) => known === spec);
      if (spec && !edition) throw new UsageError(`There is no edition ${quoted(String(spec))}`);
      const flags = { ...call.flags, mode, spec: edition ?? call.flags.spec };
      reply =
        'json' in question
          ? writersAnswer(question.json, { mode, spec: flags.spec })
          : readersAnswer(question.input, { ...call, flags });
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      reply = { exit: error.exitCode, stdout: '', stderr: `Error: ${error.message}\n` };
    }
    call.terminal.print(JSON.stringify(reply));
  }
  return EXIT.success;
}

function questionIn(line: string): Question | WriterQuestion {
  try {
    const question: Question | WriterQuestion = JSON.parse(line);
    const subject = 'json' in question ? question.json : question.input;
    if (typeof subject === 'string' && ['lenient', 'strict'].includes(question.mode))
      return question;
  } catch {
    // Told below, with the line itself.
  }
  throw new UsageError(
    `Expected {"input": PATH, "mode": "lenient" or "strict"}, or "json" in place of "input", not ${quoted(line)}`,
  );
}
