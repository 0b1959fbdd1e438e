import { T } from '../../../../generated/econtent/grammar';
import type { Repair, Stall } from '../../../core/engine/contract';
import { BlockRecovery, type BlockRules } from '../../kit/recovery/block-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { CODES } from './codes';

const BLOCKS: BlockRules = {
  newline: T.NEWLINE,
  fillers: [],
  blockRule: 'block',
  opener: T.BEGIN_MARKER,
  closer: [T.END_MARKER],
  nested: CODES['nested-block'],
  unclosed: CODES['unclosed-block'],
  strayCloser: CODES['stray-end'],
  diagnose({ token, previous }, span) {
    if (token.type === T.BAD_TAG) return { code: CODES['malformed-tag'], span: token };
    if (token.type === T.BAD_BEGIN) return { code: CODES['malformed-opener'], span };
    return {
      code: CODES[previous.type === T.BEGIN_MARKER ? 'malformed-opener' : 'malformed-divider'],
      span,
      variant: 'trailing',
    };
  },
};

export class EcontentRecovery extends BlockRecovery {
  constructor(source: Source) {
    super(BLOCKS, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    if (stall.token.type === T.BAD_BEGIN) this.spareClosers++;
    return super.repair(stall);
  }
}
