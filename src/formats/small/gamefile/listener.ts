import { T } from '../../../../generated/gamefile/grammar';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, inside, isBlank, trimmed } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';

const DUPLICATE = CODES['duplicate-name'];

export class GamefileListener extends DataListener {
  readonly outline = new Entries<Entries>({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  /** Under a faulty or repeated main key, entries are still checked, but go nowhere. */
  private group: Entries | undefined = undefined;
  private isNamed = false;
  private key: Span = emptyAt(0);
  private pairKey: Token | undefined = undefined;
  private collection: Items | Entries | undefined = undefined;

  enterParagraph(): void {
    this.group = undefined;
    this.isNamed = false;
  }

  exitMainKey(key: Token): void {
    if (this.isNamed) this.fault({ code: CODES['missing-empty-line'], span: key });
    this.isNamed = true;
    const group = (this.group = new Entries(key, key));
    this.putOnce(this.outline, this.slice(key), group.object, group, DUPLICATE);
  }

  enterEntry(keyAndEquals: Token): void {
    const span = (this.key = trimmed(this.text, inside(keyAndEquals, 0, 1)));
    if (this.group === undefined)
      this.fault({ code: CODES['entry-outside-group'], span: keyAndEquals });
    else if (span.start === span.end)
      this.fault({ code: CODES['missing-key'], span: keyAndEquals });
    this.group ??= new Entries(span);
  }

  exitScalar(first: Token, last: Token): void {
    const isEmpty = last.type === T.KEY;
    const span = isEmpty ? emptyAt(first.start) : first;
    this.define(isEmpty ? '' : this.read(first), { key: this.key, span });
  }

  enterItemList(opener: Token): void {
    this.collection = new Items(opener, this.key);
  }

  enterDictionary(opener: Token): void {
    this.collection = new Entries(opener, this.key);
  }

  exitPairKey(key: Token): void {
    this.pairKey = key;
  }

  exitItem(first: Token, last: Token): void {
    const { collection } = this;
    const span = across(first, last);
    const value = first.end === last.end ? this.read(first) : this.slice(span);
    if (collection instanceof Items) return collection.push(value, this.placed({ span }));
    const key = this.pairKey as Token;
    const name = this.read(key) as string;
    if (collection && this.isSound(key))
      this.putOnce(collection, name, value, { key, span }, DUPLICATE);
  }

  exitItemList(_opener: Token, last: Token): void {
    this.defineCollection((this.collection as Items).values, last);
  }

  exitDictionary(_opener: Token, last: Token): void {
    this.defineCollection((this.collection as Entries).object, last);
  }

  /** The closer is still to come. It is the next character that is no blank. */
  private defineCollection(value: Value, last: Token): void {
    const node = this.collection as Items | Entries;
    let closer = last.end;
    while (isBlank(this.text[closer])) closer++;
    node.span.end = closer + 1;
    this.define(value, node);
  }

  private define(value: Value, node: Outline): void {
    const { key } = this;
    const group = this.group as Entries;
    if (!this.isSound(key)) return;
    this.putOnce(group, this.slice(key), value, node, DUPLICATE);
    group.span.end = node.span.end;
  }

  private read(token: Token): Value {
    if (token.type === T.INTEGER) return this.readInteger(token);
    if (token.type === T.FLOAT) return this.readFloat(token, CODES['number-out-of-range']);
    return this.slice(token.type === T.STRING ? inside(token) : token);
  }
}
