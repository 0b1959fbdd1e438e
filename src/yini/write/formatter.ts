import { isSameData } from '../../core/data/access';
import { isError } from '../../core/diagnostics/diagnostic';
import type { Token } from '../../core/engine/contract';
import { tokensOf } from '../../core/engine/vocabulary';
import { lineBreakOf } from '../../core/text/lines';
import { EDIT_CODES, YiniError, withoutErrors } from '../../core/diagnostics/yini-error';
import type { Source, Span } from '../../core/text/source';
import { isComment } from '../places/comments';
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
import { streamStatements } from '../places/read-statements';
import { Gaps, NO_GAP, type Gap, type Remark } from './gaps';
import { Output } from './output';
import { namingRule } from './read-back';
import { Speller } from './speller';
import { DEFAULT_INDENT } from './writer';

export interface FormatOptions extends ReadOptions {
  /** Spaces for each level of sections, lists and objects. The default is 4. */
  readonly indent?: number;
}

/** Lays a document out in the one style. Throws a `YiniError` if it has errors. */
export function formatYini(text: string, options: FormatOptions = {}): string {
  let formatter: Formatter | undefined;
  const { data } = withoutErrors(
    streamStatements(text, options, ({ source }) => {
      const step = ' '.repeat(options.indent ?? DEFAULT_INDENT);
      formatter = new Formatter(
        source,
        editionNamed(options.spec),
        lineBreakIn(source, options),
        step,
      );
      return formatter;
    }),
  );
  const formatted = (formatter as Formatter).finish();
  if (formatted === text) return text;

  const check = readYini(formatted, options);
  const error = check.diagnostics.find(isError);
  if (error === undefined && isSameData(check.data, data)) return formatted;
  const details = { path: 'the layout', code: error?.code ?? '', message: error?.message ?? '' };
  const refusal = new YiniError(EDIT_CODES['would-break'], {
    details,
    variant: error ? undefined : 'data',
  });
  throw namingRule(refusal, formatted, editionNamed(options.spec));
}

/** That of the first line, which a break inside a comment or a string does not end. */
function lineBreakIn(source: Source, { spec }: ReadOptions): string {
  for (const token of tokensOf(editionNamed(spec).grammar, source))
    if (token.type === T.NEWLINE) return source.slice(token);
  return lineBreakOf(source.text);
}

const REST_OF_LINE = /[^\r\n]*/y;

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

/**
 * Prints the tree's tokens in order, each after the comments and disabled lines that precede it in
 * the text. It moves nothing but blanks and commas.
 */
class Formatter {
  private readonly output: Output;
  private readonly gaps: Gaps;
  private readonly indents: string[] = [];
  private isEmpty = true;
  /** Whether the last thing printed closes a command string. */
  private isAfterBlock = false;
  /** The depth of the section at hand. */
  private depth = 0;
  private lineEnd = -1;

  constructor(
    private readonly source: Source,
    private readonly edition: Edition,
    private readonly lineBreak: string,
    private readonly step: string,
  ) {
    this.output = new Output(source.text);
    this.output.copy({ start: 0, end: source.start });
    this.gaps = new Gaps(source, edition);
  }

  /** The new text, once every statement has been given. */
  finish(): string {
    this.printRemarks(this.gaps.before(this.source.text.length).remarks, { depth: 0 }, this.depth);
    if (!this.isEmpty) this.output.write(this.lineBreak);
    return String(this.output);
  }

  take(statement: Statement): void {
    if (statement.kind === 'member')
      return this.member(
        statement,
        { spacing: 'line', depth: this.depth },
        this.edition.meanings.usage.equals,
      );
    const depth = statement.kind === 'header' ? statement.level - 1 : 0;
    const { remarks, breaks } = this.gaps.before(statement.start);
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
    this.output.copy(first);
    this.gaps.skipTo(first.end);
    if (second) this.token(second, { depth });
  }

  private member(member: Member, setting: Setting, separator: string): void {
    const { key, value } = member;
    const { depth } = setting;
    this.token(key, setting);
    const isOldList = isColonList(value);
    const { COLON } = this.edition.spelt;
    const mark = isOldList ? this.source.slice(member.separator) : separator;
    this.token(member.separator, { spacing: mark === COLON ? 'tight' : 'space', depth }, mark);
    this.value(value, { spacing: 'space', depth: isOldList ? depth + 1 : depth });
  }

  private value(value: ValueNode, setting: Setting): void {
    if (value.kind === 'scalar') this.scalar(value, setting);
    else if (value.kind === 'list' && value.inside === undefined)
      this.entries(value, setting, setting.depth);
    else if (value.kind !== 'blank') this.collection(value, setting);
  }

  private scalar({ operands }: ScalarNode, setting: Setting): void {
    this.token(operands[0], setting);
    for (let index = 1; index < operands.length; index++) {
      this.output.write(` ${this.edition.spelt.PLUS}`);
      this.token(operands[index], { depth: setting.depth + 1, opens: true, closes: true });
    }
    this.isAfterBlock = operands[operands.length - 1].type === T.BLOCK_STRING;
  }

  /** It stays on one line or on several, as it was written. On several, its brackets stand apart. */
  private collection(node: CollectionNode, setting: Setting): void {
    const { depth } = setting;
    const inside = node.inside as Span;
    const closer = { start: inside.end, end: node.end };
    const { spreads } = this.edition.meanings.usage[node.kind];
    const isSpread = spreads && this.endOfLineAt(node.start) < closer.start;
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

  /** Offsets are asked for in rising order, so each line is searched once. */
  private endOfLineAt(offset: number): number {
    if (this.lineEnd < offset) {
      REST_OF_LINE.lastIndex = offset;
      REST_OF_LINE.test(this.source.text);
      this.lineEnd = REST_OF_LINE.lastIndex;
    }
    return this.lineEnd;
  }

  private entries({ kind, entries, commas }: CollectionNode, first: Setting, depth: number): void {
    const { usage } = this.edition.meanings;
    const later: Setting = { spacing: 'space', depth };
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      let setting = first;
      if (index > 0) {
        const comma = commas[index - 1];
        if (comma) this.gaps.skipIfNext(comma);
        const leads = comma && this.comma(usage[kind].separator || this.source.slice(comma), depth);
        setting = leads ? { ...later, followsComma: true } : later;
      }
      if (entry.kind === 'member') this.member(entry, setting, usage.colon);
      else this.value(entry, setting);
    }
  }

  /** Says whether the comma had to start a line, since it may not follow a command string. */
  private comma(mark: string, depth: number): boolean {
    const leads = this.isAfterBlock && !Speller.of(this.edition).mayFollowBlock(mark);
    if (leads) this.separate(1, 'tight', depth);
    this.output.write(mark);
    return leads;
  }

  /** With `text`, that is written in the token's place. */
  private token(span: Span, setting: Setting, text?: string): void {
    const gap = this.gaps.before(span.start, setting.followsComma);
    const { spacing = 'space', depth } = setting;
    if (gap === NO_GAP) this.separate(spacing === 'line' ? 1 : 0, spacing, depth);
    else this.printGap(gap, setting);
    if (text === undefined) this.output.copy(span);
    else this.output.write(text);
    this.gaps.skipTo(span.end);
    this.isAfterBlock = false;
  }

  private printGap({ remarks, breaks }: Gap, setting: Setting): void {
    const { spacing = 'space', depth, opens, closes } = setting;
    this.printRemarks(remarks, setting);
    const hasOwnLine = remarks.some(startsLine);
    const most = closes || (opens && !hasOwnLine) ? 1 : 2;
    const least = spacing === 'line' && !hasOwnLine ? 1 : 0;
    this.separate(
      Math.max(Math.min(breaks, most), least),
      remarks.length > 0 ? 'space' : spacing,
      depth,
    );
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
      this.output.copy(token);
      isFirstLine &&= breaks === 0;
    }
  }

  private separate(breaks: number, spacing: Spacing, depth: number): void {
    if (this.isEmpty) this.isEmpty = false;
    else if (breaks > 0) this.startLine(breaks, depth);
    else if (spacing !== 'tight') this.output.write(' ');
  }

  private startLine(breaks: number, depth: number): void {
    this.output.write(this.lineBreak);
    if (breaks > 1) this.output.write(this.lineBreak);
    if (depth > 0) this.output.write((this.indents[depth] ??= this.step.repeat(depth)));
  }

  /** A disabled line or a shebang describes nothing, though a comment may stand on its line. */
  private mayDescribe(remark: Token, breaksAfter: number): boolean {
    return breaksAfter === 0 || (isComment(remark, this.edition) && remark.type !== T.SHEBANG);
  }
}

function startsLine({ breaks }: Remark): boolean {
  return breaks > 0;
}
