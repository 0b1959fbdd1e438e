import { toolingCodeOf } from '../../compat/legacy-codes';
import { isError } from '../../core/diagnostic';
import { renderDiagnostic } from '../../core/render';
import { jsonWriter } from '../../formats/json/writer';
import type { Call, Command } from '../command';
import { EXIT, WrongCall, type ExitCode } from '../failure';
import { FILE, type Flags } from '../flags';
import { readInput } from '../input';

const FLAGS = {
  input: { takes: FILE, description: 'The case to read (required)' },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Answer one case for the runner of the YINI test suite',
  details:
    'The runner calls: yini adapter --input <file> --mode lenient|strict. A valid case gives ' +
    'its JSON; an invalid one gives exit code 1.',
  flags: FLAGS,
  run,
};

function run(call: Call<typeof FLAGS>): ExitCode {
  const { flags, terminal } = call;
  if (flags.input === undefined) throw new WrongCall('Missing flag --input <file>');
  const { data, diagnostics, source, name } = readInput(flags.input, call);
  for (const diagnostic of diagnostics) {
    // The suite knows a warning by the code that `parseForTooling` gives it.
    const rendered = renderDiagnostic(diagnostic, source, { fileName: name });
    terminal.warn(`${rendered}\ncode: ${toolingCodeOf(diagnostic)}\n`);
  }
  if (diagnostics.some(isError)) return EXIT.fault;
  terminal.write((sink) => jsonWriter(4).write(data, sink));
  return EXIT.success;
}
