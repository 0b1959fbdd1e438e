import { isSameData } from '../../core/data/access';
import { isError } from '../../core/diagnostics/diagnostic';
import type { Token } from '../../core/engine/contract';
import { tokensOf } from '../../core/engine/vocabulary';
import { lineBreakOf } from '../../core/text/lines';
import { EDIT_CODES, YiniError, withoutErrors } from '../../core/diagnostics/yini-error';
import type { Source, Span } from '../../core/text/source';
import { isComment, isRemark } from '../places/comments';
import type { ReadOptions } from '../options';
import { readYini } from '../reader';
import { editionNamed, T, type Edition } from '../edition';
import {
  isColonList,
  type CollectionNode,
  type Member,
  type ScalarNode,
  type Statement,
  type ValueNode,
} from '../places/statements';
import { readStatements } from '../places/statement-listener';
import { Speller } from './speller';
import { DEFAULT_INDENT } from './writer';

export interface FormatOptions extends ReadOptions {
  /** Spaces for each level of sections, lists and objects. The default is 4. */
  readonly indent?: number;
}

/** Lays a document out in the one style. Throws a `YiniError` if it has errors. */
export function formatYini(text: string, options: FormatOptions = {}): string {
  const { data, source, statements } = withoutErrors(readStatements(text, options));
  const formatted = new Formatter(
    source,
    editionNamed(options.spec),
    lineBreakIn(source, options),
    ' '.repeat(options.indent ?? DEFAULT_INDENT),
  ).print(statements);

  const check = readYini(formatted, options);
  const error = check.diagnostics.find(isError);
  if (error === undefined && isSameData(check.data, data)) return formatted;
  const details = { path: 'the layout', code: error?.code ?? '', message: error?.message ?? '' };
  throw new YiniError(EDIT_CODES['would-break'], { details, variant: error ? undefined : 'data' });
}

/** That of the first line, which a break inside a comment or a string does not end. */
function lineBreakIn(source: Source, { spec }: ReadOptions): string {
  for (const token of tokensOf(editionNamed(spec).grammar, source))
    if (token.type === T.NEWLINE) return source.slice(token);
  return lineBreakOf(source.text);
}

/** How the next token is set off from the one before, unless a line break stands between them. */
type Spacing = 'tight' | 'space' | 'line';

/** What is wanted of the lines before a token. */
interface Setting {
  readonly spacing?: Spacing;
  /** The indentation of the token, if it starts a line, and of comments on the lines above it. */
  readonly depth: number;
  readonly commentDepth?: number;
  /** Whether an empty line may stand before the first comment, and before the token. */
  readonly opens?: boolean;
  readonly closes?: boolean;
  /** Whether its comma starts the line, and so has used up the line breaks before that comma. */
  readonly followsComma?: boolean;
}

/** A comment or disabled line, and the number of line breaks before it. */
interface Remark {
  readonly token: Token;
  readonly breaks: number;
}

/**
 * Prints the tree's tokens in order, each after the comments and disabled lines that precede it in
 * the text. It moves nothing but blanks and commas.
 */
class Formatter {
  private readonly parts: string[] = [];
  private readonly tokens: Iterator<Token>;
  private upcoming: Token | undefined;
  private isEmpty = true;
  /** Whether the last thing printed closes a command string. */
  private isAfterBlock = false;
  /** The depth of the section at hand. */
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly edition: Edition,
    private readonly lineBreak: string,
    private readonly step: string,
  ) {
    this.tokens = tokensOf(edition.grammar, source)[Symbol.iterator]();
    this.upcoming = this.tokens.next().value;
  }

  print(statements: readonly Statement[]): string {
    for (const statement of statements) this.statement(statement);
    const { text, start } = this.source;
    this.printRemarks(this.remarksBefore(text.length).remarks, { depth: 0 }, this.depth);
    return text.slice(0, start) + this.parts.join('') + (this.isEmpty ? '' : this.lineBreak);
  }

  private statement(statement: Statement): void {
    if (statement.kind === 'member')
      return this.member(
        statement,
        { spacing: 'line', depth: this.depth },
        ` ${this.edition.spelt.EQUALS}`,
      );
    const depth = statement.kind === 'header' ? statement.level - 1 : 0;
    const { remarks, breaks } = this.remarksBefore(statement.start);
    const spaced = [...remarks, { token: undefined, breaks }];
    // An empty line goes above a header, and above the comments that describe it.
    let own = remarks.length;
    if (statement.kind === 'header') {
      // Up to the first line break, remarks trail the statement before.
      const firstBreak = spaced.findIndex((remark) => remark.breaks > 0);
      const top = this.isEmpty ? 0 : firstBreak < 0 ? remarks.length : firstBreak;
      while (
        own > top &&
        spaced[own].breaks < 2 &&
        this.mayDescribe(remarks[own - 1].token, spaced[own].breaks)
      )
        own--;
      spaced[own] = { ...spaced[own], breaks: 2 };
    }
    this.printRemarks(remarks.slice(0, own), { depth }, this.depth);
    this.printRemarks(spaced.slice(own, -1) as Remark[], { depth });
    this.separate(spaced[remarks.length].breaks, 'space', depth);
    this.depth = depth;

    const [first, second] =
      statement.kind === 'header' ? [statement.markers, statement.key] : statement.words;
    this.parts.push(this.source.slice(first));
    if (second) this.token(second, { depth });
  }

  private member(member: Member, setting: Setting, separator: string): void {
    const { key, value } = member;
    const { depth } = setting;
    this.token(key, setting);
    const isOldList = isColonList(value);
    const mark = isOldList ? this.edition.spelt.COLON : separator;
    this.token(
      member.separator,
      { spacing: mark[0] === ' ' ? 'space' : 'tight', depth },
      mark.trim(),
    );
    this.value(value, { spacing: 'space', depth: isOldList ? depth + 1 : depth });
  }

  private value(value: ValueNode, setting: Setting): void {
    if (value.kind === 'scalar') this.scalar(value, setting);
    else if (value.kind === 'list' && value.inside === undefined)
      this.entries(value, setting, setting.depth);
    else if (value.kind !== 'blank') this.collection(value, setting);
  }

  private scalar({ operands }: ScalarNode, setting: Setting): void {
    operands.forEach((operand, index) => {
      if (index > 0) this.parts.push(` ${this.edition.spelt.PLUS}`);
      const joined = {
        spacing: 'space',
        depth: setting.depth + 1,
        opens: true,
        closes: true,
      } as const;
      this.token(operand, index === 0 ? setting : joined);
      this.isAfterBlock = operand.type === T.BLOCK_STRING;
    });
  }

  /** It stays on one line or on several, as it was written. On several, its brackets stand apart. */
  private collection(node: CollectionNode, setting: Setting): void {
    const { depth } = setting;
    const inside = node.inside as Span;
    const closer = { start: inside.end, end: node.end };
    const isSpread =
      this.source.lineNumberAt(node.start) !== this.source.lineNumberAt(closer.start);
    const isPadded = node.kind === 'object' && node.entries.length > 0;
    const spacing = isSpread ? 'line' : isPadded ? 'space' : 'tight';
    this.token({ start: node.start, end: inside.start }, setting);
    this.entries(node, { spacing, depth: depth + 1, opens: true }, depth + 1);
    this.token(closer, {
      spacing,
      depth,
      commentDepth: depth + 1,
      opens: node.entries.length === 0,
      closes: true,
    });
  }

  private entries({ entries }: CollectionNode, first: Setting, depth: number): void {
    entries.forEach((entry, index) => {
      const previous = entries[index - 1];
      const leads = previous !== undefined && this.comma(depth);
      const setting: Setting = previous ? { spacing: 'space', depth, followsComma: leads } : first;
      if (entry.kind === 'member') this.member(entry, setting, this.edition.spelt.COLON);
      else this.value(entry, setting);
    });
  }

  /** Says whether the comma had to start a line, since it may not follow a command string. */
  private comma(depth: number): boolean {
    const { COMMA } = this.edition.spelt;
    const leads = this.isAfterBlock && !Speller.of(this.edition).mayFollowBlock(COMMA);
    if (leads) this.separate(1, 'tight', depth);
    this.parts.push(COMMA);
    return leads;
  }

  private token(span: Span, setting: Setting, text = this.source.slice(span)): void {
    const { spacing = 'space', depth, opens, closes } = setting;
    const { remarks, breaks } = this.remarksBefore(span.start, setting.followsComma);
    this.isAfterBlock = false;
    this.printRemarks(remarks, setting);
    const most = closes || (opens && remarks.every((remark) => remark.breaks === 0)) ? 1 : 2;
    const hasOwnLine = remarks.some((remark) => remark.breaks > 0) || this.isEmpty;
    const least = spacing === 'line' && !hasOwnLine ? 1 : 0;
    this.separate(
      Math.max(Math.min(breaks, most), least),
      remarks.length > 0 ? 'space' : spacing,
      depth,
    );
    this.parts.push(text);
  }

  /** Remarks that follow a line without an empty one between stay at that line's depth, if given. */
  private printRemarks(
    remarks: readonly Remark[],
    { depth, commentDepth = depth, opens }: Setting,
    ownDepth?: number,
  ): void {
    let isFirstLine = true;
    let at = ownDepth ?? commentDepth;
    for (const { token, breaks } of remarks) {
      if (breaks > 1 && isComment(token, this.edition)) at = commentDepth;
      this.separate(opens && isFirstLine ? Math.min(breaks, 1) : breaks, 'space', at);
      this.parts.push(this.source.slice(token));
      isFirstLine &&= breaks === 0;
    }
  }

  private separate(breaks: number, spacing: Spacing, depth: number): void {
    if (this.isEmpty) this.isEmpty = false;
    else if (breaks > 0)
      this.parts.push(this.lineBreak.repeat(Math.min(breaks, 2)), this.step.repeat(depth));
    else if (spacing !== 'tight') this.parts.push(' ');
  }

  /** Reads on to an offset. Commas and plus signs are passed over, as the printer writes its own. */
  private remarksBefore(
    offset: number,
    followsComma = false,
  ): { remarks: Remark[]; breaks: number } {
    const remarks: Remark[] = [];
    let breaks = 0;
    for (
      let token = this.upcoming;
      token && token.end <= offset;
      token = this.upcoming = this.tokens.next().value
    ) {
      if (token.type === T.NEWLINE) breaks++;
      else if (token.type === T.COMMA)
        breaks = followsComma && remarks.length === 0 ? 0 : Math.min(breaks, 1);
      else if (isRemark(token, this.edition)) {
        remarks.push({ token, breaks });
        breaks = 0;
      }
    }
    return { remarks, breaks };
  }

  /** A disabled line or a shebang describes nothing, though a comment may stand on its line. */
  private mayDescribe(remark: Token, breaksAfter: number): boolean {
    return breaksAfter === 0 || (isComment(remark, this.edition) && remark.type !== T.SHEBANG);
  }
}
