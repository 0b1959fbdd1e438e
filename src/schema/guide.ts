import { childOf, isSameData, type TypeName } from '../core/data/access';
import type { Path } from '../core/data/path';
import type { Value, ValueObject } from '../core/data/value';
import { nearestIn } from '../core/editing/outline';
import type { Range } from '../core/text/source';
import type { Subschema } from './compile/subschema';

/** A place in one of a schema's files. */
export interface SchemaPlace {
  readonly url: string;
  readonly range: Range;
}

const IMPLIED_TYPES: readonly (readonly [TypeName, readonly string[]])[] = [
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  ['list', ['items', 'prefixItems', 'contains', 'minItems', 'maxItems', 'uniqueItems']],
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'required']],
];

/** What a schema says of one place in the data, over all the forms that it allows there. */
export class Guide {
  private readonly parts: readonly Subschema[];
  private knownKeys?: readonly string[];
  private knownKeySet?: ReadonlySet<string>;

  /** `known` has the guides of one schema by their subschemas, since many places share each. */
  constructor(
    subschemas: readonly Subschema[],
    private readonly known = new Map<string, Guide>(),
  ) {
    const parts = new Set(subschemas);
    // The set grows during the loop, by what each part applies to the same value.
    for (const part of parts) for (const inner of appliedInPlace(part)) parts.add(inner);
    this.parts = [...parts].filter(({ value }) => value !== false);
  }

  at(path: Path): Guide {
    return path.reduce<Guide>((guide, step) => guide.child(step), this);
  }

  /** Where the schema first speaks of this value: for a key, its name under `properties`. */
  get place(): SchemaPlace | undefined {
    const [part] = this.parts;
    const located = part?.file.located;
    if (located === undefined) return undefined;
    const { key, span } = nearestIn(located.outline, part.path);
    return { url: part.file.url, range: located.source.rangeOf(key ?? span) };
  }

  get keys(): readonly string[] {
    return (this.knownKeys ??= [...this.keySet]);
  }

  get keySet(): ReadonlySet<string> {
    return (this.knownKeySet ??= new Set(this.parts.flatMap(keysNamedBy)));
  }

  get requiredKeys(): string[] {
    return this.all('required').flat() as string[];
  }

  get types(): string[] {
    return [...new Set(this.all('type').flat() as string[])];
  }

  /** The types that its other keywords speak of, by our names: `maximum` implies a number. */
  get impliedTypes(): TypeName[] {
    return IMPLIED_TYPES.flatMap(([type, keywords]) =>
      keywords.some((keyword) => this.all(keyword).length > 0) ? type : [],
    );
  }

  /** Also one beside a draft-07 `$ref`, which checks nothing but is meant to be read. */
  get description(): string | undefined {
    const texts = ['description', 'title'].flatMap((keyword) =>
      this.parts.map(({ value }) => childOf(value, keyword)),
    );
    return texts.find((text) => typeof text === 'string');
  }

  get defaults(): Value[] {
    return this.all('default');
  }

  get listedValues(): Value[] {
    return [...(this.all('enum') as Value[][]).flat(), ...this.all('const')];
  }

  /** The values that it lists; without a list, those that its types and its default suggest. */
  get values(): Value[] {
    const listed = this.listedValues;
    const booleans = this.types.includes('boolean') ? [true, false] : [];
    const nulls = this.types.includes('null') ? [null] : [];
    const isOneList = this.parts.length === 1 && listed.length > 0;
    return (isOneList ? listed : [...listed, ...booleans, ...nulls, ...this.defaults]).filter(
      (value, index, all) => all.findIndex((other) => isSameData(other, value)) === index,
    );
  }

  private all(keyword: string): Value[] {
    return this.parts.flatMap((part) => (part.has(keyword) ? [part.keywords[keyword]] : []));
  }

  private child(step: string | number): Guide {
    const subschemas = this.parts.flatMap((part) =>
      typeof step === 'number' ? forItem(part, step) : forMember(part, step),
    );
    const ids = subschemas.map(({ id }) => id).join();
    const guide = this.known.get(ids) ?? new Guide(subschemas, this.known);
    this.known.set(ids, guide);
    return guide;
  }
}

function keysNamedBy({ properties, keywords }: Subschema): string[] {
  const allowed = properties.filter((key) => (keywords.properties as ValueObject)[key] !== false);
  return [...allowed, ...((keywords.required ?? []) as string[])];
}

function appliedInPlace(part: Subschema): Subschema[] {
  const branches = part.has('if') ? ['then', 'else'] : [];
  const keywords = ['allOf', 'anyOf', 'oneOf', ...branches, 'dependentSchemas', 'dependencies'];
  return [...Object.values(part.targets), ...keywords.flatMap((keyword) => under(part, keyword))];
}

export function forMember(part: Subschema, key: string): Subschema[] {
  const listed = part.forKey(key);
  if (listed.length > 0) return listed;
  return [...under(part, 'additionalProperties'), ...under(part, 'unevaluatedProperties')].slice(
    0,
    1,
  );
}

export function forItem(part: Subschema, index: number): Subschema[] {
  const [first, rest] = part.itemKeywords;
  const found = under(part, first).at(index) ?? under(part, rest).at(0);
  return found ? [found] : [];
}

function under(part: Subschema, keyword: string): readonly Subschema[] {
  return part.has(keyword) ? part.under(keyword) : [];
}
