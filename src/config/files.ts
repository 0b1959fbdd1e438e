import { describeType, typeOf } from '../core/data/access';
import { isValueObject } from '../core/data/value';
import { isError } from '../core/diagnostics/diagnostic';
import { YiniError } from '../core/diagnostics/yini-error';
import type { Opened } from '../core/editing/opened';
import type { FormatOptions } from '../formats/codec';
import { guessFormat } from '../formats/detect';
import type { Format } from '../formats/registry';
import { readLocal, urlOfPath } from '../schema/file-access';
import { CONFIG_CODES } from './codes';
import { ofFile, worded, type Sourced } from './diagnostics';
import type { Layer } from './layers';

/** What came of reading a file. One with errors may still have a layer, of the data recovered. */
export interface ReadFile {
  readonly name: string;
  readonly layer?: Layer;
  readonly diagnostics: readonly Sourced[];
}

export interface FileRequest {
  readonly path: string;
  readonly isOptional: boolean;
  /** With none, the content tells. */
  readonly format?: Format;
  readonly options: FormatOptions;
}

export function readFile({ path, isOptional, format, options }: FileRequest): ReadFile {
  const bytes = readLocal(urlOfPath(path));
  if ('reason' in bytes) {
    const { reason, isMissing } = bytes;
    const variant = isMissing ? 'missing' : undefined;
    const fault = { code: CONFIG_CODES.unreadable, variant, details: { reason } };
    return {
      name: path,
      diagnostics: isMissing && isOptional ? [] : [ofFile(path, worded(fault))],
    };
  }
  try {
    const codec = (format ?? guessFormat(bytes, options).format).load();
    return fileOf(path, codec.open(bytes, { ...options, fileName: path }));
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    return { name: path, diagnostics: [ofFile(path, worded(error.fault))] };
  }
}

export function fileOf(file: string, opened: Opened): ReadFile {
  const { data, source } = opened;
  const diagnostics = opened.diagnostics.map((diagnostic) => ofFile(file, diagnostic, source));
  if (isValueObject(data))
    return {
      name: file,
      layer: { source: 'file', file, opened, path: [], value: data },
      diagnostics,
    };
  // An empty YAML file is null.
  if (data === null || opened.diagnostics.some(isError)) return { name: file, diagnostics };
  const details = { found: describeType(typeOf(data)) };
  const fault = { code: CONFIG_CODES['not-an-object'], details };
  return { name: file, diagnostics: [...diagnostics, ofFile(file, worded(fault))] };
}
