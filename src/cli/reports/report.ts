// The outcome of checking some files, which each format of report then lays out.
import { relative, resolve, sep } from 'node:path';
import {
  isError,
  type AnyDiagnostic,
  type Diagnostic,
  type Notice,
} from '../../core/diagnostics/diagnostic';
import { describeRelated } from '../../core/diagnostics/render';
import type { Source } from '../../core/text/source';
import { nameOf, STANDARD_STREAM } from '../files/bytes';

export type Status = 'passed' | 'passed-with-warnings' | 'failed';

export interface Stats {
  readonly lineCount: number;
  readonly byteSize: number;
  readonly sectionCount: number;
  readonly memberCount: number;
  readonly nestingDepth: number;
  readonly hasYiniMarker: boolean;
  readonly hasDocumentTerminator: boolean;
}

export interface FileResult {
  readonly path: string;
  readonly mode: string;
  readonly status: Status;
  readonly diagnostics: readonly Diagnostic[];
  readonly notices?: readonly Notice[];
  /** Kept only if a diagnostic points into it. */
  readonly source?: Source;
  /** Why the file could not be read. This counts as one error. */
  readonly unreadable?: string;
  readonly stats?: Stats;
}

export interface Report {
  /** The mode as it was asked for, which may be `auto`. */
  readonly mode: string;
  /** The folder that paths are shown from. Absent if no folder was named. */
  readonly base?: string;
  readonly results: readonly FileResult[];
  /** How many files were left unchecked, because the run stopped early. */
  readonly skipped: number;
}

export interface Counts {
  readonly errors: number;
  readonly warnings: number;
  readonly notices: number;
}

export function baseOf(folders: readonly string[]): string | undefined {
  return folders.length > 1 ? process.cwd() : folders.at(0);
}

export function statusOf(
  diagnostics: readonly Diagnostic[],
  { failOnWarnings }: { failOnWarnings: boolean },
): Status {
  if (diagnostics.length === 0) return 'passed';
  return failOnWarnings || diagnostics.some(isError) ? 'failed' : 'passed-with-warnings';
}

/** A folder gets the layout for several files however many it holds, so scripts can rely on it. */
export function isAboutOneFile({ base, results, skipped }: Report): boolean {
  return base === undefined && results.length + skipped === 1;
}

export function countsOf(results: readonly FileResult[]): Counts {
  const diagnostics = results.flatMap((result) => result.diagnostics);
  const errors = diagnostics.filter(isError).length;
  const unreadable = results.filter((result) => result.unreadable !== undefined).length;
  const notices = results.flatMap((result) => result.notices ?? []).length;
  return { errors: errors + unreadable, warnings: diagnostics.length - errors, notices };
}

export function countFailed(results: readonly FileResult[]): number {
  return results.filter(({ status }) => status === 'failed').length;
}

/** Relative to the base if there is one, else absolute. */
export function shownPath(path: string, base?: string): string {
  if (path === STANDARD_STREAM) return nameOf(path);
  return base === undefined ? resolve(path) : relative(base, path) || '.';
}

/** From the working directory and with forward slashes, as code hosts name a file. */
export function repositoryPath(path: string): string {
  return shownPath(path, process.cwd()).replaceAll(sep, '/');
}

/** The message, the related places and the help, for a report that has one field for them all. */
export function fullText(diagnostic: AnyDiagnostic): string {
  return [diagnostic.message, ...describeRelated(diagnostic), `help: ${diagnostic.help}`].join(
    '\n',
  );
}
