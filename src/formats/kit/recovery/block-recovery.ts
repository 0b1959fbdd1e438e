import type { Code } from '../../../core/diagnostics/catalogue';
import { END_OF_INPUT, type Repair, type Stall, type Token } from '../../../core/engine/contract';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { startOfNextLine } from '../../../core/text/spans';
import { LineRecovery, startOfRule, type LineRules } from './line-recovery';

export interface BlockRules extends LineRules {
  /** The rule of a block. The listener must have an exit handler for it. */
  readonly blockRule: string;
  readonly opener: number;
  /** The tokens of a closing line, without its line break. */
  readonly closer: readonly number[];
  readonly nested: Code;
  readonly unclosed: Code;
  readonly strayCloser: Code;
}

/** For blocks that stand between an opening and a closing line, and do not nest. */
export class BlockRecovery extends LineRecovery {
  /** Blocks that were closed early or never opened, whose own closers may still come. */
  protected spareClosers = 0;

  constructor(
    private readonly blocks: BlockRules,
    source: Source,
  ) {
    super(blocks, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    const { token, expects } = stall;
    const { opener, closer, newline, nested, unclosed, strayCloser } = this.blocks;
    const span = this.restOfLine(token);
    const isInBlock = expects(closer[0]);
    if (token.type === opener && isInBlock) {
      this.spareClosers++;
      const related = { span: this.openerOf(stall), message: 'opened' };
      return { fault: { code: nested, span, related }, insert: [...closer, newline] };
    }
    if (token.type === END_OF_INPUT && isInBlock)
      return { fault: { code: unclosed, span: this.openerOf(stall) }, insert: closer };
    if (token.type === END_OF_INPUT && expects(newline)) return { insert: [newline] };
    if (token.type !== closer[0] || !expects(opener)) return super.repair(stall);

    const isSpare = this.spareClosers > 0;
    if (isSpare) this.spareClosers--;
    // Its line break goes with it, since a format may forbid empty lines.
    return {
      fault: isSpare ? undefined : { code: strayCloser, span },
      skipTo: startOfNextLine(this.source.text, token.start),
    };
  }

  private openerOf(stall: Stall): Fault['span'] {
    return this.restOfLine(startOfRule(stall, this.blocks.blockRule) as Token);
  }
}
