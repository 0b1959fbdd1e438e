import { T } from '../../../../generated/jngl/grammar';
import type { Repair, Stall } from '../../../core/engine/contract';
import { IndentedRecovery } from '../../kit/recovery/indented-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { LINES } from './faults';
import { grammar } from './syntax';

export class JnglRecovery extends IndentedRecovery {
  constructor(source: Source) {
    super(LINES, grammar, source);
  }

  /** A faulty value still is one, so that its key is not also blamed for having none. */
  override repair(stall: Stall): Repair<Fault> {
    const repair = super.repair(stall);
    const wantsValue = stall.expects(T.PIPE) && repair.skipTo !== undefined;
    return wantsValue ? { ...repair, insert: [T.NULL_WORD] } : repair;
  }
}
