import type { Span } from '../text/source';
import { ObjectBuilder, type Value } from './value';

/** An object being read. It remembers where each name was defined. */
export class Scope extends ObjectBuilder {
  private readonly definitions: Span[] = [];
  /** Built at the first duplicate, so that a clean file never pays for it. */
  private placeIndex?: Map<string, Span>;
  private indexedCount = 0;
  /** Names whose value was faulty. They are not in the data, but they are taken. */
  private reserved?: Map<string, Span>;

  define(name: string, place: Span, value: Value): void {
    this.add(name, value);
    this.definitions.push(place);
  }

  reserve(name: string, place: Span): void {
    (this.reserved ??= new Map()).set(name, place);
  }

  /** Where the name was first defined, if it was. */
  placeOf(name: string): Span | undefined {
    if (!this.has(name)) return this.reserved?.get(name);
    const index = (this.placeIndex ??= new Map());
    // Only as far as needed: the first definition is often near the start.
    for (; !index.has(name); this.indexedCount++) {
      index.set(this.keys[this.indexedCount], this.definitions[this.indexedCount]);
    }
    return index.get(name);
  }
}
