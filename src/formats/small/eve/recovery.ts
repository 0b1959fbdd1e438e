import { T } from '../../../../generated/eve/grammar';
import { END_OF_INPUT, type Repair, type Stall, type Token } from '../../../core/engine/contract';
import { LineRecovery, startOfRule } from '../../kit/recovery/line-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { replace } from '../../../core/text/text-edit';
import { CODES } from './codes';
import { diagnose } from './faults';

const FILLERS = [T.CLOSE_PAREN, T.COLONS, T.EQUALS, T.INTEGER, T.TRUE_WORD, T.STRING, T.OPEN_PAREN];
const STAND_IN_VARIABLE = [T.STRING, T.COLONS, T.INTEGER, T.NEWLINE];

/** Repairs the blocks, and the pairing of a modifier with its variable. */
export class EveRecovery extends LineRecovery {
  /** The lines outside a block, up to the next closer, are all one mistake. */
  private isOutsideReported = false;

  constructor(source: Source) {
    super({ newline: T.NEWLINE, fillers: FILLERS, diagnose }, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    const { token, previous, expects } = stall;
    const span = this.restOfLine(token);
    if (expects(T.OPEN_BLOCK)) {
      const fault = this.isOutsideReported ? undefined : { code: CODES['missing-opener'], span };
      this.isOutsideReported = token.type !== T.CLOSE_BLOCK;
      return this.readAs([], fault, token);
    }
    if (token.type === END_OF_INPUT && expects(T.CLOSE_BLOCK)) {
      const opener = startOfRule(stall, 'block') as Token;
      return { fault: { code: CODES['missing-closer'], span: opener }, insert: [T.CLOSE_BLOCK] };
    }
    if (token.type === END_OF_INPUT && expects(T.NEWLINE)) return { insert: [T.NEWLINE] };
    if (token.type === T.BARE_BRACKET && expects(T.CLOSE_BLOCK)) {
      const fault = {
        code: CODES['missing-closer'],
        span: token,
        variant: 'semicolon',
        fix: replace(span, '];'),
      };
      return this.readAs([T.CLOSE_BLOCK], fault, token);
    }
    if (previous.type === T.NEWLINE && !expects(T.NEWLINE) && token.type !== T.UNCLOSED_STRING) {
      const modifier = startOfRule(stall, 'statement') as Token;
      return { fault: { code: CODES['lone-modifier'], span: modifier }, insert: STAND_IN_VARIABLE };
    }
    return super.repair(stall);
  }
}
