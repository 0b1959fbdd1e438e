import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { LIMIT_CODES } from '../../core/diagnostics/fault';

/** A reader lists only so many faults, and then gives one more diagnostic that says so. */
export function isEndOfList({ name }: AnyDiagnostic): boolean {
  return name === LIMIT_CODES['too-many-diagnostics'].name;
}
