import { T } from '../../../../generated/eve/grammar';
import { isInserted, type Token } from '../../../core/engine/contract';
import { isNumeric } from '../../kit/write/admission';
import { Entries, Items } from '../../kit/read/entries';
import { nearest } from '../../../core/text/nearest';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, inside, isBlank } from '../../../core/text/spans';
import { replace } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { withoutMark } from './marks';
import { modifierNamed, MODIFIERS, type Modifier } from './modifiers';
import { ValueListener } from './value-listener';

export interface Statement extends Outline {
  /** With its quotes or its symbol. Its type tells the kind of statement. */
  readonly key: Token;
  readonly modifier: Span | undefined;
}

export class Block extends Entries<Statement> {
  closer: Span = this.span;
}

export class EveListener extends ValueListener {
  override readonly noticedTokens = [T.TRAILING_COMMENT, T.TRAILING_SLASHES];

  private readonly blocks = new Items<Block>({ start: 0, end: this.text.length });
  private readonly trailingComments: Token[] = [];
  private block = new Block(this.blocks.span);
  private modifierSpan: Span | undefined = undefined;
  private key: Token | undefined = undefined;
  private operator: Span = emptyAt(0);

  get data(): Value {
    return this.blocks.values.length > 1 ? this.blocks.values : this.block.object;
  }

  get outline(): Outline {
    return this.blocks.values.length > 1 ? this.blocks : this.block;
  }

  override notice(comment: Token): void {
    if (comment.type === T.TRAILING_SLASHES)
      this.fault({ code: CODES['comment-after-code'], span: comment });
    else if (this.isSound(comment)) this.trailingComments.push(comment);
  }

  enterBlock(opener: Token): void {
    this.block = new Block(opener);
    this.blocks.push(this.block.object, this.block);
    this.isLater ||= this.blocks.values.length > 1;
  }

  /** Recovery asks where the open block began. */
  exitBlock(): void {}

  exitCloser(closer: Token): void {
    this.block.closer = closer;
    this.block.span.end = closer.end;
  }

  exitModifier(span: Token): void {
    const name = this.slice(inside(span));
    this.modifierSpan = span;
    this.modifier = modifierNamed(name) ?? null;
    this.isLater ||= this.modifier?.isLater === true;
    if (this.modifier !== null) return;
    const similar = nearest(
      name,
      MODIFIERS.map((each) => each.name),
    );
    this.fault({
      code: CODES['unknown-modifier'],
      span,
      fix: similar ? replace(span, `{${similar}}`) : undefined,
    });
  }

  exitEvalModifier(span: Token): void {
    this.exitModifier(span);
  }

  exitVariableName(span: Token): void {
    this.key = span;
    if (span.end - span.start === 2)
      this.fault({ code: CODES['malformed-statement'], span, variant: 'name' });
  }

  exitColons(span: Token): void {
    this.operator = span;
    if (isInserted(span) || (isBlank(this.text[span.start - 1]) && isBlank(this.text[span.end])))
      return;
    const [before, after] = [span.start - 1, span.end].map((at) =>
      isBlank(this.text[at]) ? '' : ' ',
    );
    this.fault({
      code: CODES['tight-operator'],
      span,
      fix: replace(span, before + this.slice(span) + after),
    });
  }

  exitEqualsSign(span: Token): void {
    this.exitColons(span);
  }

  exitStatement(first: Token, last: Token): void {
    this.define(this.key ?? first, last);
    // A variable below a modifier that lost it is not also blamed for having none.
    this.modifier = this.key && isInserted(this.key) ? null : undefined;
    this.modifierSpan = this.list = this.key = undefined;
  }

  exitDocument(): void {
    if (this.blocks.values.length === 0 && !this.hasFaults)
      this.report({
        code: CODES['missing-opener'],
        span: emptyAt(this.source.start),
        variant: 'none',
      });
    if (this.isLater) return;
    for (const span of this.trailingComments)
      this.report({ code: CODES['comment-after-code'], span });
  }

  private define(key: Token, last: Token): void {
    const { block, modifier, list } = this;
    let start = this.operator.end;
    while (start < last.start && isBlank(this.text[start])) start++;
    const span = across(emptyAt(start), last);
    let value = this.takeValue();
    const isVariable = key.type === T.STRING;
    this.isLater ||= isVariable && typeof value === 'boolean';
    if (isInserted(key)) return;
    if (modifier && !suits(modifier, value)) this.refuseForModifier(span);

    const name = isVariable ? this.unquoted(key) : withoutMark(this.text, key);
    if (!this.isSound(key)) return;
    if (modifier?.apply) value = modifier.apply(value);
    const node = { key, span, modifier: this.modifierSpan };
    this.putOnce(
      block,
      name,
      typeof value === 'number' ? value + 0 : value,
      list ? Object.assign(list, node) : node,
      CODES['duplicate-name'],
    );
  }
}

function suits({ takes }: Modifier, value: Value): boolean {
  if (takes === 'a string') return typeof value === 'string';
  return takes === 'a list' ? Array.isArray(value) : isNumeric(value);
}
