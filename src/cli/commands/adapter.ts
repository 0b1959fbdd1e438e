import { createInterface } from 'node:readline';
import { toolingCodeOf } from '../../compat/errors/legacy-codes';
import type { Answer, Question } from '../../conformance/answer';
import { lineOf } from '../../conformance/case';
import { isError, withNotices } from '../../core/diagnostics/diagnostic';
import { renderDiagnostic } from '../../core/diagnostics/render';
import { jsonPrinter } from '../../formats/common/json/writer';
import { infinitiesIn } from '../../formats/common/json/losses';
import { EDITIONS } from '../../yini/options';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, UsageError, type ExitCode } from '../command-error';
import { FILE, refuseTogether, type Flags } from '../arguments/flags';
import { readFile } from '../files/read-file';
import { jsonOf } from '../arguments/literals';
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
    const { exit, stdout, stderr } = answer(flags.input, call);
    if (stderr !== '') terminal.warn(stderr);
    terminal.write(stdout);
    return exit as ExitCode;
  },
};

function answer(path: string, call: Call): Answer {
  const flags = { ...call.flags, ignoresFolders: true };
  const file = readFile(path, { ...call, flags });
  const { data, diagnostics, source, name } = file;
  // `yini conform` reads the first line. The public suite looks for the code of `parseForTooling`.
  const stderr = withNotices(file)
    .map(
      (each) =>
        `${lineOf(each)} ${toolingCodeOf(each)}\n${renderDiagnostic(each, source, { fileName: name })}\n`,
    )
    .join('\n');
  if (diagnostics.some(isError)) return { exit: EXIT.fault, stdout: '', stderr };
  const [unheld] = jsonPrinter(4).check?.(data) ?? [];
  if (unheld) return { exit: EXIT.fault, stdout: '', stderr: `${unheld.code} ${unheld.message}\n` };
  const [unfit] = infinitiesIn(data);
  if (unfit) {
    const refusal = renderDiagnostic(unfit, source, { fileName: name });
    return { exit: EXIT.fault, stdout: '', stderr: `${stderr}${refusal}\n` };
  }
  return { exit: EXIT.success, stdout: `${jsonOf(data, 4)}\n`, stderr };
}

async function answerBatch(call: Call): Promise<ExitCode> {
  for await (const line of createInterface({ input: process.stdin })) {
    let reply: Answer;
    try {
      const { input, mode, spec } = questionIn(line);
      const edition = EDITIONS.find((known) => known === spec);
      if (spec && !edition) throw new UsageError(`There is no edition ${quoted(String(spec))}`);
      const flags = { ...call.flags, mode, spec: edition ?? call.flags.spec };
      reply = answer(input, { ...call, flags });
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      reply = { exit: error.exitCode, stdout: '', stderr: `Error: ${error.message}\n` };
    }
    call.terminal.print(JSON.stringify(reply));
  }
  return EXIT.success;
}

function questionIn(line: string): Question {
  try {
    const question: Question = JSON.parse(line);
    if (typeof question.input === 'string' && ['lenient', 'strict'].includes(question.mode))
      return question;
  } catch {
    // Told below, with the line itself.
  }
  throw new UsageError(
    `Expected {"input": PATH, "mode": "lenient" or "strict"}, not ${quoted(line)}`,
  );
}
