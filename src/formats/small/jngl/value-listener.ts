import { T } from '../../../../generated/jngl/grammar';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { splitLines } from '../../../core/text/lines';
import type { Span } from '../../../core/text/source';
import { across, inside, trimmed } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { unescaped } from './escapes';
import { scalarFault } from './faults';
import { JnglList, JnglObject, type Collection, type Node } from './nodes';

/** Reads what stands on one line or between brackets. A finished value is left in `value` and `node`. */
export abstract class ValueListener extends DataListener {
  protected value: Value = null;
  protected node: Node | undefined = undefined;
  /** The lists and objects open, of either style. */
  protected depth = 0;
  /** Keys whose values are still to come. */
  protected readonly keys: Token[] = [];

  private readonly brackets: Collection[] = [];
  private isAfterComma = false;

  exitScalar(span: Token): void {
    this.value = this.read(span);
    this.node = { span };
  }

  /** 5.3 */
  exitText(pipe: Token, last: Token): void {
    let text = '';
    let emptyLines = 0;
    for (const line of last.type === T.TEXT_LINES ? splitLines(this.slice(last)) : []) {
      const { start, end } = trimmed(line, { start: 0, end: line.length });
      if (start < end)
        text += (text === '' ? '' : '\n'.repeat(emptyLines) || ' ') + line.slice(start, end);
      emptyLines = start < end ? 0 : emptyLines + 1;
    }
    this.value = text;
    this.node = { span: across(pipe, last) };
  }

  exitKey(key: Token): void {
    this.keys.push(key);
  }

  exitSpacedKey(key: Token): void {
    this.keys.push(key);
  }

  enterBracketedList(opener: Token): void {
    this.open(new JnglList(opener));
  }

  enterBracketedObject(opener: Token): void {
    this.open(new JnglObject(opener));
  }

  exitElement(): void {
    (this.brackets[this.brackets.length - 1] as JnglList).push(
      this.value,
      this.placed(this.node as Node),
    );
    this.isAfterComma = false;
  }

  exitPair(): void {
    this.define(
      this.brackets[this.brackets.length - 1] as JnglObject,
      this.keys.pop() as Token,
      this.value,
      this.node as Node,
    );
    this.isAfterComma = false;
  }

  enterComma(span: Token): void {
    if (this.isAfterComma)
      this.fault({ code: CODES['malformed-brackets'], span, variant: 'doubled' });
    else (this.node as Node).comma = span;
    this.isAfterComma = true;
  }

  exitBracketedList(_opener: Token, closer: Token): void {
    const collection = this.brackets.pop() as Collection;
    this.depth--;
    collection.span.end = closer.end;
    this.value = dataOf(collection);
    this.node = collection;
  }

  exitBracketedObject(opener: Token, closer: Token): void {
    this.exitBracketedList(opener, closer);
  }

  protected define(object: JnglObject, token: Token, value: Value, node: Node): void {
    const key = token.type === T.KEY || token.type === T.BAD_KEY ? inside(token, 0, 1) : token;
    if (token.type === T.BAD_KEY) return this.fault({ code: CODES['malformed-key'], span: key });
    if (key.start === key.end) return;
    const name = this.unquoted(key);
    node.key = key;
    this.putOnce(object, name, value, node, CODES['duplicate-key']);
  }

  private open(collection: Collection): void {
    collection.isBracketed = true;
    this.brackets.push(collection);
    this.checkDepth(++this.depth, { ...collection.span });
  }

  private read(token: Token): Value {
    switch (token.type) {
      case T.DOUBLE_STRING:
      case T.SINGLE_STRING:
        return this.unquoted(token);
      case T.INTEGER:
        return this.readInteger(token);
      case T.FLOAT:
        return this.readFloat(token, CODES['malformed-number']);
      case T.TRUE_WORD:
      case T.FALSE_WORD:
        return token.type === T.TRUE_WORD;
      case T.NULL_WORD:
        return null;
      default:
        return this.refuseScalar(token);
    }
  }

  protected refuseScalar(token: Token): null {
    this.fault(scalarFault(token, this.source));
    return null;
  }

  private unquoted(span: Span): string {
    const quote = this.text[span.start];
    if (quote !== '"' && quote !== "'") return this.slice(span);
    const text = this.slice(inside(span));
    return quote === "'" ? text.replaceAll("''", "'") : unescaped(text);
  }
}

export function dataOf(collection: Collection): Value {
  return collection instanceof JnglList ? collection.values : collection.object;
}
