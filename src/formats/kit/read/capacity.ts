// How much of a text the libraries and our outline can hold in a heap of 1 GB.
import { LimitExceeded } from '../../../core/diagnostics/fault';
import type { Span } from '../../../core/text/source';

/** Where the place of each is kept: in YAML, TOML and XML. */
export const MOST_VALUES = 2_500_000;
/** Lists and objects among them, which cost several times as much. */
export const MOST_COLLECTIONS = 1_000_000;

/** Counts what a read keeps, and ends the read when that is too much. */
export class Tally {
  private count = 0;

  constructor(private readonly limit: number) {}

  add(place: Span, count = 1): void {
    this.count += count;
    if (this.count > this.limit) throw new LimitExceeded('value-count', this.limit, place);
  }
}
