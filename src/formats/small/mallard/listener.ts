import { T } from '../../../../generated/mallard/grammar';
import { WORDS } from '../../../../generated/mallard/meanings';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';

export interface Definition extends Outline {
  /** The token type of its type word. */
  readonly type: number;
}

export class MallardListener extends DataListener {
  readonly outline = new Entries<Definition>({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  private type = 0;
  private key: Token | undefined = undefined;

  enterDefinition(first: Token): void {
    this.type = first.type;
  }

  exitKey(key: Token): void {
    this.key = key;
  }

  exitWholeNumber(token: Token): void {
    this.define(token, this.readInteger(token));
  }

  exitNumber(token: Token): void {
    const isWhole = token.type === T.INTEGER;
    this.define(
      token,
      isWhole ? this.readInteger(token) : this.readFloat(token, CODES['malformed-decimal']),
    );
  }

  exitTruth(token: Token): void {
    this.define(token, WORDS.TRUE_SPELLING.includes(this.slice(token)));
  }

  /** The closing quote is the first character of the token after this rule. */
  exitText({ start }: Token, { end }: Token): void {
    this.define({ start, end: end + 1 }, this.text.slice(start + 1, end));
  }

  private define(span: Span, value: Value): void {
    const key = this.key as Token;
    const node = { key, span, type: this.type };
    if (this.isSound(key))
      this.putOnce(this.outline, this.slice(key), value, node, CODES['duplicate-key']);
  }
}
