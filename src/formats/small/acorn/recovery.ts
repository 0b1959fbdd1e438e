import { END_OF_INPUT, type Repair, type Stall } from '../../../core/engine/contract';
import { IndentedRecovery } from '../../kit/recovery/indented-recovery';
import { LineRecovery, type LineRules } from '../../kit/recovery/line-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { trimmed } from '../../../core/text/spans';
import { insert } from '../../../core/text/text-edit';
import { CODES } from './codes';
import { CLOSED, indented, INDENTED } from './syntax';

const diagnose: LineRules['diagnose'] = ({ token, previous }, _rest, source) => {
  const span = trimmed(source.text, source.lineAt(token.start));
  const isTight = previous.end === token.start && source.slice(previous) === ':';
  return { code: CODES['unknown-line'], span, fix: isTight ? insert(token.start, ' ') : undefined };
};

export class ClosedRecovery extends LineRecovery {
  constructor(source: Source) {
    super({ newline: CLOSED.NEWLINE, fillers: [], diagnose }, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    const { token, expects } = stall;
    // The listener reports what is left open.
    if (token.type === END_OF_INPUT)
      return { insert: [[CLOSED.CLOSE_LINES, CLOSED.CLOSER].find(expects) ?? CLOSED.NEWLINE] };
    // A faulty line is taken for a property, so that it opens no block.
    return { ...super.repair(stall), insert: expects(CLOSED.COLON) ? [CLOSED.COLON] : [] };
  }
}

export class IndentedFormRecovery extends IndentedRecovery {
  constructor(source: Source) {
    super({ newline: INDENTED.NEWLINE, fillers: [], diagnose }, indented, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    const { token, expects } = stall;
    if (token.type === INDENTED.BAD_HEADER)
      return this.readAs([INDENTED.HEADER], { code: CODES['unknown-version'], span: token }, token);
    return { ...super.repair(stall), insert: expects(INDENTED.NAME) ? [INDENTED.NAME] : [] };
  }
}
