import type { Path } from '../../core/data/path';
import {
  isScalar,
  isValueObject,
  keysOf,
  type Value,
  type ValueObject,
} from '../../core/data/value';
import type { Subschema } from '../compile/subschema';

/** A value at its place in the data that is being checked. */
export class Instance {
  private knownPath?: Path;
  private knownKeys?: readonly string[];
  private children?: Map<string | number, Instance>;

  constructor(
    readonly value: Value,
    private readonly parent?: Instance,
    private readonly step: string | number = '',
  ) {}

  get path(): Path {
    return (this.knownPath ??= this.parent ? [...this.parent.path, this.step] : []);
  }

  /** None, unless it is an object. */
  get keys(): readonly string[] {
    return (this.knownKeys ??= isValueObject(this.value) ? keysOf(this.value) : []);
  }

  /** A list or an object is the same instance each time, so that its outcomes can be remembered. */
  child(step: string | number): Instance {
    const value = (this.value as ValueObject)[step];
    if (isScalar(value)) return new Instance(value, this, step);
    const child = (this.children ??= new Map()).get(step) ?? new Instance(value, this, step);
    this.children.set(step, child);
    return child;
  }
}

/** A keyword that does not hold for a value. The schema `false` has the keyword `false`. */
export interface Violation {
  readonly keyword: string;
  readonly instance: Instance;
  readonly subschema: Subschema;
  /** The key that is missing, unknown or badly named. */
  readonly key?: string;
  /** The key that asks for a missing one. */
  readonly dependent?: string;
  /** How many items are allowed, where the keyword's own value does not say. */
  readonly limit?: number;
  /** For a keyword that tries subschemas: what each try found. */
  readonly tries?: readonly (readonly Violation[])[];
}
