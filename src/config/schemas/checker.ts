import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import type { SchemaFault } from '../../schema/faults';
import type { Layers } from '../layers';

export interface SettingFault extends SchemaFault {
  /** The value is of another type than the schema asks for, so it may be read another way. */
  readonly isOfType?: boolean;
  /** The value is one of the schema's own defaults. */
  readonly isOfDefault?: boolean;
  /** The path of the key that the fault asks for, if that is what it does. */
  readonly missing?: Path;
}

/** A schema of either kind, as the settings need it. */
export interface Checker {
  /** No fault shows a scalar that a variable holds. `config` counts only if there is none. */
  check(layers: Layers): { config: unknown; faults: readonly SettingFault[] };
  /** The keys that it knows for the object at a path. */
  keysAt(path: Path, data: Value): readonly string[];
  /** Those of a variable's readings that it may want. Undefined if it has no say in the type. */
  worthTrying(readings: readonly Value[], path: Path, layers: Layers): Value[] | undefined;
}
