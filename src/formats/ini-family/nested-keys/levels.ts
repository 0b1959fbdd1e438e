// The entries of a flat text, sorted into the levels that their keys name.
import type { Path } from '../../../core/data/path';
import { entriesOf, objectFrom, type Value, type ValueObject } from '../../../core/data/value';
import { LIMIT_CODES } from '../../../core/diagnostics/fault';
import { CONVERT_CODES, type DataFault } from '../../../core/diagnostics/yini-error';
import type { Opened } from '../../../core/editing/opened';
import { nearestIn, type Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import { keyOfPath, pathOfKey, spellStep } from './keys';

type Step = Path[number];

interface Level {
  /** Of the first entry that runs through it, or that ends in it. */
  readonly key: string;
  /** A value has none. */
  readonly children?: Map<Step, Level>;
}

const UNSUPPORTED = CONVERT_CODES['unsupported-input'];

export class Levels {
  /** With the paths of the flat data. */
  readonly faults: DataFault[] = [];
  readonly data: Value;
  private readonly root: Required<Level> = { key: '', children: new Map() };

  constructor(
    private readonly flat: Opened,
    private readonly depthLimit: number,
  ) {
    for (const [key] of entriesOf(flat.data as ValueObject)) this.add(key);
    this.data = this.valueOf(this.root);
  }

  outline(): Outline {
    return { span: this.flat.outline.span, children: this.nodesIn(this.root, -'.'.length) };
  }

  private add(key: string): void {
    const path = pathOfKey(key);
    if (path.length > this.depthLimit) {
      const details = { limit: this.depthLimit };
      return void this.faults.push({ code: LIMIT_CODES['nesting-depth'], path: [key], details });
    }
    let level: Level = this.root;
    for (const [depth, step] of path.entries()) {
      const { children } = level;
      const [sibling = step] = children?.keys() ?? [];
      if (!children || typeof sibling !== typeof step)
        return this.clash(key, level, path.slice(0, depth));
      const isLast = depth === path.length - 1;
      const known = children.get(step);
      if (known && isLast) return this.clash(key, known, path);
      level = known ?? { key, children: isLast ? undefined : new Map() };
      children.set(step, level);
    }
  }

  private clash(key: string, other: Level, shared: Path): void {
    const details = { name: key, other: other.key, level: keyOfPath(shared) };
    this.faults.push({ code: UNSUPPORTED, variant: 'levels', path: [key], details });
  }

  private valueOf({ key, children }: Level): Value {
    if (children === undefined) return (this.flat.data as ValueObject)[key];
    const all = [...children];
    if (typeof all.at(0)?.[0] !== 'number')
      return objectFrom(all.map(([name, child]) => [String(name), this.valueOf(child)]));
    all.sort(([a], [b]) => Number(a) - Number(b));
    const index = all.findIndex(([step], at) => step !== at);
    if (index >= 0) {
      const name = all[index][1].key;
      this.faults.push({
        code: UNSUPPORTED,
        variant: 'gap',
        path: [name],
        details: { name, index },
      });
    }
    return all.map(([, child]) => this.valueOf(child));
  }

  /** A level stands where its first entry does. `start` is where its steps start in a key, with their dot. */
  private nodesIn({ children }: Level, start: number): Map<Step, Outline> | undefined {
    const nodeOf = (step: Step, level: Level): Outline => {
      const { key, span } = nearestIn(this.flat.outline, [level.key]);
      const end = start + spellStep(step).length;
      const name =
        typeof step === 'number' ? undefined : this.nameIn(key as Span, level, step, end);
      return { key: name, span, children: this.nodesIn(level, end) };
    };
    return children && new Map([...children].map(([step, level]) => [step, nodeOf(step, level)]));
  }

  /** In a key with escapes, the whole key stands for each of its names. */
  private nameIn(whole: Span, { key }: Level, name: string, end: number): Span {
    if (whole.end - whole.start !== key.length) return whole;
    return { start: whole.start + end - name.length, end: whole.start + end };
  }
}
