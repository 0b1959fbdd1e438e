import { withNotices, type AnyDiagnostic } from '../core/diagnostics/diagnostic';
import type { Opened } from '../core/editing/opened';
import { exactJsonOf } from './exact-json';

/** What a reader made of an input, or should make of it. */
export interface Outcome {
  /** The data as JSON text, which unlike a value keeps key order and large integers. */
  readonly json?: string;
  /** Each as a `.diagnostics` file has it: `3:8 error YINI-4.3a`. */
  readonly diagnostics: readonly string[];
}

export interface Case {
  /** The input's path within the suite, with forward slashes. */
  readonly name: string;
  /** The input's path as a program can open it. */
  readonly path: string;
  readonly input: Uint8Array;
  /** For the reader: `mode`, and whatever else the name or the side file sets. */
  readonly options: Readonly<Record<string, unknown>>;
  readonly expected: Outcome;
}

export function outcomeOf(reading: Pick<Opened, 'data' | 'diagnostics' | 'notices'>): Outcome {
  return { json: exactJsonOf(reading.data), diagnostics: withNotices(reading).map(lineOf) };
}

export function hasError(outcome: Outcome): boolean {
  return firstErrorOf(outcome) !== undefined;
}

export function firstErrorOf({ diagnostics }: Outcome): string | undefined {
  return diagnostics.find((line) => line.split(' ')[1] === 'error');
}

export function codesIn({ diagnostics }: Outcome): string[] {
  return diagnostics.map((line) => line.split(' ')[2]);
}

export function lineOf({ range: { start }, severity, code }: AnyDiagnostic): string {
  return `${start.line}:${start.column} ${severity} ${code}`;
}
