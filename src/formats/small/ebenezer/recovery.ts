import { T } from '../../../../generated/ebenezer/grammar';
import { END_OF_INPUT, type Repair, type Stall } from '../../../core/engine/contract';
import { LineRecovery, type LineRules } from '../../kit/recovery/line-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { CODES } from './codes';

const LINES: LineRules = {
  newline: T.NEWLINE,
  fillers: [T.NAME, T.INTEGER],
  diagnose({ token, previous, expects }, rest) {
    const span = rest.start === rest.end ? previous : rest;
    if (expects(T.OPEN_MARKER)) return { code: CODES['unknown-line'], span: token };
    if (expects(T.FLOAT)) return { code: CODES['malformed-float'], span };
    if (expects(T.INTEGER)) return { code: CODES['malformed-integer'], span };
    if (previous.type === T.OPEN_MARKER) return { code: CODES['malformed-opener'], span };
    return expects(T.NAME)
      ? { code: CODES['missing-name'], span }
      : { code: CODES['malformed-opener'], span, variant: 'words' };
  },
};

/** A faulty line that starts with a marker still opens or closes, so that the nesting holds. */
export class EbenezerRecovery extends LineRecovery {
  constructor(source: Source) {
    super(LINES, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    const { token, expects } = stall;
    const span = this.restOfLine(token);
    const closer = expects(T.CLOSE_MARKER) ? [T.CLOSE_MARKER] : [];
    switch (token.type) {
      case END_OF_INPUT:
        // The listener reports what is left open.
        if (closer.length > 0) return { insert: closer };
        return expects(T.NEWLINE) ? { insert: [T.NEWLINE] } : super.repair(stall);
      case T.CLOSE_MARKER:
        return {
          fault: { code: CODES['wrong-closer'], span, variant: 'stray' },
          skipTo: token.end,
        };
      case T.BAD_CLOSER:
        return this.readAs(
          closer,
          { code: CODES['malformed-opener'], span, variant: 'closer' },
          token,
        );
      case T.BAD_OPENER:
        return this.readAs(
          [T.OPEN_MARKER, T.NAME],
          { code: CODES['unknown-line'], span: token, variant: 'marker' },
          token,
        );
      default:
        return super.repair(stall);
    }
  }
}
