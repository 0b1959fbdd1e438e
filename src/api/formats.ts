// The package `yini-toolkit/formats`. Whatever is exported here must keep working for good.
import { badValue, checkString, flag } from '../compat/checks';
import type { Diagnostic, Notice } from '../core/diagnostics/diagnostic';
import { formatPath } from '../core/data/path';
import { fromJavaScript } from '../core/data/from-javascript';
import { placeless, withoutErrors } from '../core/diagnostics/yini-error';
import type { Value } from '../core/data/value';
import { withInferredTypes } from '../formats/conversion/reshape';
import { convertTo } from '../formats/convert';
import { guessFormat } from '../formats/detect';
import { formatOfFile, FORMATS, inDialectOf, YINI_FORMAT, type Format } from '../formats/registry';
import { writeAs } from '../formats/write';
import type { InFormatOptions } from './option-types';
import { formatOption, readOptionsOf, settingsFor } from './options';

export interface FormatInfo {
  readonly name: string;
  readonly title: string;
  readonly extensions: readonly string[];
  /** Whether `parseDocument` can change its texts in place. All can be read and written. */
  readonly editable: boolean;
}

/** A warning about a text has a `range`; one about data that is being written has a `path`. */
export type Warning = Omit<Diagnostic, 'range' | 'related'> &
  Partial<Diagnostic> & { readonly path?: string };

export interface ReadOptions extends InFormatOptions {
  /** The text's format. With none, the extension of `fileName` decides, or else the content. */
  from?: string;
  /** The same as `from`, or for `write` as `to`. */
  format?: string;
  fileName?: string;
  /** Turns text into numbers and booleans where they spell back the same. */
  inferTypes?: boolean;
  onWarning?: (warning: Warning) => void;
}

export interface WriteOptions extends Omit<ReadOptions, 'from' | 'fileName'> {
  /** The format to write. The default is `yini`. */
  to?: string;
  /** Leaves out what the format cannot hold, with a warning, instead of throwing. */
  lossy?: boolean;
  /** Wraps the data in an object with this one key. */
  root?: string;
  /** Writes every object that can be a section as one, and moves keys where it must. */
  sections?: boolean;
}

export type ConvertOptions = Omit<ReadOptions & WriteOptions, 'format'> & {
  /** With `false`, comments are left out, and no warning says so. */
  comments?: boolean;
  /** Gets the remarks that are no warnings, such as that YAML's aliases were expanded. */
  onNotice?: (notice: Notice) => void;
};

export const formats: readonly FormatInfo[] = Object.freeze(
  FORMATS.map(({ name, title, extensions, isEditable }) => ({
    name,
    title,
    extensions: [...extensions],
    editable: isEditable,
  })),
);

/** The name of a text's format: by extension, then by content. Throws where several fit. */
export function detect(text: string, options: Pick<ReadOptions, 'fileName'> = {}): string {
  return sourceFormatOf(text, { fileName: options.fileName }).name;
}

/** The data of a text. Throws if it has errors, with all of them as `diagnostics`. */
export function read(text: string, options: ReadOptions = {}): Value {
  const format = sourceFormatOf(text, options);
  const settings = settingsFor([format], options);
  const opened = format.load().open(text, {
    ...readOptionsOf(text, options),
    settings,
    fileName: options.fileName,
    mayGiveUp: true,
  });
  for (const warning of withoutErrors(opened).diagnostics) options.onWarning?.(warning);
  return flag('inferTypes', options.inferTypes) ? withInferredTypes(opened.data) : opened.data;
}

/** Data as the text of a format. The values that it cannot hold are an error, with their `paths`. */
export function write(data: unknown, options: WriteOptions = {}): string {
  const read = readOptionsOf('', options);
  const format = formatOption('to', options.to ?? options.format) ?? YINI_FORMAT;
  const writing = { ...read, ...shapingOf(options), settings: settingsFor([format], options) };
  return writeAs(format, fromJavaScript(data, format.title), writing, (fault) => {
    options.onWarning?.({ ...placeless(fault, 'warning'), path: formatPath(fault.path ?? []) });
  });
}

/** A text in another format. Errors and warnings point into the given text. */
export function convert(text: string, options: ConvertOptions = {}): string {
  const source = sourceFormatOf(text, options);
  const target = inDialectOf(source, formatOption('to', options.to) ?? YINI_FORMAT);
  const shared = {
    ...readOptionsOf(text, options),
    settings: settingsFor([source, target], options),
  };
  const opened = source
    .load()
    .open(text, { ...shared, fileName: options.fileName, mayGiveUp: true });
  // Not a spread, which would run the getter that makes an outline on demand.
  const input = Object.assign(opened, { format: source });
  const comments = flag('comments', options.comments ?? true);
  const converted = convertTo(target, input, { ...shared, ...shapingOf(options), comments });
  for (const warning of converted.warnings) options.onWarning?.(warning);
  for (const notice of converted.notices) options.onNotice?.(notice);
  return converted.text;
}

function sourceFormatOf(text: string, options: ReadOptions): Format {
  const read = readOptionsOf(text, options);
  const { fileName = '' } = options;
  checkString('fileName', fileName);
  return (
    formatOption('from', options.from ?? options.format) ??
    formatOfFile(fileName) ??
    guessFormat(text, read).format
  );
}

function shapingOf({
  lossy,
  root,
  inferTypes,
  sections,
}: WriteOptions): Pick<WriteOptions, 'lossy' | 'root' | 'inferTypes' | 'sections'> {
  if (root !== undefined && typeof root !== 'string') throw badValue('root', 'a string', root);
  return {
    lossy: flag('lossy', lossy),
    root,
    inferTypes: flag('inferTypes', inferTypes),
    sections: flag('sections', sections),
  };
}
