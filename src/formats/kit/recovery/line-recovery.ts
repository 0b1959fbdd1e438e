import {
  END_OF_INPUT,
  type Recovery,
  type Repair,
  type Stall,
} from '../../../core/engine/contract';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source, Span } from '../../../core/text/source';
import { trimmed } from '../../../core/text/spans';

export interface LineRules {
  readonly newline: number;
  /** Tokens that take in the line break after them, since only that tells them from text. */
  readonly finalTokens?: readonly number[];
  /**
   * Tokens that may be made up to finish a faulty line. The first that can stand is taken, again
   * and again, so closers go before anything that a loop could take for ever.
   */
  readonly fillers: readonly number[];
  /** Names the mistake. `rest` runs from the token at fault to the last visible text of its line. */
  diagnose(stall: Stall, rest: Span, source: Source): Fault;
}

/**
 * Reports one fault for a line, drops the rest of it, and finishes its rules with made-up tokens.
 * Every lexer mode must end at a line break.
 */
export class LineRecovery implements Recovery<Fault> {
  /** The end of the line last reported. */
  private mutedUntil = -1;

  constructor(
    private readonly rules: LineRules,
    protected readonly source: Source,
  ) {}

  repair(stall: Stall): Repair<Fault> {
    const { token } = stall;
    const { source, rules } = this;
    const isNew = token.start > this.mutedUntil;
    if (isNew) this.mutedUntil = this.lineEndAt(token.start);
    const fault = isNew ? rules.diagnose(stall, this.restOfLine(token), source) : undefined;
    return { fault, ...this.wayOn(stall) };
  }

  /** Where the line that the parser sees ends. */
  protected lineEndAt(offset: number): number {
    return this.source.lineAt(offset).end;
  }

  protected restOfLine({ start }: Span): Span {
    const { end } = trimmed(this.source.text, { start, end: this.source.lineAt(start).end });
    return { start, end };
  }

  /** Takes the rest of a faulty line for these tokens, so that the structure around it holds. */
  protected readAs(insert: readonly number[], fault: Fault | undefined, at: Span): Repair<Fault> {
    return { fault, skipTo: this.lineEndAt(at.start), insert };
  }

  private wayOn({ token, expects }: Stall): Repair<Fault> {
    const { newline, finalTokens, fillers } = this.rules;
    const isFinal = finalTokens?.includes(token.type);
    if (!isFinal && token.type !== newline && token.type !== END_OF_INPUT) {
      // A final token must not be skipped along with its line, or the line would have no end.
      return { skipTo: finalTokens ? token.end : Math.max(this.mutedUntil, token.end) };
    }
    if (isFinal && expects(newline)) return { skipTo: token.end, insert: [newline] };
    const filler = fillers.find(expects);
    if (filler === undefined) return {};
    return { insert: [filler], skipTo: finalTokens?.includes(filler) ? token.end : undefined };
  }
}

/** The first token of the innermost open rule of a name. */
export function startOfRule(stall: Stall, name: string): Stall['token'] | undefined {
  for (const rule of stall.openRules()) if (rule.name === name) return rule.first;
  return undefined;
}

/** The text from an offset to the end of its line, for choosing between two wordings of a fault. */
export function lineFrom(source: Source, start: number): string {
  return source.slice({ start, end: source.lineAt(start).end }).trimEnd();
}
