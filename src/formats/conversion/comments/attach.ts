// Which entry each comment belongs to, judged as a reader would: by lines and indentation.
import type { Path } from '../../../core/data/path';
import type { Located } from '../../../core/diagnostics/yini-error';
import type { Comment } from '../../../core/editing/opened';
import type { Source } from '../../../core/text/source';
import { startOfBlanksBefore } from '../../../core/text/spans';
import { indentAt, isEmptyLine } from '../lines';
import { isAboutTheFile, mannerOf, type Manner } from './directives';
import {
  entriesInOrder,
  isInside,
  outermostClosed,
  pathOf,
  subjectAt,
  type Entry,
} from './entries';

export type Side = 'above' | 'beside' | 'below';

export interface AttachedComment {
  readonly comment: Comment;
  readonly manner: Manner;
  /** The empty path stands for the whole file. */
  readonly path: Path;
  readonly side: Side;
  /** Whether an empty line sets it off from what comes before, and from what comes after. */
  readonly hasGapBefore: boolean;
  readonly hasGapAfter: boolean;
}

/** Comments with nothing but white space between them, and the entries around them. */
interface Run {
  readonly comments: readonly Comment[];
  /** The entry that starts last before them. */
  readonly previous: Entry | undefined;
  readonly next: Entry | undefined;
  /** The offset of the first character after them that is no white space. */
  readonly end: number;
}

const CLOSER = /[\]})]|<\//y;
const CONTENT = /\S|$/g;

export function attached(comments: readonly Comment[], input: Located): AttachedComment[] {
  if (comments.length === 0) return [];
  return [...runsOf(comments, input)].flatMap((run) => new RunAttacher(run, input.source).all());
}

function* runsOf(comments: readonly Comment[], input: Located): Iterable<Run> {
  const { source } = input;
  const entries = entriesInOrder(input);
  let [first, passed] = [0, 0];
  for (const [index, comment] of comments.entries()) {
    CONTENT.lastIndex = comment.end;
    const { index: end } = CONTENT.exec(source.text) as RegExpExecArray;
    if (comments[index + 1]?.start === end) continue;
    while (passed < entries.length && entries[passed].start < comments[first].start) passed++;
    const next = passed < entries.length ? subjectAt(entries, passed, source) : undefined;
    yield { comments: comments.slice(first, index + 1), previous: entries[passed - 1], next, end };
    first = index + 1;
  }
}

/** Takes a run from its front: those beside the entry before it, those below that, then the rest. */
class RunAttacher {
  private readonly done: AttachedComment[] = [];

  constructor(
    private readonly run: Run,
    private readonly source: Source,
  ) {}

  all(): AttachedComment[] {
    const { comments, previous, next } = this.run;
    if (previous === undefined) {
      // What an empty line parts from the first entry, such as a licence, is about the whole file.
      const lastOfHead = comments.findLastIndex(
        (comment) => this.hasGapAfter(comment) || isAboutTheFile(comment, this.source),
      );
      this.takeWhile(
        undefined,
        'above',
        () => next === undefined || this.done.length <= lastOfHead,
      );
    } else {
      this.takeAfter(outermostClosed(previous, comments[0].start));
    }
    this.takeWhile(next, next ? 'above' : 'below', () => true);
    return this.done;
  }

  private takeAfter(previous: Entry): void {
    const { comments, next, end } = this.run;
    const [{ start }] = comments;
    const line = this.lineOf(start);
    const leadsNext = next !== undefined && next.start === end && this.lineOf(end) === line;
    if (leadsNext) return;
    if (this.lineOf(previous.start) === line || this.lineOf(previous.end - 1) === line)
      this.takeWhile(previous, 'beside', (comment) => this.lineOf(comment.start) === line);
    if (isInside(next, previous)) return;
    if (previous.end > end) this.takeWhile(previous, 'above', () => true);
    else this.takeBelow(previous);
  }

  /** Such as a setting that is commented out at the end of its section. */
  private takeBelow(previous: Entry): void {
    const { comments, next, end } = this.run;
    CLOSER.lastIndex = end;
    const isAtCloser = CLOSER.test(this.source.text);
    const nextIndent = next ? this.indentOf(next.start) : 0;
    const rest = comments.slice(this.done.length);
    const touchingCount = this.touchingCount(rest);
    let owner = previous;
    for (const [index, comment] of rest.entries()) {
      const indent = this.indentOf(comment.start);
      if (!isAtCloser && indent <= nextIndent && index >= touchingCount) return;
      while (
        owner.parent &&
        owner.parent.end <= comment.start &&
        !isInside(next, owner.parent) &&
        this.indentOf(owner.start) > indent
      )
        owner = owner.parent;
      this.take(owner, 'below');
    }
  }

  /** How many of the comments touch the entry above them, and not the one below. */
  private touchingCount(comments: readonly Comment[]): number {
    if (comments.length === 0 || this.hasGapBefore(comments[0])) return 0;
    const count = comments.findIndex((comment) => this.hasGapAfter(comment)) + 1;
    return count === 0 && this.run.next === undefined ? comments.length : count;
  }

  private takeWhile(
    owner: Entry | undefined,
    side: Side,
    fits: (comment: Comment) => boolean,
  ): void {
    const { comments } = this.run;
    while (this.done.length < comments.length && fits(comments[this.done.length]))
      this.take(owner, side);
  }

  private take(owner: Entry | undefined, side: Side): void {
    const comment = this.run.comments[this.done.length];
    const hasGapBefore = side !== 'beside' && this.hasGapBefore(comment);
    const hasGapAfter = side !== 'beside' && this.hasGapAfter(comment);
    const manner = mannerOf(comment, this.source);
    this.done.push({ comment, manner, path: pathOf(owner), side, hasGapBefore, hasGapAfter });
  }

  private hasGapBefore({ start }: Comment): boolean {
    const { source } = this;
    const opensLine = startOfBlanksBefore(source.text, start) === source.lineAt(start).start;
    return opensLine && isEmptyLine(source, this.lineOf(start) - 1);
  }

  private hasGapAfter({ end }: Comment): boolean {
    const line = this.lineOf(end);
    return line < this.lineOf(this.run.end) && isEmptyLine(this.source, line + 1);
  }

  private lineOf(offset: number): number {
    return this.source.lineNumberAt(offset);
  }

  private indentOf(offset: number): number {
    return indentAt(this.source, offset).length;
  }
}
