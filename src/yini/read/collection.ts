import { Scope } from '../../core/data/scope';
import type { Value } from '../../core/data/value';
import type { Fault } from '../../core/diagnostics/fault';
import type { Token } from '../../core/engine/contract';
import { CODES } from '../codes';

/** A list or an object that is being filled (sections 9 and 10). Its methods give the faults they find. */
export class Collection {
  /** The last separator, until an entry follows it. */
  private openSeparator: Token | undefined = undefined;
  /** Whether an entry has come since the opener or the last separator. */
  private hasEntry = false;
  private itemEnd: Token | undefined = undefined;

  constructor(
    readonly outer: Collection | undefined,
    readonly depth: number,
    private readonly entries: Value[] | Scope,
  ) {}

  get value(): Value {
    return this.entries instanceof Scope ? this.entries.object : this.entries;
  }

  /** The last token of the item before the open separator. */
  get separatedItemEnd(): Token | undefined {
    return this.openSeparator && this.itemEnd;
  }

  addItem(value: Value, last: Token): void {
    this.itemEnd = last;
    this.hasEntry = true;
    (this.entries as Value[]).push(value);
  }

  addField(name: string, span: Token, value: Value): Fault | undefined {
    this.hasEntry = true;
    const scope = this.entries as Scope;
    const earlier = scope.placeOf(name);
    if (earlier === undefined) return void scope.define(name, span, value);
    const related = { span: earlier, message: 'already set' };
    return { code: CODES['duplicate-member'], span, details: { name }, related };
  }

  addSeparator(span: Token): Fault | undefined {
    const { hasEntry } = this;
    this.openSeparator = hasEntry ? span : undefined;
    this.hasEntry = false;
    if (hasEntry) return undefined;
    const code = CODES[this.entries instanceof Scope ? 'empty-member' : 'empty-item'];
    return { code, span };
  }

  close(): Fault | undefined {
    const span = this.openSeparator;
    if (this.hasEntry || span === undefined) return undefined;
    const kind = this.entries instanceof Scope ? 'object' : 'list';
    return { code: CODES[`trailing-comma-in-${kind}`], span };
  }
}
