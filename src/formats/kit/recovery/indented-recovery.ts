import type { Grammar } from '../../../core/engine/contract';
import { visibleTokensOf } from '../../../core/engine/vocabulary';
import { countUpTo, type Source } from '../../../core/text/source';
import { LineRecovery, type LineRules } from './line-recovery';

/** Under the indentation filter, a line takes in the brackets and the free text that it opens. */
export class IndentedRecovery extends LineRecovery {
  private lineEnds: number[] | undefined = undefined;

  constructor(
    private readonly lines: LineRules,
    private readonly grammar: Grammar,
    source: Source,
  ) {
    super(lines, source);
  }

  protected override lineEndAt(offset: number): number {
    const ends = (this.lineEnds ??= this.findLineEnds());
    return ends[countUpTo(ends, offset - 1)] ?? this.source.text.length;
  }

  private findLineEnds(): number[] {
    const ends: number[] = [];
    for (const { type, start } of visibleTokensOf(this.grammar, this.source))
      if (type === this.lines.newline) ends.push(start);
    return ends;
  }
}
