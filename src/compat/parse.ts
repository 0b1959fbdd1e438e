import type { ReadOptions } from '../yini/options';
import { readYini, type Reading } from '../yini/reader';
import { checkString } from './checks';
import { readFileUpTo, type FileContent } from './file-access';
import type { FileOrigin } from './metadata';
import { settingsOfCall, type Settings } from './settings';
import type { BasicOptions, ParsedObject, ParseOptions, YiniParseResult } from './types';

/**
 * Reads YINI text. Returns its data, or `{ result, meta }` if an `include…` option asks for that.
 * @throws {YiniParseError} For a fault in the text, as `failLevel` decides.
 */
export function parse(text: string, options?: ParseOptions): ParsedObject;
/** Reads YINI text, with the three basic options by position. */
export function parse(
  text: string,
  strictMode?: boolean,
  failLevel?: BasicOptions['failLevel'],
  includeMetadata?: boolean,
): ParsedObject;
export function parse(
  text: string,
  optionsOrStrictMode?: ParseOptions | boolean,
  failLevel?: BasicOptions['failLevel'],
  includeMetadata?: boolean,
): ParsedObject {
  checkString('text', text);
  const settings = settingsOfCall(optionsOrStrictMode, failLevel, includeMetadata);
  return settings.wantsMeta ? withMeta(text, settings) : readAndJudge(text, settings).data;
}

/**
 * Reads a `.yini` file as `parse` reads text. Node's own file errors pass through.
 * @throws {YiniParseError} For a fault in the file, as `failLevel` decides.
 */
export function parseFile(path: string, options?: ParseOptions): ParsedObject;
/** Reads a `.yini` file, with the three basic options by position. */
export function parseFile(
  path: string,
  strictMode?: boolean,
  failLevel?: BasicOptions['failLevel'],
  includeMetadata?: boolean,
): ParsedObject;
export function parseFile(
  path: string,
  optionsOrStrictMode?: ParseOptions | boolean,
  failLevel?: BasicOptions['failLevel'],
  includeMetadata?: boolean,
): ParsedObject {
  checkString('path', path);
  if (!path.toLowerCase().endsWith('.yini')) {
    throw new Error(`The name of a YINI file must end in .yini: ${JSON.stringify(path)}`);
  }
  const settings = settingsOfCall(optionsOrStrictMode, failLevel, includeMetadata);
  const load = (): FileContent => readFileUpTo(path, settings.read.limits.inputBytes);
  if (!settings.wantsMeta) return readAndJudge(load().bytes, settings, path).data;

  const [{ bytes, byteSize }, readMs] = timed(load);
  return withMeta(bytes, settings, { name: path, byteSize, readMs });
}

function withMeta(
  input: string | Uint8Array,
  settings: Settings,
  file?: FileOrigin,
): YiniParseResult {
  const startedAt = new Date();
  const [reading, parseMs] = timed(() => readAndJudge(input, settings, file?.name));
  const run = { input, file, settings, reading, startedAt, finishedAt: new Date(), parseMs };
  // Loaded here, and the hash function with it, so that a call without `meta` pays for neither.
  const { metadataOf } = require('./metadata') as typeof import('./metadata');
  return { result: reading.data, meta: metadataOf(run) };
}

function readAndJudge(input: string | Uint8Array, settings: Settings, fileName?: string): Reading {
  const reading = read(
    input,
    fileName === undefined ? settings.read : { ...settings.read, fileName },
  );
  if (reading.diagnostics.length + reading.notices.length === 0) return reading;
  const { logFaults, errorToThrow } = loadFaults();
  logFaults(reading, settings, fileName);
  const failure = errorToThrow(reading, settings, fileName);
  if (failure) throw failure;
  return reading;
}

function read(input: string | Uint8Array, options: ReadOptions): Reading {
  try {
    return readYini(input, options);
  } catch (cause) {
    throw loadFaults().internalError(cause, options.fileName);
  }
}

/** A clean document needs neither the wording of errors nor the renderer. */
function loadFaults(): typeof import('./errors/throwing') {
  return require('./errors/throwing');
}

/** The result of some work, and the milliseconds that it took, to the microsecond. */
function timed<Result>(work: () => Result): [Result, number] {
  const start = performance.now();
  const result = work();
  return [result, Math.round((performance.now() - start) * 1000) / 1000];
}
