import { T } from '../../../generated/simpledata/grammar';
import { asWarning } from '../../core/catalogue';
import type { Token } from '../../core/engine/contract';
import { DataListener } from '../../core/kit/data-listener';
import { Entries, Items } from '../../core/kit/entries';
import { emptyAt, inside } from '../../core/spans';
import type { Value } from '../../core/values';
import { CODES } from './codes';
import { isKnownProfile, reservedWords } from './profiles';

/** The span of a scalar's node is its token, which tells its kind. */
export class SimpledataListener extends DataListener {
  readonly outline = new Entries({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  private readonly reserved = reservedWords(this.settings.profile);
  private array: Items | undefined = undefined;
  private key: Token | undefined = undefined;

  enterDocument(): void {
    const name = this.settings.profile;
    if (name === undefined || isKnownProfile(name)) return;
    const code = asWarning(CODES['reserved-name']);
    this.report({ code, span: emptyAt(this.source.start), variant: 'profile', details: { name } });
  }

  exitName(span: Token): void {
    this.key = span;
    this.array = undefined;
    if (span.type === T.SPACED_NAME) this.fault({ code: CODES['blank-in-name'], span });
    else if (span.type === T.NAME_WITH_PLUS) this.fault({ code: CODES['plus-in-name'], span });
    else if (this.reserved.has(this.slice(span)))
      this.fault({ code: CODES['reserved-name'], span });
  }

  enterArray(opener: Token): void {
    this.array = new Items(opener, this.key);
  }

  exitScalar(span: Token): void {
    this.array?.push(this.read(span), this.placed({ span }));
  }

  exitVariable(key: Token, last: Token): void {
    const { array, outline } = this;
    const value = array ? array.values : this.read(last);
    if (array) array.span.end = last.end;
    const node = array ?? { key, span: last };
    if (this.isSound(key))
      this.putOnce(outline, this.slice(key), value, node, CODES['duplicate-name']);
  }

  private read(token: Token): Value {
    if (token.type === T.INTEGER) return this.readInteger(token);
    if (token.type === T.FLOAT) return this.readFloat(token, CODES['malformed-number']);
    if (token.type === T.STRING || token.type === T.CHARACTER_STRING)
      return this.slice(inside(token));
    return token.type === T.NULL_WORD ? null : token.type === T.TRUE_WORD;
  }
}
