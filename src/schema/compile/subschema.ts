import { childOf } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import {
  entriesOf,
  isScalar,
  isValueObject,
  keysOf,
  objectFrom,
  type Value,
  type ValueObject,
} from '../../core/data/value';
import type { SchemaFile } from '../schema-file';
import { declaredDialectOf, type Dialect } from './dialects';

/** The keywords that hold a subschema or a list of them. */
const HOLDERS = new Set([
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else'],
  ...['prefixItems', 'items', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
]);

/** The keywords that hold subschemas by name. */
const HOLDERS_BY_NAME = new Set([
  ...['properties', 'patternProperties', 'dependentSchemas', 'dependencies'],
  ...['$defs', 'definitions'],
]);

export const REFERENCES = ['$ref', '$dynamicRef'] as const;
export type Reference = (typeof REFERENCES)[number];

/** A whole file, or a part of one that has an `$id`. References inside it count from its address. */
export interface Resource {
  readonly root: Subschema;
  readonly address: string;
  readonly dialect: Dialect;
  readonly dynamicAnchors: Map<string, Subschema>;
}

/** No shorter text can fill the stack of the matcher, so there the caller's stack was full. */
const SHORTEST_OVERFLOWING = 10_000;

/** A text is too long for JavaScript to tell whether it matches. */
export class PatternOverflow extends RangeError {
  constructor(readonly pattern: string) {
    super('The text is too long for the pattern.');
  }
}

let lastId = 0;

/** One place in a schema file. The same data in another place can mean something else. */
export class Subschema {
  readonly id = ++lastId;
  readonly resource: Resource;
  /** Those that count in its dialect. */
  readonly keywords: ValueObject;
  /** Where its references lead, once the schema is compiled. */
  readonly targets: Partial<Record<Reference, Subschema>> = {};
  private readonly children = new Map<string | number, Subschema>();
  private held?: Map<string, readonly Subschema[]>;
  private knownProperties?: readonly string[];
  private readonly patterns = new Map<string, RegExp>();

  constructor(
    readonly file: SchemaFile,
    readonly path: Path,
    readonly value: Value,
    around: Resource | Pick<Resource, 'address' | 'dialect'>,
  ) {
    const dialect = (childOf(value, '$id') && declaredDialectOf(value)) || around.dialect;
    this.keywords = keywordsOf(value, dialect);
    // A file keeps its own name even beside a draft-07 `$ref`, where generators often put it.
    const id = childOf(path.length === 0 ? value : this.keywords, '$id');
    const address = typeof id === 'string' ? addressOf(id, around.address, file.url) : undefined;
    this.resource =
      'root' in around && (address ?? around.address) === around.address
        ? around
        : { root: this, address: address ?? around.address, dialect, dynamicAnchors: new Map() };
  }

  /** The step must exist. */
  child(step: string | number): Subschema {
    let child = this.children.get(step);
    if (child === undefined) {
      const value = childOf(this.value, step) as Value;
      child = new Subschema(this.file, [...this.path, step], value, this.resource);
      this.children.set(step, child);
    }
    return child;
  }

  has(keyword: string): boolean {
    return Object.hasOwn(this.keywords, keyword);
  }

  /** The subschemas that a keyword holds, also where the dialect gives it no meaning. */
  under(keyword: string): readonly Subschema[] {
    const found = (this.held ??= new Map()).get(keyword) ?? this.findUnder(keyword);
    this.held.set(keyword, found);
    return found;
  }

  /** The keys under `properties`. */
  get properties(): readonly string[] {
    return (this.knownProperties ??= keysOf((this.keywords.properties ?? {}) as ValueObject));
  }

  /** Those of `properties` and `patternProperties` that apply to a key. */
  forKey(key: string): Subschema[] {
    const { properties, patternProperties } = this.keywords;
    const found =
      childOf(properties, key) === undefined ? [] : [this.child('properties').child(key)];
    for (const pattern of Object.keys(patternProperties ?? {}))
      if (this.matches(pattern, key)) found.push(this.child('patternProperties').child(pattern));
    return found;
  }

  /** The keywords for the first items, one by one, and for the rest. Draft-07 has other names. */
  get itemKeywords(): [first: string, rest: string] {
    return Array.isArray(this.keywords.items)
      ? ['items', 'additionalItems']
      : ['prefixItems', 'items'];
  }

  /** Throws a `PatternOverflow`. */
  matches(pattern: string, text: string): boolean {
    try {
      return this.regExp(pattern).test(text);
    } catch (error) {
      const isOfText = error instanceof RangeError && text.length >= SHORTEST_OVERFLOWING;
      throw isOfText ? new PatternOverflow(pattern) : error;
    }
  }

  /** Throws a `SyntaxError`. */
  regExp(pattern: string): RegExp {
    let compiled = this.patterns.get(pattern);
    if (compiled === undefined) this.patterns.set(pattern, (compiled = lenientRegExp(pattern)));
    return compiled;
  }

  private findUnder(keyword: string): Subschema[] {
    const held = childOf(this.value, keyword);
    if (held === undefined || !holdsSubschemas(keyword)) return [];
    const holder = this.child(keyword);
    if (Array.isArray(held)) return held.map((_, index) => holder.child(index));
    if (HOLDERS.has(keyword)) return [holder];
    // Under `dependencies`, a list is one of keys.
    const names = isScalar(held) ? [] : keysOf(held).filter((name) => !Array.isArray(held[name]));
    return names.map((name) => holder.child(name));
  }
}

export function holdsSubschemas(keyword: string): boolean {
  return HOLDERS.has(keyword) || HOLDERS_BY_NAME.has(keyword);
}

/** The URL without its fragment, from the first base that it can count from; a URN is none. */
export function addressOf(reference: string, ...bases: string[]): string | undefined {
  const base = bases.find((each) => URL.canParse(reference, each));
  return base && new URL(reference, base).href.split('#')[0];
}

/** The name or the JSON pointer after the `#`. */
export function fragmentOf(reference: string): string {
  const [, ...rest] = reference.split('#');
  try {
    return decodeURIComponent(rest.join('#'));
  } catch {
    return rest.join('#');
  }
}

function keywordsOf(value: Value, dialect: Dialect): ValueObject {
  if (!isValueObject(value)) return {};
  if (dialect.ignoresKeywordsBesideRef && typeof value.$ref === 'string')
    return { $ref: value.$ref };
  return objectFrom(entriesOf(value).filter(([key]) => !dialect.foreignKeywords.includes(key)));
}

/** Many schemas have patterns, such as `[\w\-]+\_`, that JavaScript takes only without the u flag. */
function lenientRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
