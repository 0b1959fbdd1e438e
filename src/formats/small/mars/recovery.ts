import { grammar, T } from '../../../../generated/mars/grammar';
import { firstTypeIn } from '../../kit/read/first-line';
import type { Repair, Stall } from '../../../core/engine/contract';
import { BlockRecovery, type BlockRules } from '../../kit/recovery/block-recovery';
import { lineFrom } from '../../kit/recovery/line-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { trimmed } from '../../../core/text/spans';
import { CODES } from './codes';

const HEADER_STARTS: number[] = [T.OPEN_STARTER, T.OPEN_ENDER, T.BAD_HEADER];

const SECTIONS: BlockRules = {
  newline: T.NEWLINE,
  fillers: [T.SECTION_NAME, T.LAST_TEXT, T.SLASH, T.KEY, T.INDICATOR_TYPE],
  blockRule: 'section',
  opener: T.OPEN_STARTER,
  closer: [T.OPEN_ENDER, T.SECTION_NAME],
  nested: CODES['nested-section'],
  unclosed: CODES['unclosed-section'],
  strayCloser: CODES['wrong-ender'],
  diagnose({ token, expects }, rest, source) {
    const span = trimmed(source.text, source.lineAt(token.start));
    const line = source.slice(span);
    if (HEADER_STARTS.includes(firstTypeIn(grammar, line))) return headerFault(span, line);
    if (!line.startsWith('{')) return { code: CODES['unknown-line'], span };
    if (!line.endsWith('}')) return { code: CODES['malformed-entry'], span };
    if (token.type === T.OPEN_BRACE) return { code: CODES['entry-outside-section'], span };
    if (expects(T.INDICATOR_TYPE))
      return { code: CODES['unknown-indicator'], span, variant: 'missing' };
    if (lineFrom(source, rest.start).includes('/'))
      return { code: CODES['malformed-name'], span: token };
    return { code: CODES['malformed-entry'], span, variant: 'slash' };
  },
};

function headerFault(span: Fault['span'], line: string): Fault {
  return line.endsWith(']')
    ? { code: CODES['malformed-header'], span }
    : { code: CODES['unknown-line'], span, variant: 'header' };
}

export class MarsRecovery extends BlockRecovery {
  constructor(source: Source) {
    super(SECTIONS, source);
  }

  override repair(stall: Stall): Repair<Fault> {
    const { token, expects } = stall;
    if (token.type !== T.BAD_HEADER || !expects(T.COMMENT)) return super.repair(stall);
    // It was meant to start a section, or to end the open one.
    const span = this.restOfLine(token);
    const opener = expects(T.OPEN_ENDER) ? T.OPEN_ENDER : T.OPEN_STARTER;
    return this.readAs([opener, T.SECTION_NAME], headerFault(span, this.source.slice(span)), token);
  }
}
