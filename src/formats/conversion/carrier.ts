// Carries what a text says beside its data into the converted text, and warns of what stays behind.
import { valueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isScalar, type Value } from '../../core/data/value';
import { LIMIT_CODES, type Fault } from '../../core/diagnostics/fault';
import { CONVERT_CODES, faultAt, YiniError } from '../../core/diagnostics/yini-error';
import type { Comment, Opened } from '../../core/editing/opened';
import { MOST_PLACES } from '../../core/limits';
import { emptyAt } from '../../core/text/spans';
import type { FormatOptions } from '../codec';
import { isNumeric } from '../kit/write/admission';
import type { Format } from '../registry';
import type { Draft } from '../write';
import { attached, type AttachedComment } from './comments/attach';
import { commentsOf } from './comments/find';
import { finished, type Finish, type Respelling } from './finish';
import { literalsOf, type WrittenDate, type WrittenNumber } from './literals';
import { NumberSpeller } from './number-speller';

export interface Input extends Opened {
  readonly format: Format;
}

export interface Conversion {
  readonly input: Input;
  readonly target: Format;
  readonly options: FormatOptions & { readonly comments?: boolean };
  /** The data alone, as written. */
  readonly draft: Draft;
  /** Where a value of the input is in the draft; undefined if it was left out. */
  pathInDraft(path: Path): Path | undefined;
  /** For a fault of which there may be many. */
  report(fault: Fault): void;
  /** For one about the whole file. */
  warn(fault: Fault): void;
}

/** Why comments stay behind, though the target has them. */
const DROPPED = 'what they are about is left out';
const UNFIT = 'the text would not read back with them';

/** The draft's text with as much of the input's comments and spellings as the target can take. */
export function carryOver(conversion: Conversion): string {
  return new Carrier(conversion).text();
}

class Carrier {
  /** No more than can be placed; the rest are only counted. */
  private readonly comments: Comment[] = [];
  private commentCount = 0;

  constructor(private readonly conversion: Conversion) {}

  text(): string {
    const { input, draft, report } = this.conversion;
    const { values, numbers } = census(input.data);
    try {
      const staysInFormat = input.format.name === this.conversion.target.name;
      for (const loss of input.losses?.(staysInFormat) ?? []) report(loss);
      this.findComments();
      if (values <= MOST_PLACES && this.commentCount <= MOST_PLACES) return this.finishedText();
    } catch (error) {
      if (!(error instanceof YiniError) || error.code !== LIMIT_CODES['place-count'].code)
        throw error;
    }
    this.warnOfComments([], `the file has more than ${MOST_PLACES} values or comments`);
    if (numbers > 0 || input.format.load().hasDates) {
      const [code, span] = [CONVERT_CODES['lossy-value'], emptyAt(input.source.start)];
      this.conversion.warn({ code, span, variant: 'spellings', details: { limit: MOST_PLACES } });
    }
    return draft.text;
  }

  private findComments(): void {
    const { input, options } = this.conversion;
    if (options.comments === false) return;
    for (const comment of commentsOf(input, input.format.load(), options))
      if (++this.commentCount <= MOST_PLACES) this.comments.push(comment);
  }

  private finishedText(): string {
    const { input, target, options, draft } = this.conversion;
    const { numbers, dates } = literalsOf(input);
    const comments = target.load().comments ? this.inDraft(attached(this.comments, input)) : [];
    const respellings = [...this.respelled(this.inDraft(numbers)), ...this.dated(dates)];

    // Should the target's reader object to one of the two, the other is still kept.
    const attempts: Finish[] = [
      { comments, respellings },
      { comments, respellings: [] },
      { comments: [], respellings },
    ].filter((finish) => finish.comments.length + finish.respellings.length > 0);
    for (const finish of attempts) {
      const text = finished(target, draft.data, finish, options);
      if (text === undefined) continue;
      this.warnOfComments(finish.comments, finish.comments === comments ? DROPPED : UNFIT);
      return text;
    }
    this.warnOfComments([], comments.length === 0 ? DROPPED : UNFIT);
    return draft.text;
  }

  private inDraft<Placed extends { path: Path }>(all: readonly Placed[]): Placed[] {
    return all.flatMap((placed) => {
      const path = this.conversion.pathInDraft(placed.path);
      return path ? { ...placed, path } : [];
    });
  }

  private respelled(numbers: readonly WrittenNumber[]): Respelling[] {
    const { input, target, options, draft } = this.conversion;
    const speller = new NumberSpeller(target, target.name === input.format.name, options);
    return numbers.flatMap(
      (number) => speller.respelling(number, valueAt(draft.data, number.path)) ?? [],
    );
  }

  private dated(dates: readonly WrittenDate[]): Respelling[] {
    const { input, target, pathInDraft, warn } = this.conversion;
    if (target.load().hasDates) return this.inDraft(dates);
    const kept = dates.filter(({ path }) => pathInDraft(path));
    if (kept.length > 0) {
      const details = {
        format: target.title,
        dates: kept.length > 1 ? `${kept.length} dates` : '1 date',
      };
      const code = CONVERT_CODES['written-as-text'];
      warn(faultAt({ code, variant: 'dates', path: kept[0].path, details }, input));
    }
    return [];
  }

  /** One warning for all that are not carried, at the first of them. */
  private warnOfComments(carried: readonly AttachedComment[], reason: string): void {
    const { target, warn } = this.conversion;
    const count = this.commentCount - carried.length;
    if (count === 0) return;
    const firstLeft = this.comments.find((comment, index) => comment !== carried[index]?.comment);
    const takesComments = target.load().comments !== undefined;
    warn({
      code: CONVERT_CODES['comments-left'],
      span: firstLeft as Comment,
      variant: takesComments ? 'unplaced' : undefined,
      details: {
        comments: count === 1 ? '1 comment is' : `${count} comments are`,
        reason: takesComments ? reason : `none are written to ${target.title}`,
      },
    });
  }
}

function census(data: Value, counts = { values: 0, numbers: 0 }): typeof counts {
  counts.values++;
  if (isNumeric(data)) counts.numbers++;
  if (!isScalar(data))
    for (const value of Array.isArray(data) ? data : Object.values(data)) census(value, counts);
  return counts;
}
