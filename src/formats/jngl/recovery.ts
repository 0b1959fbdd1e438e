import { T } from '../../../generated/jngl/grammar';
import type { Repair, Stall } from '../../core/engine/contract';
import { IndentedRecovery } from '../../core/kit/indented-recovery';
import type { Problem } from '../../core/problem';
import type { Source } from '../../core/source';
import { LINES } from './faults';
import { grammar } from './syntax';

export class JnglRecovery extends IndentedRecovery {
  constructor(source: Source) {
    super(LINES, grammar, source);
  }

  /** A faulty value still is one, so that its key is not also blamed for having none. */
  override repair(stall: Stall): Repair<Problem> {
    const repair = super.repair(stall);
    const wantsValue = stall.expects(T.PIPE) && repair.skipTo !== undefined;
    return wantsValue ? { ...repair, insert: [T.NULL_WORD] } : repair;
  }
}
