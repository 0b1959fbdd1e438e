// The package `yini-toolkit/config`. Whatever is exported here must keep working for good.
import { badValue, checkString, flag } from '../compat/checks';
import { ConfigError } from '../config/config-error';
import { hasErrors, published } from '../config/diagnostics';
import { readFile, type FileRequest } from '../config/files';
import { isMergeable } from '../config/merge';
import { resolve } from '../config/resolve';
import type { Checker } from '../config/schemas/checker';
import { isStandardSchema, standardChecker } from '../config/schemas/standard-schema';
import type { ConfigDiagnostic, Environment, Origin, StandardSchema } from '../config/types';
import type { Value } from '../core/data/value';
import { YiniError } from '../core/diagnostics/yini-error';
import { parsePath } from '../core/editing/parse-path';
import type { FormatOptions } from '../formats/codec';
import { formatOfFile, FORMATS } from '../formats/registry';
import { pathOfUrl } from '../schema/file-access';
import type { TextOptions } from './option-types';
import { formatOption, readOptionsOf, settingsFor } from './options';

export { ConfigError, YiniError };
export type { ConfigDiagnostic, Environment, Origin, StandardSchema };

/** A `file:` URL, as `new URL('app.yini', import.meta.url)` gives. */
interface FileUrl {
  readonly href: string;
}

export interface ConfigFile {
  /** A relative one counts from the working folder. */
  path: string | FileUrl;
  /** Whether the file may be absent. One that exists must be sound all the same. */
  optional?: boolean;
  /** With none, the name of the file decides, or else its content. */
  format?: string;
  /** The format's own settings, such as `{ profile: 'python' }`. */
  settings?: Record<string, string>;
}

export interface ConfigOptions extends TextOptions {
  /** Each is laid over the defaults and the files before it. */
  files?: readonly (string | FileUrl | ConfigFile)[];
  /** Laid over the files: with the prefix `APP_`, `APP_SERVER__PORT` sets `Server.port`. */
  env?: Environment;
}

export interface LoadedConfig<Config> {
  readonly config: Config;
  /** Undefined for a path that has no value. */
  readonly originOf: (path: string | readonly (string | number)[]) => Origin | undefined;
  readonly warnings: readonly ConfigDiagnostic[];
}

/** A JSON Schema as data, or its text in JSON, YINI or YAML. */
export type JsonSchema =
  boolean | string | ((object | Record<string, unknown>) & { '~standard'?: never });

type TypesOf<Schema extends StandardSchema> = NonNullable<Schema['~standard']['types']>;

/** Any of the keys, at any depth. The values are left to the schema. */
type KeysOf<Input> = Input extends readonly unknown[]
  ? unknown
  : Input extends object
    ? { readonly [Key in keyof Input]?: KeysOf<Input[Key]> }
    : unknown;

interface AnyOptions extends ConfigOptions {
  defaults?: unknown;
  schema?: unknown;
  schemaFile?: string;
}

const OPTION_NAMES: Record<keyof AnyOptions, true> = {
  defaults: true,
  files: true,
  env: true,
  schema: true,
  schemaFile: true,
  strictMode: true,
  spec: true,
  bigIntegers: true,
  engine: true,
  limits: true,
};

/**
 * Merges the defaults, then the files in order, then the variables, and gives what the schema
 * makes of that. Throws one `ConfigError` with every fault, each where its value came from.
 */
export function loadConfig<Schema extends StandardSchema>(
  options: ConfigOptions & { schema: Schema; defaults?: KeysOf<TypesOf<Schema>['input']> },
): LoadedConfig<TypesOf<Schema>['output']>;
/** The settings have the type of `defaults`. `schemaFile` is the path of a JSON Schema. */
export function loadConfig<Config extends object = Record<string, unknown>>(
  options?: ConfigOptions & { defaults?: Config; schema?: JsonSchema; schemaFile?: string },
): LoadedConfig<Config>;
export function loadConfig(options: AnyOptions = {}): LoadedConfig<unknown> {
  const read = readOptionsOf('', options);
  checkOptions(options);
  const requests = (options.files ?? []).map((file, index) => requestOf(file, index, read));
  const { config, layers, diagnostics } = resolve({
    defaults: options.defaults as Value,
    checker: checkerOf(options),
    files: requests.map(readFile),
    env: options.env,
    limit: read.limits?.diagnostics,
  });
  if (hasErrors(diagnostics)) throw new ConfigError(diagnostics.map(published));
  return {
    config,
    originOf(path) {
      if (!Array.isArray(path)) checkString('path', path);
      return layers.originOf(typeof path === 'string' ? parsePath(path) : path, config);
    },
    warnings: diagnostics.map(published),
  };
}

function checkOptions(options: AnyOptions): void {
  const { defaults = {}, files = [], env, schemaFile = '' } = options;
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTION_NAMES, name));
  if (unknown !== undefined)
    throw new TypeError(`${unknown} is no option; use ${Object.keys(OPTION_NAMES).join(', ')}`);
  if (!isMergeable(defaults as Value)) throw badValue('defaults', 'a plain object', defaults);
  if (!Array.isArray(files)) throw badValue('files', 'an array', files);
  checkString('schemaFile', schemaFile);
  if (env === undefined) return;
  // What was given may be the environment itself, so no message shows it.
  if (typeof env?.prefix !== 'string' || typeof env.variables !== 'object' || !env.variables)
    throw new TypeError("env must be like { prefix: 'APP_', variables: process.env }");
}

function requestOf(
  given: string | FileUrl | ConfigFile,
  index: number,
  read: FormatOptions,
): FileRequest {
  const name = `files[${index}]`;
  const file: ConfigFile = typeof given === 'string' || isFileUrl(given) ? { path: given } : given;
  const path = isFileUrl(file?.path) ? pathOfUrl(file.path.href) : file?.path;
  if (typeof path !== 'string' || path === '')
    throw badValue(name, 'a path, a file: URL, or an object with one', given);
  const format = formatOption(`${name}.format`, file.format) ?? formatOfFile(path);
  return {
    path,
    isOptional: flag(`${name}.optional`, file.optional),
    format,
    options: { ...read, settings: settingsFor(format ? [format] : FORMATS, file) },
  };
}

function isFileUrl(given: unknown): given is FileUrl {
  return String(Object(given).href).startsWith('file:');
}

function checkerOf({ schema, schemaFile }: AnyOptions): Checker | undefined {
  if (isStandardSchema(schema)) return standardChecker(schema);
  if (schema === undefined && schemaFile === undefined) return undefined;
  const { givenChecker } =
    require('../config/schemas/json-schema') as typeof import('../config/schemas/json-schema');
  return givenChecker(schema, schemaFile);
}
