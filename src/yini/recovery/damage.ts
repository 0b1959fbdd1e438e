import type { Fault } from '../../core/diagnostics/fault';

/** What the recovery tells the listener about a syntax error that it has mended. */
export interface Damage {
  /** Where the parser stalled. */
  readonly at: number;
  /** Empty if the mistake is reported elsewhere. */
  readonly faults: readonly Fault[];
  /**
   * What can no longer be trusted in the statement at hand, which is then left out of the data. A
   * spoiled name is not checked for duplicates either.
   */
  readonly spoils?: 'value' | 'name';
  /** The level that a header whose markers were made up most likely has. */
  readonly headerLevel?: number;
  /** A name alone on its line may be a header that has lost its markers. */
  readonly mayBeHeader?: boolean;
}
