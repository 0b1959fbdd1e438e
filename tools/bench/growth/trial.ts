import type { Workload } from './ratio';

/** One kind of input under one kind of work. */
export interface Trial {
  readonly name: string;
  /** The size of the quick look, and the largest at which a suspect is measured. */
  readonly sizes: readonly [first: number, most: number];
  readonly workload: Workload;
  /** What a suspect is measured by, if that is more than the workload itself. */
  readonly closerLooks?: readonly Workload[];
}
