import { valueAt, withValueAt } from '../core/data/access';
import type { Path } from '../core/data/path';
import { isValueObject, type Value } from '../core/data/value';
import type { Opened } from '../core/editing/opened';
import { spanOf } from '../schema/check';
import { merged } from './merge';
import type { Origin } from './types';

/** One source of settings. It has a value for a path: the root, unless it is a variable. */
export type Layer = { readonly path: Path; readonly value: Value } & (
  | { readonly source: 'default' }
  | { readonly source: 'file'; readonly file: string; readonly opened: Opened }
  | { readonly source: 'env'; readonly variable: string; readonly text: string }
);

export type VariableLayer = Extract<Layer, { source: 'env' }>;

/** Layers in the order in which they are merged, and the data that this gives. */
export class Layers {
  private constructor(
    readonly all: readonly Layer[],
    readonly data: Value,
  ) {}

  static ofDefaults(value: Value): Layers {
    return new Layers([{ source: 'default', path: [], value }], value);
  }

  with(layers: readonly Layer[]): Layers {
    const data = layers.reduce(
      (under, { path, value }) =>
        withValueAt(under, path, merged(valueAt(under, path), value)) as Value,
      this.data,
    );
    return new Layers([...this.all, ...layers], data);
  }

  get variables(): VariableLayer[] {
    return this.all.filter((layer) => layer.source === 'env');
  }

  has(path: Path): boolean {
    return valueAt(this.data, path) !== undefined;
  }

  /** Whether nothing has this path but the value of a variable. */
  isOnlyInVariable(path: Path): boolean {
    return this.all.every((layer) =>
      layer.source === 'env'
        ? !startsWith(layer.path, path)
        : valueAt(layer.value, path) === undefined,
    );
  }

  /** The layer that gave the value at a path or, where there is none, its nearest parent. */
  at(path: Path): Layer {
    if (!this.has(path)) return this.at(path.slice(0, -1));
    const gives = (layer: Layer): boolean =>
      startsWith(path, layer.path) &&
      valueAt(layer.value, path.slice(layer.path.length)) !== undefined;
    // An object that no layer gives was made for the variable that sets a key in it.
    return (this.all.findLast(gives) ??
      this.all.find((layer) => startsWith(layer.path, path))) as Layer;
  }

  /** `config` is what the schema made of the data, which may have more in it. */
  originOf(path: Path, config: unknown): Origin | undefined {
    if (!this.has(path)) {
      if (valueAt(config as Value, path) === undefined) return undefined;
      // A schema adds a key as a default, and makes parts of any other value by a transform.
      const parent = path.slice(0, -1);
      return isValueObject(valueAt(this.data, parent))
        ? { source: 'default' }
        : this.originOf(parent, config);
    }
    const layer = this.at(path);
    if (layer.source === 'default') return { source: 'default' };
    if (layer.source === 'env') return { source: 'env', variable: layer.variable };
    const { line, column } = layer.opened.source.positionAt(spanOf(layer.opened, path).start);
    return { source: 'file', file: layer.file, line, column };
  }
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, index) => path[index] === step);
}

/** Whether one of the two leads to the other, or into it. */
export function overlap(a: Path, b: Path): boolean {
  return startsWith(a, b) || startsWith(b, a);
}
