import { isError } from '../../core/diagnostics/diagnostic';
import { jsonWriter } from '../../formats/common/json/writer';
import type { Writer } from '../../formats/print/printer';
import type { Call, Command } from '../arguments/command';
import { EXIT, Failure, type ExitCode } from '../command-error';
import { refuseTogether, type Flags, type FlagValues } from '../arguments/flags';
import { readInput, SHORT_STRICT_NOTE, type InputFile } from '../files/read-file';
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
  operands: ['<file>'],
  flags: FLAGS,
  run,
};

function run(call: Call<typeof FLAGS>): ExitCode {
  const { operands, flags, terminal } = call;
  const writer = writerFor(flags);
  const output = openOutput(operands[0], call);

  const file = readInput(operands[0], call);
  terminal.show(file.diagnostics, file.source, file.name);
  if (file.diagnostics.some(isError) && !flags['best-effort']) throw syntaxFailure(file, flags);

  const losses = writer.check?.(file.data) ?? [];
  terminal.show(losses, file.source, file.name);
  if (losses.some(({ severity }) => severity === 'error')) return EXIT.fault;

  output((sink) => writer.write(file.data, sink));
  return EXIT.success;
}

function writerFor(flags: FlagValues<typeof FLAGS>): Writer {
  // `--json` names only the format, so it goes with either of its layouts.
  refuseTogether(flags, ['pretty', 'compact', 'js', 'yaml', 'xml']);
  refuseTogether(flags, ['json', 'js', 'yaml', 'xml']);
  if (flags.js) return (require('../../formats/print/javascript') as Js).jsWriter;
  if (flags.yaml) return (require('../../formats/common/yaml/writer') as Yaml).yamlWriter;
  if (flags.xml) return (require('../../formats/print/xml') as Xml).xmlWriter;
  return jsonWriter(flags.compact || (flags.json && !flags.pretty) ? 0 : 4);
}

function syntaxFailure(file: InputFile, { quiet }: Call['flags']): Failure {
  const errors = file.diagnostics.filter(isError).length > 1 ? 'syntax errors' : 'a syntax error';
  const note = file.failsByShortStrict && !quiet ? ` (${SHORT_STRICT_NOTE})` : '';
  return new Failure(
    `Found ${errors} in ${quoted(file.name)}; --best-effort gives what can be recovered${note}`,
  );
}
