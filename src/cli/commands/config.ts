import { fileOf, type ReadFile } from '../../config/files';
import type { Layers } from '../../config/layers';
import { stepsIn } from '../../config/merge';
import { resolve, type Resolved } from '../../config/resolve';
import type { Origin } from '../../config/types';
import { valueAt } from '../../core/data/access';
import { formatPath, type Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { Source } from '../../core/text/source';
import { printable } from '../../core/text/printable';
import { jsonPrinter } from '../../formats/common/json/writer';
import { formatOfFile } from '../../formats/registry';
import type { Call, Command } from '../arguments/command';
import { FILE, text, type Flags } from '../arguments/flags';
import { jsonOf } from '../arguments/literals';
import { CommandError, EXIT, UsageError, type ExitCode } from '../command-error';
import { STANDARD_STREAM } from '../files/bytes';
import { loadFile, openLoaded } from '../files/open-file';
import { counted } from '../wording';

type JsonSchemas = typeof import('../../config/schemas/json-schema');
type SchemaChecks = typeof import('../settings/schema-check');

const FLAGS = {
  env: { takes: text('prefix'), description: 'Apply the variables that start with this' },
  schema: {
    takes: FILE,
    description: 'Check the settings against this JSON Schema, and add its defaults',
  },
  origins: { description: 'Print each value and where it came from, instead' },
} satisfies Flags;

type ConfigCall = Call<typeof FLAGS>;

export const command: Command<typeof FLAGS> = {
  summary: 'Merge files and environment variables, and print the settings',
  details:
    'Each file is laid over those before it: objects merge by key, and other values replace. ' +
    'With --env APP_, the variable APP_SERVER__PORT then sets Server.port.',
  examples: {
    'yini config app.yini local.yini': 'Print the merged settings as JSON',
    'yini config app.yini --env APP_ --origins': 'Show why each setting has its value',
    'yini config app.yini --schema app.schema.json': 'Check the settings too',
  },
  operands: ['<file...>'],
  flags: FLAGS,
  run,
};

function run(call: ConfigCall): ExitCode {
  const { flags, terminal } = call;
  const { config, layers, diagnostics } = resolveAsAsked(call);
  const data = config as Value;
  for (const { diagnostic, source, place } of diagnostics)
    terminal.show([diagnostic], source, place);
  const errors = diagnostics.filter(({ diagnostic }) => diagnostic.severity === 'error').length;
  if (errors > 0) throw new CommandError(`Found ${counted(errors, 'error')} in the settings`);

  if (flags.origins) {
    terminal.print(originLinesOf(data, layers));
    return EXIT.success;
  }
  const printer = jsonPrinter(4);
  const losses = printer.check?.(data) ?? [];
  terminal.show(losses, new Source(''), 'the settings');
  if (losses.length > 0) return EXIT.fault;
  terminal.write((sink) => printer.write(data, sink));
  return EXIT.success;
}

function resolveAsAsked(call: ConfigCall): Resolved {
  const { operands, flags, terminal } = call;
  if ([...operands, flags.schema].filter((path) => path === STANDARD_STREAM).length > 1)
    throw new UsageError('Only one file can be standard input');
  const files = operands.map((path) => readFile(path, call));
  const env = flags.env === undefined ? undefined : { prefix: flags.env, variables: process.env };
  if (flags.schema === undefined) return resolve({ files, env });
  const { withChosenSchema } = require('../settings/schema-check') as SchemaChecks;
  const { jsonSchemaChecker } = require('../../config/schemas/json-schema') as JsonSchemas;
  return withChosenSchema(flags.schema, terminal, (schema) =>
    resolve({ files, env, checker: jsonSchemaChecker(schema) }),
  );
}

function readFile(path: string, { operands, flags }: ConfigCall): ReadFile {
  const formats = operands.flatMap((other) => formatOfFile(other) ?? []);
  const file = openLoaded(loadFile(path, flags, formats), flags);
  return fileOf(file.name, file);
}

/** A list is replaced whole, so it has one line, unless a variable sets a part of it. */
function originLinesOf(data: Value, layers: Layers, path: Path = []): string[] {
  const value = valueAt(data, path) as Value;
  const isSetInPart = layers.variablesWithin(path).some((layer) => layer.path.length > path.length);
  const steps = Array.isArray(value) && !isSetInPart ? [] : stepsIn(value);
  if (steps.length > 0 || path.length === 0)
    return steps.flatMap((step) => originLinesOf(data, layers, [...path, step]));
  const origin = layers.originOf(path, data) as Origin;
  return [printable(`${formatPath(path)} = ${jsonOf(value, 0)}  (${placeOf(origin)})`)];
}

function placeOf(origin: Origin): string {
  if (origin.source === 'file') return `${origin.file}:${origin.line}:${origin.column}`;
  return origin.source === 'env' ? origin.variable : 'default';
}
