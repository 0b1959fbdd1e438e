import type { Path } from '../../core/data/path';
import { countUpTo } from '../../core/text/source';

/** The values that a lossy write has left out, after which the items of a list move up. */
export class Dropped {
  private readonly inner = new Map<string | number, Dropped>();
  private isDropped = false;
  private droppedIndexes?: number[];

  add([step, ...rest]: Path): void {
    if (step === undefined) return void (this.isDropped = true);
    if (!this.inner.has(step)) this.inner.set(step, new Dropped());
    this.inner.get(step)?.add(rest);
  }

  /** Where a value is now; undefined if it is gone. To be asked once all are added. */
  pathNow(path: Path): Path | undefined {
    if (this.isDropped) return undefined;
    if (path.length === 0 || this.inner.size === 0) return path;
    const [step, ...rest] = path;
    const inner = this.inner.get(step);
    const restNow = inner ? inner.pathNow(rest) : rest;
    return restNow && [typeof step === 'number' ? step - this.countBefore(step) : step, ...restNow];
  }

  private countBefore(index: number): number {
    this.droppedIndexes ??= [...this.inner]
      .flatMap(([step, { isDropped }]) => (isDropped ? (step as number) : []))
      .sort((a, b) => a - b);
    return countUpTo(this.droppedIndexes, index);
  }
}
