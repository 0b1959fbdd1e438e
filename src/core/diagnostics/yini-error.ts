import { CODES as CONVERT_CODES } from '../../../generated/codes/convert';
import type { Code } from './catalogue';
import { isError, type Diagnostic, type Severity } from './diagnostic';
import { nearestIn, type Outline } from '../editing/outline';
import { formatPath, type Path } from '../data/path';
import type { Fault } from './fault';
import { diagnose, wordingOf } from './wording';
import type { Source } from '../text/source';

export { CODES as EDIT_CODES } from '../../../generated/codes/edit';
export { CONVERT_CODES };

/** A fault in data or in a request, as opposed to one in a text. It has a path, not a span. */
export interface DataFault extends Pick<Fault, 'variant' | 'details'> {
  readonly code: Code;
  readonly path?: Path;
}

/** A text and where its values stand, which gives a path a place. */
export interface Located {
  readonly source: Source;
  readonly outline: Outline;
}

/** The fault at the place of its path, or of the nearest parent that has one. */
export function faultAt(fault: DataFault, { source, outline }: Located): Fault {
  const node = nearestIn(outline, fault.path ?? []);
  const span =
    node === outline ? { start: source.start, end: source.start } : (node.key ?? node.span);
  return { ...fault, span, details: detailsOf(fault) };
}

/** The fault as a diagnostic without a place, for data that stands in no text. */
export function placeless<Level extends Severity>(
  fault: DataFault,
  severity: Level,
): Pick<Diagnostic, 'code' | 'name' | 'message' | 'help'> & { severity: Level } {
  return { code: fault.code.code, name: fault.code.name, severity, ...describe(fault) };
}

function describe(fault: DataFault): { message: string; help: string } {
  return wordingOf({ ...fault, details: detailsOf(fault) });
}

function detailsOf({ path, details }: DataFault): Fault['details'] {
  return { path: formatPath(path ?? []) || 'the root', ...details };
}

/** What the library throws when it will not read, write or change something. */
export class YiniError extends Error {
  override readonly name = 'YiniError';
  /** Such as `EDIT-missing-path`. */
  readonly code: string;
  readonly ruleName: string;
  help: string;
  readonly path: string | undefined;
  /** Where there is a text: the faults in it, or the place that was refused. */
  diagnostics: readonly Diagnostic[] = [];
  line: number | undefined;
  column: number | undefined;
  readonly fault: DataFault;
  private others: readonly DataFault[] = [];

  constructor(code: Code, rest: Omit<DataFault, 'code'> = {}) {
    const fault = { code, ...rest };
    const { message, help } = describe(fault);
    super(message);
    this.fault = fault;
    this.code = code.code;
    this.ruleName = code.name;
    this.help = help;
    this.path = rest.path && formatPath(rest.path);
    Object.defineProperties(this, { fault: { enumerable: false }, others: { enumerable: false } });
  }

  /** For several faults that one run found. It reads as the first of them. */
  static ofFaults([{ code, ...rest }, ...others]: readonly DataFault[]): YiniError {
    const error = new YiniError(code, rest);
    error.others = others;
    return error;
  }

  get faults(): readonly DataFault[] {
    return [this.fault, ...this.others];
  }

  /** The path of each value at fault. `path` is the first. */
  get paths(): string[] {
    return this.faults.flatMap(({ path }) => (path ? formatPath(path) : []));
  }

  /** Refuses to go on with a text that has errors. It reads as the first of them. */
  static ofErrors(diagnostics: readonly Diagnostic[]): YiniError {
    const first = diagnostics.find(isError) as Diagnostic;
    const severity = { lenient: 'error', strict: 'error' };
    const code = { ...first, severity, rule: '', message: '', help: '' };
    const error = Object.assign(new YiniError(code), {
      message: first.message,
      help: first.help,
    });
    return error.pointingAt(first, diagnostics);
  }

  /** Gives each fault the place of its path in a text. */
  within(located: Located): this {
    if (this.diagnostics.length > 0 || this.fault.path === undefined) return this;
    const all = this.faults.map((fault) =>
      diagnose(faultAt(fault, located), 'error', located.source),
    );
    return this.pointingAt(all[0], all);
  }

  /** Adds advice that only the caller has. */
  adding(advice: string): this {
    this.help += `; ${advice}`;
    this.diagnostics = this.diagnostics.map((diagnostic) => ({ ...diagnostic, help: this.help }));
    return this;
  }

  private pointingAt(diagnostic: Diagnostic, all: readonly Diagnostic[] = [diagnostic]): this {
    ({ line: this.line, column: this.column } = diagnostic.range.start);
    this.diagnostics = all;
    this.message += ` (line ${this.line})`;
    return this;
  }
}

/** Passes a reading on, unless it has errors. */
export function withoutErrors<Reading extends { diagnostics: readonly Diagnostic[] }>(
  reading: Reading,
): Reading {
  if (reading.diagnostics.some(isError)) throw YiniError.ofErrors(reading.diagnostics);
  return reading;
}

/** Refuses a value that a format has no way to write. */
export function unsupported(format: string, what: string, path: Path): YiniError {
  return new YiniError(CONVERT_CODES['unsupported-value'], {
    path: [...path],
    details: { format, what },
  });
}
