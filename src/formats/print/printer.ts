import type { Renderable } from '../../core/diagnostics/render';
import type { Value } from '../../core/data/value';

/** Takes text piece by piece. Indentation can make the whole larger than a string may be. */
export type Sink = (text: string) => void;

/** Writes data in one format. */
export interface Printer {
  /** What the format would refuse (errors) or lose (warnings). Absent if it holds all data. */
  readonly check?: (data: Value) => Renderable[];
  /** Writes a document that ends with a line break. `check` must have found no error. */
  readonly write: (data: Value, sink: Sink) => void;
}

/** The whole document as one string. */
export function printToString(printer: Printer, data: Value): string {
  let document = '';
  printer.write(data, (text) => (document += text));
  return document;
}
