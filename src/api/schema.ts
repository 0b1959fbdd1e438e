// The package `yini-toolkit/schema`. Whatever is exported here must keep working for good.
import { badValue, checkString } from '../compat/checks';
import type { Diagnostic } from '../core/diagnostics/diagnostic';
import { formatOfFile, YINI_FORMAT } from '../formats/registry';
import { faultsIn, withFaults } from '../schema/check';
import { urlOfPath } from '../schema/file-access';
import { givenSchema } from '../schema/given-schema';
import { NamedSchemas } from '../schema/named-schemas';
import { schemaCommentsIn } from '../schema/schema-comment';
import type { InFormatOptions } from './option-types';
import { formatOption, readOptionsOf, settingsFor } from './options';

export type { Diagnostic };

/** A JSON Schema as data, or its text in JSON, YINI or YAML. */
export type JsonSchema = object | boolean | string;

export interface ValidateOptions extends InFormatOptions {
  /** The text's format. With none, the extension of `fileName` decides, or else it is YINI. */
  format?: string;
  /** The same as `format`. */
  from?: string;
  /** The text's path, which a `yini-schema` comment counts from. The file is not read. */
  fileName?: string;
  /** The schema's path, which its `$ref`s count from. It is read if no schema is given. */
  schemaFile?: string;
}

const OPTION_NAMES: Record<keyof ValidateOptions | 'schema', true> = {
  schema: true,
  schemaFile: true,
  format: true,
  from: true,
  fileName: true,
  settings: true,
  strictMode: true,
  spec: true,
  bigIntegers: true,
  engine: true,
  limits: true,
};

/**
 * The text's errors if it has any; else its warnings and its faults against the schema. Throws
 * for a given schema that cannot be used. With none, the text's first comment must name one.
 */
export function validate(
  text: string,
  schema?: JsonSchema,
  options?: ValidateOptions,
): readonly Diagnostic[];
export function validate(
  text: string,
  options: ValidateOptions & { schema?: JsonSchema },
): readonly Diagnostic[];
export function validate(
  text: string,
  given?: JsonSchema,
  options?: ValidateOptions,
): readonly Diagnostic[] {
  if (options === undefined && isOptions(given)) return check(text, given.schema, given);
  return check(text, given, options === undefined ? {} : options);
}

/** Of the option names only `format` is a keyword, so as a schema such an object would say nothing. */
function isOptions(given: unknown): given is ValidateOptions & { schema?: JsonSchema } {
  const keys = typeof given === 'object' && given !== null ? Object.keys(given) : [];
  return (
    keys.some((key) => key !== 'format') && keys.every((key) => Object.hasOwn(OPTION_NAMES, key))
  );
}

function check(
  text: string,
  given: JsonSchema | undefined,
  options: ValidateOptions,
): readonly Diagnostic[] {
  const read = readOptionsOf(text, options);
  const { fileName = 'text', schemaFile } = options;
  checkString('fileName', fileName);
  if (schemaFile !== undefined) checkString('schemaFile', schemaFile);
  const format =
    formatOption('format', options.format ?? options.from) ?? formatOfFile(fileName) ?? YINI_FORMAT;
  const settings = settingsFor([format], options);
  const opened = format.load().open(text, { ...read, settings, fileName });

  const schema = givenSchema(given, schemaFile);
  if (schema === undefined && !schemaCommentsIn(opened).first)
    throw badValue('schema', 'given, or named by a yini-schema comment', given);
  const faults = schema
    ? faultsIn(opened, schema)
    : new NamedSchemas().faultsIn(opened, urlOfPath(fileName));
  return withFaults(opened, faults, read.limits?.diagnostics);
}
