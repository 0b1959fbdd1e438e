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

/** What the text of a variable could stand for, at its path. */
export interface Offer {
  readonly path: Path;
  readonly readings: readonly Value[];
}

/**
 * A schema of either kind, as the settings need it. An answer may cost a run over all the data, so
 * each question is asked for many paths at once.
 */
export interface Checker {
  /** No fault shows a scalar that a variable holds. `config` counts only if there is none. */
  check(layers: Layers): { config: unknown; faults: readonly SettingFault[] };
  /** The same faults, for a trial. Their wording is not to be shown. */
  trialFaults(layers: Layers): readonly SettingFault[];
  /** For each path, the keys that it knows for the object there. */
  keysAt(paths: readonly Path[], data: Value): ReadonlySet<string>[];
  /** For each offer, the readings that it may want. Undefined if it has no say in the type. */
  worthTrying(offers: readonly Offer[], layers: Layers): (Value[] | undefined)[];
}
