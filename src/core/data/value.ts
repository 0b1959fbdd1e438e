export type Scalar = string | number | bigint | boolean | null;
export type Value = Scalar | Value[] | ValueObject;
export interface ValueObject {
  [key: string]: Value;
}

/**
 * JavaScript lists integer-like keys first, whatever their order of definition. The true order is
 * remembered here, and only for the rare objects that have a key that starts with a digit.
 */
const keyOrders = new WeakMap<object, string[]>();

const DIGIT_ZERO = 0x30;
const DIGIT_NINE = 0x39;

/** Builds an object key by key, so that it keeps its order and any key is an ordinary own key. */
export class ObjectBuilder {
  readonly object: ValueObject = {};
  /** The keys in the order in which they were added. */
  readonly keys: string[] = [];

  has(key: string): boolean {
    return Object.hasOwn(this.object, key);
  }

  /** A key that is set again keeps its place. */
  set(key: string, value: Value): void {
    if (this.has(key)) this.object[key] = value;
    else this.add(key, value);
  }

  /** Adds a key that the object does not have yet. */
  add(key: string, value: Value): void {
    this.keys.push(key);
    const initial = key.charCodeAt(0);
    if (initial >= DIGIT_ZERO && initial <= DIGIT_NINE) keyOrders.set(this.object, this.keys);
    if (key === '__proto__') {
      // Assignment would set the prototype. Once the key is an own one, assignment is safe.
      const property = { value, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(this.object, key, property);
    } else {
      this.object[key] = value;
    }
  }
}

export function objectFrom(entries: Iterable<readonly [string, Value]>): ValueObject {
  const builder = new ObjectBuilder();
  for (const [key, value] of entries) builder.set(key, value);
  return builder.object;
}

/** The keys of an object in the order of their definition, integer-like ones too. */
export function keysOf(object: object): string[] {
  const keys = Object.keys(object);
  const order = keyOrders.get(object);
  if (order === undefined) return keys;
  const present = new Set(keys);
  return [...new Set([...order.filter((key) => present.has(key)), ...keys])];
}

export function entriesOf(object: ValueObject): [string, Value][] {
  return keysOf(object).map((key) => [key, object[key]]);
}

export function isScalar(value: Value | undefined): value is Scalar | undefined {
  return typeof value !== 'object' || value === null;
}

/** NaN or an infinity, which few formats can hold. */
export function isNonFinite(value: Value): boolean {
  return typeof value === 'number' && !Number.isFinite(value);
}

export function isValueObject(value: Value | undefined): value is ValueObject {
  return !isScalar(value) && !Array.isArray(value);
}
