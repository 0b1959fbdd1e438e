import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { describeRelated } from '../../core/diagnostics/render';
import { typeKeyOf } from './legacy-codes';
import { detailsOf } from './tooling-diagnostic';
import type { IssuePayload } from '../types';

/** A diagnostic as `meta.diagnostics` lists it and as the error carries it. */
export function payloadOf(diagnostic: AnyDiagnostic): IssuePayload {
  const { message, help } = diagnostic;
  const notes = describeRelated(diagnostic);
  return {
    typeKey: typeKeyOf(diagnostic),
    message,
    advice: notes.length > 0 ? notes.join('; ') : undefined,
    hint: help,
    ...detailsOf(diagnostic),
  };
}
