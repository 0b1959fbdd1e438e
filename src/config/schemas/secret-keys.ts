// A key of an object in a variable is part of its value, unless something else names it too.
import { valueAt, valuesIn } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { CONFIG_CODES } from '../codes';
import type { Layers } from '../layers';
import { isMergeable, withParts } from '../merge';
import { byDepth, PathIndex } from '../path-index';
import type { Checker, SettingFault } from './checker';
import { Phrases } from './phrases';

/** Finds them only when it is first asked, since that takes runs of the schema. */
export class SecretKeys {
  private known?: { readonly places: PathIndex<{ path: Path }>; readonly names: Phrases };

  constructor(
    private readonly layers: Layers,
    private readonly checker?: Checker,
  ) {}

  /** Whether the path has such a key. */
  areIn(path: Path): boolean {
    return this.found.places.outermostOn(path) !== undefined;
  }

  /** The fault of a schema, in words that show none. */
  leftOutOf(fault: SettingFault): SettingFault {
    const code = CONFIG_CODES['invalid-value'];
    const crossed = this.found.places.outermostOn(fault.path);
    const holder = crossed ? crossed.path.slice(0, -1) : this.holderOfMadeKey(fault.path);
    if (holder) return { code, variant: 'entry', path: holder };
    const isNamed =
      fault.mentions?.some((path) => this.areIn(path)) ||
      this.found.names.areIn(String(fault.details?.reason ?? ''));
    if (!isNamed) return fault;
    return fault.variant === 'similar'
      ? { ...fault, variant: undefined }
      : { code, variant: 'withheld', path: fault.path };
  }

  /** A transform can make keys of a variable's text, or respell those of its object. */
  private holderOfMadeKey(path: Path): Path | undefined {
    const { layers } = this;
    const depth = path.findIndex((_, index) => !layers.has(path.slice(0, index + 1)));
    const holder = path.slice(0, depth);
    if (depth < 0 || layers.variablesLeadingTo(holder).length === 0) return undefined;
    const keys = path.slice(depth).filter((step) => typeof step === 'string');
    const isMade = isMergeable(valueAt(layers.data, holder))
      ? keys.some((key) => this.found.names.areIn(key))
      : keys.length > 0;
    return isMade ? holder : undefined;
  }

  private get found(): NonNullable<SecretKeys['known']> {
    if (this.known !== undefined) return this.known;
    const { layers } = this;
    const unnamed = layers.variables
      .flatMap((layer) => Array.from(valuesIn(layer.value, layer.path), ([path]) => path))
      .filter((path) => typeof path.at(-1) === 'string' && layers.isOnlyInVariable(path));
    const paths = byDepth(unnamed, ({ length }) => length).flatMap((group) =>
      this.unknownToSchema(group),
    );
    const places = PathIndex.of(paths.map((path) => ({ path })));
    return (this.known = { places, names: new Phrases(paths.map((path) => String(path.at(-1)))) });
  }

  /** It is asked without them, since a map asks for every key that it is shown. */
  private unknownToSchema(paths: readonly Path[]): readonly Path[] {
    if (this.checker === undefined) return paths;
    const data = withParts(
      this.layers.data,
      paths.map((path) => ({ path, value: undefined })),
    );
    const known = this.checker.keysAt(
      paths.map((path) => path.slice(0, -1)),
      data,
    );
    const unknown = paths.filter((path, index) => !known[index].has(String(path.at(-1))));
    // With a tag back in its place, it may know more.
    return unknown.length === paths.length ? paths : this.unknownToSchema(unknown);
  }
}
