import type { Fault } from '../../core/diagnostics/fault';
import type { FaultSink } from '../../core/diagnostics/reporter';

/** Knows whether the statement at hand has an error that keeps it out of the data. */
export class Judge {
  isFaulty = false;

  constructor(private readonly reporter: FaultSink) {}

  /** Reports a fault in a value. If that is an error, the statement is left out. */
  report(fault: Fault): void {
    this.reporter.report(fault);
    this.isFaulty ||= this.reporter.verdictOf(fault.code) === 'error';
  }
}
