// Finding the members whose habits a new value copies, without reading all the others.
import { Source } from '../../../core/text/source';
import { editionNamed, T } from '../../edition';
import { Lookahead } from '../../lookahead';
import type { Spec } from '../../options';
import { readStatements } from '../../places/read-statements';
import { quoteModelOf, stepOf } from '../habits';
import type { Habit, Part } from './part';
import type { PartTree } from './part-tree';

const INDENTED_LINE = /[\r\n][ \t]/;

export class Models {
  /** The habits that no part shows, and that need not be searched for again. */
  private readonly lacking = new Set<Habit>();

  constructor(
    private readonly tree: PartTree,
    private readonly spec: Spec | undefined,
  ) {}

  nearest(habit: Habit, index: number): Part | undefined {
    if (this.lacking.has(habit)) return undefined;
    const model = this.tree.nearest(index, (part) => this.shows(part, habit));
    if (model === undefined) this.lacking.add(habit);
    return model;
  }

  noteAdded(parts: readonly Part[]): void {
    for (const habit of this.lacking)
      if (parts.some((part) => this.shows(part, habit))) this.lacking.delete(habit);
  }

  private shows(part: Part, habit: Habit): boolean {
    if (part.habit !== habit) return false;
    part.isHabitSure ||= this.looksLikeModel(part.text, habit) && this.isModel(part.text, habit);
    if (!part.isHabitSure) part.habit = undefined;
    return part.isHabitSure;
  }

  private looksLikeModel(text: string, habit: Habit): boolean {
    if (habit === 'step' && !INDENTED_LINE.test(text)) return false;
    const source = new Source(text);
    const lookahead = new Lookahead(editionNamed(this.spec), source);
    const first = lookahead.contentAt(source.start);
    if (habit === 'step') return INDENTED_LINE.test(text.slice(first.end));
    const third = lookahead.tokenAt(lookahead.tokenAt(first.end).end);
    return third.type === T.RAW_STRING || first.type === T.YINI_MARKER;
  }

  private isModel(text: string, habit: Habit): boolean {
    const { source, statements } = readStatements(text, { spec: this.spec });
    return statements.some(
      (each) =>
        each.kind === 'member' && (habit === 'step' ? stepOf(each, source) : quoteModelOf(each)),
    );
  }
}
