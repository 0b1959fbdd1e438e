// How a document's author writes, so that new entries can look like their neighbours.
import type { Token } from '../../core/engine/contract';
import { indentAt } from '../../core/text/lines';
import type { Source } from '../../core/text/source';
import { MOST_MARKERS } from '../../core/limits';
import { markersIn } from '../read/markers';
import type { LogicalLines } from '../places/logical-lines';
import { editionNamed, T, type Edition } from '../edition';
import type { Spec } from '../options';
import { isColonList, type Header, type Member, type Statement } from '../places/statements';
import { Speller } from '../write/speller';
import { DEFAULT_INDENT, type Style } from '../write/writer';

/** How many neighbours are looked at to see whether they are aligned. */
export const NEIGHBOURS = 8;

export class Habits {
  private readonly edition: Edition;
  private readonly headers: Header[];

  constructor(
    private readonly source: Source,
    private readonly spec: Spec | undefined,
    private readonly statements: readonly Statement[],
    private readonly lines: LogicalLines,
  ) {
    this.edition = editionNamed(spec);
    this.headers = statements.filter((statement) => statement.kind === 'header');
  }

  /** The style of the statements nearest before an offset, or failing those, of any. */
  styleAt(offset: number): Style {
    const earlier = this.statements.filter(({ start }) => start <= offset).reverse();
    const nearby = [...earlier, ...this.statements.slice(earlier.length)];
    const members = nearby.filter((statement) => statement.kind === 'member');
    const header = nearby.find((statement) => statement.kind === 'header');
    const { equals } = this.edition.meanings.usage;
    return {
      spec: this.spec,
      step: this.step(members),
      sectionStep: this.extraIndent(
        (a, b) => a.kind === 'header' && b.kind === 'header' && b.level === a.level + 1,
        this.headers,
      ),
      memberIndent: this.extraIndent(
        (a, b) => a.kind === 'header' && b.kind === 'member',
        this.statements,
      ),
      markers: (level) => this.markers(level, header),
      equals:
        members[0] &&
        members[0].key.end === members[0].separator.start &&
        this.spaceAfter(members[0]) === ''
          ? equals
          : Speller.of(this.edition).separator(equals),
      quote: this.quote(members),
      isCompact: this.isCompact(header),
    };
  }

  /** The indentation of the last header of a level. */
  headerIndent(level: number): string | undefined {
    const header = this.headers.findLast((other) => other.level === level);
    return header && indentAt(this.source, header.start);
  }

  /** A name and its separator, spaced and aligned like the last of its neighbours. */
  lead(name: string, neighbours: readonly Member[], fallback: string): string {
    const separator = fallback.trim();
    const near = neighbours.slice(-NEIGHBOURS).filter(({ value }) => !isColonList(value));
    const last = near.at(-1);
    if (last === undefined) return name + fallback;
    const padded = (
      text: string,
      space: (member: Member) => string,
      end: (member: Member) => number,
    ): string => {
      const width = end(last) - last.start;
      const isAligned = near.some(
        (member) => space(member).length > 1 && end(member) - member.start === width,
      );
      return isAligned && !space(last).includes('\t')
        ? `${text} `.padEnd(width)
        : text + space(last).slice(0, 1);
    };
    const named = padded(
      name,
      (member) => this.spaceBefore(member),
      (member) => member.separator.start,
    );
    const mark =
      separator === this.edition.spelt.COLON ? this.source.slice(last.separator) : separator;
    return padded(
      named + mark,
      (member) => this.spaceAfter(member),
      (member) => member.value.start,
    );
  }

  private spaceBefore({ key, separator }: Member): string {
    return blanksOnly(this.source.text.slice(key.end, separator.start));
  }

  private spaceAfter(member: Member): string {
    const { separator, value } = member;
    if (value.kind === 'blank') return this.spaceBefore(member).slice(0, 1);
    return blanksOnly(this.source.text.slice(separator.end, value.start));
  }

  private markers(level: number, model: Header | undefined): string {
    const like = this.headers.findLast((header) => header.level === level) ?? model;
    const marker = like
      ? markersIn(this.source.slice(like.markers), this.edition)[0]
      : this.edition.spelt.MARKER;
    const isNumbered = like?.markers.type === T.NUMBERED_MARKER && like.level <= MOST_MARKERS;
    return isNumbered ? `${marker}${level}` : Speller.of(this.edition).level(level, marker);
  }

  private isCompact(header: Header | undefined): boolean {
    const model = header === this.headers[0] ? this.headers[1] : header;
    const above =
      model && this.lines.before({ start: this.lines.startWithComments(model.start), end: 0 });
    return above !== undefined && above.kind !== 'blank';
  }

  private quote(members: readonly Member[]): string | undefined {
    const token = members.map(quoteModelOf).find(Boolean);
    return token && this.edition.forms[token.type]?.delimitersOf(this.source.slice(token)).quote;
  }

  /** As the nearest list or object over several lines has it. */
  private step(members: readonly Member[]): string {
    const model = members.find((member) => stepOf(member, this.source));
    return model ? stepOf(model, this.source) : ' '.repeat(DEFAULT_INDENT);
  }

  /** How much deeper the second of two statements in a row stands, for the first such pair. */
  private extraIndent(
    isPair: (a: Statement, b: Statement) => boolean,
    statements: readonly Statement[],
  ): string {
    const index = statements.findIndex(
      (statement, at) => at > 0 && isPair(statements[at - 1], statement),
    );
    if (index < 0) return '';
    const [outer, inner] = [index - 1, index].map((at) =>
      indentAt(this.source, statements[at].start),
    );
    return inner.slice(outer.length);
  }
}

/** The raw string that a member's value starts with, whose quote new strings copy. */
export function quoteModelOf({ value }: Member): Token | undefined {
  const token = value.kind === 'scalar' ? value.operands[0] : undefined;
  return token?.type === T.RAW_STRING ? token : undefined;
}

/** How much deeper than a member the entries of its list or object stand: one level of indentation. */
export function stepOf({ start, value }: Member, source: Source): string {
  const first = value.kind === 'list' || value.kind === 'object' ? value.entries[0] : undefined;
  return first ? indentAt(source, first.start).slice(indentAt(source, start).length) : '';
}

/** A comment in a gap is not copied. */
function blanksOnly(gap: string): string {
  return gap.trim() === '' ? gap : ' ';
}
