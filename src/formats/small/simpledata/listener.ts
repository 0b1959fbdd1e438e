import { T } from '../../../../generated/simpledata/grammar';
import { asWarning } from '../../../core/diagnostics/catalogue';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries, Items } from '../../kit/read/entries';
import { emptyAt, inside } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { isKnownProfile, reservedWords } from './profiles';

/** The rule of section 2 that a name breaks, by the type of its token. */
export function faultOfName(
  type: number | undefined,
  name: string,
  reserved: ReadonlySet<string>,
): keyof typeof CODES | undefined {
  if (type === T.SPACED_NAME) return 'blank-in-name';
  if (type === T.NAME_WITH_PLUS) return 'plus-in-name';
  return reserved.has(name) ? 'reserved-name' : undefined;
}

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
    const broken = faultOfName(span.type, this.slice(span), this.reserved);
    if (broken) this.fault({ code: CODES[broken], span });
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
