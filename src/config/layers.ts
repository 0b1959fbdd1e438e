import { valueAt } from '../core/data/access';
import type { Path } from '../core/data/path';
import { isValueObject, type Value } from '../core/data/value';
import type { Opened } from '../core/editing/opened';
import { spanOf } from '../schema/check';
import { merged, withParts } from './merge';
import { PathIndex } from './path-index';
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
  private knownRanks?: PathIndex<number>;

  private constructor(
    readonly all: readonly Layer[],
    readonly data: Value,
  ) {}

  static ofDefaults(value: Value): Layers {
    return new Layers([{ source: 'default', path: [], value }], value);
  }

  with(layers: readonly Layer[]): Layers {
    return new Layers([...this.all, ...layers], withParts(this.data, layers, merged));
  }

  get variables(): VariableLayer[] {
    return this.all.filter(isVariable);
  }

  /** Those that set the value at a path, or something in it. */
  variablesWithin(path: Path): VariableLayer[] {
    return this.ranks
      .within(path)
      .map((rank) => this.all[rank])
      .filter(isVariable);
  }

  /** Those that set the value at a path, or one that holds it. */
  variablesLeadingTo(path: Path): VariableLayer[] {
    return this.ranks
      .leadingTo(path)
      .map((rank) => this.all[rank])
      .filter(isVariable);
  }

  has(path: Path): boolean {
    return valueAt(this.data, path) !== undefined;
  }

  /** Whether nothing has this path but the value of a variable. */
  isOnlyInVariable(path: Path): boolean {
    const isInOther = (rank: number): boolean =>
      !isVariable(this.all[rank]) && valueAt(this.all[rank].value, path) !== undefined;
    return this.ranks.within(path).length === 0 && !this.ranks.at([]).some(isInOther);
  }

  /** The layer that gave the value at a path or, where there is none, its nearest parent. */
  at(path: Path): Layer {
    if (!this.has(path)) return this.at(path.slice(0, -1));
    const giving = this.ranks.leadingTo(path).filter((rank) => {
      const layer = this.all[rank];
      return valueAt(layer.value, path.slice(layer.path.length)) !== undefined;
    });
    // An object that no layer gives was made for the variable that sets a key in it.
    return this.all[giving.length > 0 ? Math.max(...giving) : this.ranks.within(path)[0]];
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

  /** The index of each layer in `all`, at its path. */
  private get ranks(): PathIndex<number> {
    if (this.knownRanks === undefined) {
      this.knownRanks = new PathIndex();
      for (const [rank, { path }] of this.all.entries()) this.knownRanks.add(path, rank);
    }
    return this.knownRanks;
  }
}

function isVariable(layer: Layer): layer is VariableLayer {
  return layer.source === 'env';
}
