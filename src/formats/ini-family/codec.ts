import { grammar, T } from '../../../generated/ini/grammar';
import type { Stall } from '../../core/engine/contract';
import { grammarReader } from '../kit/read/grammar-reader';
import { LineRecovery, type LineRules } from '../kit/recovery/line-recovery';
import { CONVERT_CODES } from '../../core/diagnostics/yini-error';
import type { Codec } from '../codec';
import { IniListener } from './listener';
import { admitToIni, writeIni } from './writer';

const LINES: LineRules = {
  newline: T.NEWLINE,
  fillers: [T.CLOSE_BRACKET, T.SECTION_NAME, T.EQUALS],
  diagnose: (stall, rest) => ({
    code: CONVERT_CODES['malformed-input'],
    span: stall.expects(T.EQUALS) ? stall.previous : rest,
    details: { format: 'INI', reason: reasonFor(stall) },
  }),
};

function reasonFor({ expects }: Stall): string {
  if (expects(T.EQUALS))
    return 'this line has no =; bare keys, key: value and values over several lines are not read';
  if (expects(T.SECTION_NAME)) return 'a section name is missing';
  if (expects(T.CLOSE_BRACKET)) return 'the header lacks its ]';
  return expects(T.KEY) ? 'a key is missing before the =' : 'text stands where the line should end';
}

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: CONVERT_CODES['invalid-encoding'],
    listener: (setting) => new IniListener(setting),
    recovery: ({ source }) => new LineRecovery(LINES, source),
  }),
  admit: () => admitToIni,
  write: writeIni,
  recognize: (text, reads) =>
    /^[ \t]*\[[^\]\r\n]+\]/m.test(text) && reads() ? 'possible' : undefined,
};
