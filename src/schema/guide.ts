import type Ajv from 'ajv';
import type { AnySchema, AnySchemaObject, ValidateFunction } from 'ajv';
import { isSameData } from '../core/data/access';
import type { Path } from '../core/data/path';
import { keysOf, type Value } from '../core/data/value';
import { originalAt } from './exact-values';

/** A subschema, and the address that its references count from. */
interface Part {
  readonly schema: AnySchemaObject;
  readonly base: string;
}

/** What a schema says of one place in the data, over all the forms that it allows there. */
export class Guide {
  private readonly parts: readonly Part[];

  constructor(
    private readonly ajv: Ajv,
    from: ValidateFunction | readonly Part[],
  ) {
    const found = new Map<AnySchemaObject, Part>();
    for (const part of typeof from === 'function' ? partsOf(from) : from) this.gather(part, found);
    this.parts = [...found.values()];
  }

  at(path: Path): Guide {
    return path.reduce<Guide>((guide, step) => guide.child(step), this);
  }

  get keys(): string[] {
    const keys = this.parts.flatMap(({ schema: { properties = {}, required = [] } }) => [
      ...keysOf(properties).filter((key) => properties[key] !== false),
      ...required,
    ]);
    return [...new Set(keys)];
  }

  get requiredKeys(): string[] {
    return this.all('required').flat() as string[];
  }

  get types(): string[] {
    return [...new Set(this.all('type').flat() as string[])];
  }

  get description(): string | undefined {
    return [...this.all('description'), ...this.all('title')].at(0) as string | undefined;
  }

  /** The values that it lists; without a list, those that its types and its default suggest. */
  get values(): Value[] {
    const listed = [...(this.all('enum') as Value[][]).flat(), ...this.all('const')];
    const booleans = this.types.includes('boolean') ? [true, false] : [];
    const nulls = this.types.includes('null') ? [null] : [];
    const isOneList = this.parts.length === 1 && listed.length > 0;
    return (isOneList ? listed : [...listed, ...booleans, ...nulls, ...this.all('default')]).filter(
      (value, index, all) => all.findIndex((other) => isSameData(other, value)) === index,
    );
  }

  private all(keyword: string): Value[] {
    return this.parts.flatMap(({ schema }) =>
      keyword in schema ? [originalAt(schema, keyword)] : [],
    );
  }

  private child(step: string | number): Guide {
    const parts = this.parts.flatMap(({ schema, base }) =>
      this.within(
        base,
        typeof step === 'number' ? forItem(schema, step) : this.forKey(schema, step),
      ),
    );
    return new Guide(this.ajv, parts);
  }

  private forKey(schema: AnySchemaObject, key: string): AnySchema[] {
    const { properties = {}, patternProperties = {} } = schema;
    const patterns = Object.keys(patternProperties).filter((pattern) =>
      this.ajv.opts.code.regExp(pattern, 'u').test(key),
    );
    const named = Object.hasOwn(properties, key) ? [properties[key]] : [];
    const matched = [...named, ...patterns.map((pattern) => patternProperties[pattern])];
    return matched.length > 0
      ? matched
      : [schema.additionalProperties ?? schema.unevaluatedProperties];
  }

  /** Adds a part, and those that it applies to the same value. */
  private gather(part: Part, found: Map<AnySchemaObject, Part>): void {
    const { schema, base } = part;
    if (found.has(schema)) return;
    found.set(schema, part);
    const { $ref, allOf = [], anyOf = [], oneOf = [], dependentSchemas = {} } = schema;
    const targets = $ref === undefined ? [] : this.partsAt(this.resolve(base, $ref));
    const inPlace = [
      allOf,
      anyOf,
      oneOf,
      schema.then,
      schema.else,
      Object.values(dependentSchemas),
    ];
    for (const each of [...targets, ...this.within(base, inPlace.flat())]) this.gather(each, found);
  }

  private partsAt(address: string): Part[] {
    try {
      return partsOf(this.ajv.getSchema(address));
    } catch {
      // All that a check needs has compiled, so this is a broken part that nothing uses.
      return [];
    }
  }

  private within(base: string, schemas: readonly (AnySchema | undefined)[]): Part[] {
    return schemas
      .filter((schema) => typeof schema === 'object')
      .map((schema) => ({ schema, base: schema.$id ? this.resolve(base, schema.$id) : base }));
  }

  private resolve(base: string, reference: string): string {
    return this.ajv.opts.uriResolver.resolve(base, reference);
  }
}

function partsOf(validate?: Pick<ValidateFunction, 'schema' | 'schemaEnv'>): Part[] {
  if (typeof validate?.schema !== 'object') return [];
  return [{ schema: validate.schema, base: validate.schemaEnv.baseId }];
}

function forItem(schema: AnySchemaObject, index: number): AnySchema[] {
  const { items, prefixItems, additionalItems } = schema;
  if (Array.isArray(items)) return [items[index] ?? additionalItems];
  return [prefixItems?.[index] ?? items];
}
