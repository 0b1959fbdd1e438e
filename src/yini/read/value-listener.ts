import { Scope } from '../../core/data/scope';
import type { Value } from '../../core/data/value';
import { LimitExceeded } from '../../core/diagnostics/fault';
import type { Token } from '../../core/engine/contract';
import { remove, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { keyOf } from './hex-members';
import { LiteralListener } from './literal-listener';

/** A list or an object that is being filled. */
class Collection {
  /** The last comma, until an entry follows it. */
  openComma: Token | undefined = undefined;
  /** Whether an entry has come since the opener or the last comma. */
  hasEntry = false;

  constructor(
    readonly outer: Collection | undefined,
    readonly depth: number,
    readonly entries: Value[] | Scope,
  ) {}
}

/** The part of the listener that reads objects and lists (sections 9 and 10). */
export class ValueListener extends LiteralListener {
  private collection: Collection | undefined = undefined;

  enterInlineList(opener: Token): void {
    this.openCollection(opener, []);
  }

  exitItem(): void {
    (this.addEntry() as Value[]).push(this.value as Value);
  }

  exitInlineList(_opener: Token, _closer: Token): void {
    this.value = this.closeCollection() as Value[];
  }

  enterColonList(colon: Token): void {
    this.enterInlineList(colon);
  }

  exitColonList(colon: Token, last: Token): void {
    this.exitInlineList(colon, last);
  }

  enterInlineObject(opener: Token): void {
    this.openCollection(opener, new Scope());
  }

  exitEqualsInObject(equals: Token): void {
    const { text } = this;
    const start = text[equals.start - 1] === ' ' ? equals.start - 1 : equals.start;
    // The space keeps a member named hex from running into its value.
    const colon = this.edition.spelt.COLON + (text[equals.end] === ' ' ? '' : ' ');
    const fix = replace({ start, end: equals.end }, colon);
    this.report({ code: CODES['equals-in-object'], span: equals, fix });
  }

  /** Returns whether the member is now in its object. */
  exitObjectMember(first: Token): boolean {
    const scope = this.addEntry() as Scope;
    const span = keyOf(first, this.lookahead);
    const name = this.readName(span);
    const earlier = scope.placeOf(name);
    if (earlier === undefined) {
      scope.define(name, span, this.value as Value);
      return true;
    }
    const related = { span: earlier, message: 'already set' };
    this.report({ code: CODES['duplicate-member'], span, details: { name }, related });
    return false;
  }

  exitInlineObject(_opener: Token, _closer: Token): void {
    this.value = (this.closeCollection() as Scope).object;
  }

  exitComma(comma: Token): void {
    const collection = this.collection as Collection;
    collection.openComma = collection.hasEntry ? comma : undefined;
    if (!collection.hasEntry) {
      const code = CODES[Array.isArray(collection.entries) ? 'empty-item' : 'empty-member'];
      this.judge({ code, span: comma, fix: remove(comma) });
    }
    collection.hasEntry = false;
  }

  protected addEntry(): Collection['entries'] {
    const collection = this.collection as Collection;
    collection.hasEntry = true;
    return collection.entries;
  }

  private openCollection(opener: Token, entries: Collection['entries']): void {
    const depth = (this.collection?.depth ?? 0) + 1;
    if (depth > this.limits.depth)
      throw new LimitExceeded('nesting-depth', this.limits.depth, opener);
    this.collection = new Collection(this.collection, depth, entries);
  }

  private closeCollection(): Collection['entries'] {
    const { outer, entries, hasEntry, openComma } = this.collection as Collection;
    if (!hasEntry && openComma !== undefined) {
      const code =
        CODES[Array.isArray(entries) ? 'trailing-comma-in-list' : 'trailing-comma-in-object'];
      this.report({ code, span: openComma, fix: remove(openComma) });
    }
    this.collection = outer;
    return entries;
  }
}
