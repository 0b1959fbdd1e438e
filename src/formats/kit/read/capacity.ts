// How much of a text the libraries and our outline can hold in each GB of the heap.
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
    requireCapacity((this.count += count), this.limit, place);
  }
}

/** Ends a read that has more values than the heap has room for. */
export function requireCapacity(count: number, mostPerGigabyte: number, place: Span): void {
  if (count <= mostPerGigabyte) return;
  const limit = mostPerGigabyte * (gigabytes ??= gigabytesOfHeap());
  if (count > limit) throw new LimitExceeded('value-count', limit, place);
}

let gigabytes: number | undefined;

interface Host {
  readonly process?: {
    getBuiltinModule?(name: 'node:v8'): { getHeapStatistics(): { heap_size_limit: number } };
  };
}

/** A browser does not tell, and neither does Node before 20.16. */
function gigabytesOfHeap(): number {
  const v8 = (globalThis as Host).process?.getBuiltinModule?.('node:v8');
  return Math.max(1, Math.floor((v8?.getHeapStatistics().heap_size_limit ?? 0) / 2 ** 30));
}
