// One file of a schema, as data.
import { isError } from '../core/diagnostics/diagnostic';
import { YiniError, type DataFault, type Located } from '../core/diagnostics/yini-error';
import type { Value } from '../core/data/value';
import { guessFormat } from '../formats/detect';
import { formatNamed, formatOfFile, type Format } from '../formats/registry';
import { SCHEMA_CODES } from './codes';
import { pathOfUrl, readLocal } from './file-access';

export interface SchemaFile {
  /** What its relative references count from. */
  readonly url: string;
  readonly data: Value;
  /** Absent for a schema that was given as data. */
  readonly located?: Located;
}

/** A schema cannot be used. Its `diagnostics`, if it has any, point into `file`. */
export class SchemaError extends YiniError {
  readonly file?: SchemaFile;

  constructor({ code, ...fault }: DataFault, file?: SchemaFile) {
    super(code, fault);
    Object.defineProperty(this, 'file', { value: file, enumerable: false });
    if (file?.located) this.within(file.located);
  }
}

/** A file URL with a host is a share on the network. */
export function isLocal(url: string): boolean {
  return url.startsWith('file:///');
}

/** `written` is the name as `holder` gives it at `path`, which is where an error points. */
export function readSchemaFile(
  url: string,
  written: string,
  holder?: SchemaFile,
  path?: DataFault['path'],
): SchemaFile {
  if (!isLocal(url))
    throw new SchemaError({ code: SCHEMA_CODES.remote, path, details: { file: written } }, holder);
  const bytes = readLocal(url);
  if (!('reason' in bytes)) return parseSchemaFile(bytes, url);
  const details = { file: written, reason: bytes.reason };
  throw new SchemaError({ code: SCHEMA_CODES.unreadable, path, details }, holder);
}

export function parseSchemaFile(input: string | Uint8Array, url: string): SchemaFile {
  const located = formatOf(input, url).load().open(input, { mode: 'auto' });
  const file = { url, data: located.data, located };
  const errors = located.diagnostics.filter(isError);
  if (errors.length === 0) return file;
  const [{ message: reason, help: advice, range }] = errors;
  const fault = { code: SCHEMA_CODES.invalid, variant: 'advised', details: { reason, advice } };
  const { line, column } = range.start;
  throw Object.assign(new SchemaError(fault, file), { diagnostics: errors, line, column });
}

function formatOf(input: string | Uint8Array, url: string): Format {
  try {
    return formatOfFile(pathOfUrl(url)) ?? guessFormat(input, {}).format;
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    // Of the formats that look alike, only this one is usual for a schema.
    return formatNamed('yaml') as Format;
  }
}
