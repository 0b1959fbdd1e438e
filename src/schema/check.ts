// Checks an opened text against a schema, and gives each fault its place in that text.
import { valueAt } from '../core/data/access';
import { isError, type Diagnostic } from '../core/diagnostics/diagnostic';
import type { Opened } from '../core/editing/opened';
import { DEFAULT_LIMITS } from '../core/limits';
import { nearestIn } from '../core/editing/outline';
import type { Path } from '../core/data/path';
import type { Fault } from '../core/diagnostics/fault';
import { Reporter } from '../core/diagnostics/reporter';
import type { Span } from '../core/text/source';
import { replace, type TextEdit } from '../core/text/text-edit';
import type { SchemaFault } from './faults';
import type { Schema } from './schema';
import { isScalar } from '../core/data/value';

/** Every format can spell such a name wherever another one stands. */
const PLAIN_NAME = /^[A-Za-z_]\w*$/;

/** None for a text with errors, whose data is only a guess. */
export function faultsIn(opened: Opened, schema: Schema): Fault[] {
  if (opened.diagnostics.some(isError)) return [];
  return schema.faultsIn(opened.data).map((fault) => placedIn(opened, fault));
}

export function placedIn(opened: Opened, fault: SchemaFault): Fault {
  const { related } = fault;
  const span = spanOf(opened, fault.path, fault.isOfKey);
  return {
    ...fault,
    span,
    fix: renamingOf(fault, span, opened),
    related: related && { message: related.message, span: spanOf(opened, related.path) },
  };
}

/** The diagnostics of a text and further faults in it, in order and within the limit. */
export function withFaults(
  { source, diagnostics }: Pick<Opened, 'source' | 'diagnostics'>,
  faults: readonly Fault[],
  limit = DEFAULT_LIMITS.diagnostics,
): readonly Diagnostic[] {
  if (faults.length === 0) return diagnostics;
  const reporter = new Reporter(source, 'lenient', limit);
  // These come first, so that no number of warnings can crowd them out.
  for (const fault of faults) reporter.report(fault);
  for (const diagnostic of diagnostics) reporter.add(diagnostic);
  return reporter.finish();
}

/** A scalar is marked itself; a list, an object or a section by its name. */
export function spanOf({ outline, source, data }: Opened, path: Path, isOfKey = false): Span {
  const node = nearestIn(outline, path);
  if (node === outline) return { start: source.start, end: source.start };
  const { key, span } = node;
  const value = valueAt(data, path);
  return isScalar(value) && !isOfKey && span.start < span.end ? span : (key ?? span);
}

function renamingOf({ path, meant }: SchemaFault, key: Span, opened: Opened): TextEdit | undefined {
  const { source, editor } = opened;
  // A format that is not edited in place may hold the name twice, as XML does.
  const isPlain = meant !== undefined && PLAIN_NAME.test(meant) && editor !== undefined;
  return isPlain && source.slice(key) === path.at(-1) ? replace(key, meant) : undefined;
}
