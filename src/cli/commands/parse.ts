import { isError, withNotices } from '../../core/diagnostics/diagnostic';
import { jsonPrinter } from '../../formats/common/json/writer';
import type { Printer } from '../../formats/print/printer';
import type { Call, Command } from '../arguments/command';
import { EXIT, CommandError, type ExitCode } from '../command-error';
import { refuseTogether, type Flags, type FlagValues } from '../arguments/flags';
import { readFile, SHORT_STRICT_NOTE, type InputFile } from '../files/read-file';
import { openOutput, OUTPUT_FLAGS } from '../files/output';
import { quoted } from '../wording';

type Js = typeof import('../../formats/print/javascript');
type Yaml = typeof import('../../formats/common/yaml/writer');
type Xml = typeof import('../../formats/print/xml');

const FLAGS = {
  pretty: { description: 'Indented JSON (the default)' },
  json: { description: 'JSON on one line; beside --pretty, indented' },
  compact: { description: 'JSON on one line' },
  js: { description: 'A JavaScript object literal' },
  yaml: { description: 'YAML' },
  xml: { description: 'XML' },
  ...OUTPUT_FLAGS,
  'best-effort': {
    short: 'f',
    aliases: ['force'],
    description: 'Despite errors, give what can be recovered',
  },
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Print a file as JSON, JavaScript, YAML or XML',
  details: 'The file - is standard input. An error in the file gives no data, and exit 1.',
  examples: {
    'yini parse app.yini': 'Print it as indented JSON',
    'yini parse app.yini --yaml -o app.yaml': 'Write it to a file as YAML',
    'yini parse app.yini --strict --compact': 'Read it strictly, and print one line',
  },
  operands: ['<file>'],
  flags: FLAGS,
  run,
};

function run(call: Call<typeof FLAGS>): ExitCode {
  const { operands, flags, terminal } = call;
  const printer = printerFor(flags);
  const output = openOutput(operands[0], call);

  const file = readFile(operands[0], call);
  if (file.guessNote) terminal.note(file.guessNote);
  terminal.show(flags.quiet ? file.diagnostics : withNotices(file), file.source, file.name);
  if (file.diagnostics.some(isError) && !flags['best-effort']) throw syntaxError(file, flags);

  const losses = printer.check?.(file.data) ?? [];
  terminal.show(losses, file.source, file.name);
  if (losses.some(({ severity }) => severity === 'error')) return EXIT.fault;

  output((sink) => printer.write(file.data, sink));
  return EXIT.success;
}

function printerFor(flags: FlagValues<typeof FLAGS>): Printer {
  // `--json` names only the format, so it goes with either of its layouts.
  refuseTogether(flags, ['pretty', 'compact', 'js', 'yaml', 'xml']);
  refuseTogether(flags, ['json', 'js', 'yaml', 'xml']);
  if (flags.js) return (require('../../formats/print/javascript') as Js).jsPrinter;
  if (flags.yaml) return (require('../../formats/common/yaml/writer') as Yaml).yamlPrinter;
  if (flags.xml) return (require('../../formats/print/xml') as Xml).xmlPrinter;
  return jsonPrinter(flags.compact || (flags.json && !flags.pretty) ? 0 : 4);
}

function syntaxError(file: InputFile, { quiet }: Call['flags']): CommandError {
  const errors = file.diagnostics.filter(isError).length > 1 ? 'syntax errors' : 'a syntax error';
  const note = file.failsByShortStrict && !quiet ? ` (${SHORT_STRICT_NOTE})` : '';
  return new CommandError(
    `Found ${errors} in ${quoted(file.name)}; --best-effort gives what can be recovered${note}`,
  );
}
