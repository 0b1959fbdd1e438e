// Puts a fault into words at the place where its value came from.
import { formatPath } from '../core/data/path';
import { verdictOf } from '../core/diagnostics/catalogue';
import type { Severity } from '../core/diagnostics/diagnostic';
import { diagnose } from '../core/diagnostics/wording';
import { renderDiagnostic, type Renderable } from '../core/diagnostics/render';
import { placeless, type DataFault } from '../core/diagnostics/yini-error';
import { Source } from '../core/text/source';
import { placedIn } from '../schema/check';
import type { Layers } from './layers';
import type { SettingFault } from './schemas/checker';
import type { ConfigDiagnostic } from './types';

/** A diagnostic with what it takes to show it. */
export interface Sourced {
  readonly diagnostic: Renderable & Pick<ConfigDiagnostic, 'file' | 'variable' | 'path'>;
  readonly source: Source;
  /** What stands after the arrow. */
  readonly place: string;
}

const NO_TEXT = new Source('');

export function ofFile(file: string, diagnostic: Sourced['diagnostic'], source = NO_TEXT): Sourced {
  return { diagnostic: { ...diagnostic, file }, source, place: file };
}

export function ofVariable(variable: string, fault: DataFault): Sourced {
  const diagnostic = {
    ...worded({ ...fault, details: { variable, ...fault.details } }),
    variable,
  };
  return { diagnostic, source: NO_TEXT, place: `the variable ${variable}` };
}

export function atOrigin(fault: SettingFault, layers: Layers): Sourced {
  const layer = layers.at(fault.path);
  // A variable that sets one key of an object is not to blame for the lack of another.
  const isWhole = layers.variablesLeadingTo(fault.path).some((each) => each === layer);
  if (fault.missing && layer.source !== 'file' && !isWhole)
    return { diagnostic: worded(fault), source: NO_TEXT, place: 'the settings' };
  if (layer.source === 'default' || fault.isOfDefault)
    return { diagnostic: worded(fault), source: NO_TEXT, place: 'the defaults' };
  if (layer.source === 'env') return ofVariable(layer.variable, fault);
  const { file, opened } = layer;
  const path = formatPath(fault.path);
  const placed = placedIn(opened, {
    ...fault,
    details: { path: path || 'the root', ...fault.details },
    related: fault.related && layers.at(fault.related.path) === layer ? fault.related : undefined,
  });
  return ofFile(
    file,
    { ...diagnose(placed, severityOf(fault), opened.source), path },
    opened.source,
  );
}

/** A fault that stands in no text. */
export function worded(fault: DataFault): Sourced['diagnostic'] {
  const diagnostic = placeless(fault, severityOf(fault));
  return fault.path ? { ...diagnostic, path: formatPath(fault.path) } : diagnostic;
}

export function hasErrors(diagnostics: readonly Sourced[]): boolean {
  return diagnostics.some(({ diagnostic }) => diagnostic.severity === 'error');
}

export function published({ diagnostic, source, place }: Sourced): ConfigDiagnostic {
  const rendered = renderDiagnostic(diagnostic, source, { fileName: place });
  return { related: [], ...diagnostic, rendered };
}

function severityOf({ code }: DataFault): Severity {
  return verdictOf(code, 'lenient') as Severity;
}
