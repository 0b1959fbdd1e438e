import { END_OF_INPUT, type Recovery, type Repair, type Stall } from '../engine/contract';
import type { Problem } from '../problem';
import type { Source, Span } from '../source';

export interface LineRules {
  readonly newline: number;
  /**
   * Tokens that may be made up to finish a faulty line. The first that can stand is taken, again
   * and again, so closers go before anything that a loop could take for ever.
   */
  readonly fillers: readonly number[];
  /** Names the mistake. `rest` runs from the token at fault to the last visible text of its line. */
  diagnose(stall: Stall, rest: Span, source: Source): Problem;
}

/**
 * Reports one fault for a line, drops the rest of it, and finishes its rules with made-up tokens.
 * Every lexer mode must end at a line break.
 */
export class LineRecovery implements Recovery<Problem> {
  /** The end of the line last reported. */
  private mutedUntil = -1;

  constructor(
    private readonly rules: LineRules,
    private readonly source: Source,
  ) {}

  repair(stall: Stall): Repair<Problem> {
    const { token } = stall;
    const { source, rules } = this;
    const lineEnd = source.lineAt(token.start).end;
    const rest = {
      start: token.start,
      end: token.start + source.text.slice(token.start, lineEnd).trimEnd().length,
    };
    const fault = token.start > this.mutedUntil ? rules.diagnose(stall, rest, source) : undefined;
    this.mutedUntil = lineEnd;
    if (token.type !== rules.newline && token.type !== END_OF_INPUT)
      return { fault, skipTo: Math.max(lineEnd, token.end) };
    const filler = rules.fillers.find((type) => stall.expects(type));
    return { fault, insert: filler === undefined ? [] : [filler] };
  }
}
