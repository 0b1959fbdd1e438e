import { grammar, T } from '../../../../generated/gamefile/grammar';
import { grammarReader } from '../../kit/read/grammar-reader';
import { LineRecovery, startOfRule, type LineRules } from '../../kit/recovery/line-recovery';
import { across } from '../../../core/text/spans';
import type { Codec } from '../../codec';
import { CODES } from './codes';
import { GamefileEditor } from './editor';
import { GamefileListener } from './listener';
import { admitToGamefile, FIRST_LINE, writeGamefile } from './writer';

const LINES: LineRules = {
  newline: T.NEWLINE,
  finalTokens: [T.CLOSE_BRACKET, T.CLOSE_BRACE],
  fillers: [T.CLOSE_BRACKET, T.CLOSE_BRACE, T.COLON, T.STRING],
  diagnose(stall, rest) {
    const { token, previous, expects } = stall;
    if (token.type === T.UNCLOSED_STRING && expects(T.STRING))
      return { code: CODES['unclosed-string'], span: token };
    if (token.type === T.BAD_NESTING && expects(T.STRING))
      return { code: CODES['nested-collection'], span: token };
    const code = CODES[startOfRule(stall, 'itemList') ? 'malformed-list' : 'malformed-dict'];
    const isAtEnd = rest.start === rest.end;
    const span = isAtEnd ? previous : across(token, rest);
    if (expects(T.COLON)) return { code, span: previous, variant: 'colon' };
    if (isAtEnd) return { code, span };
    return { code, span, variant: expects(T.COMMA) ? 'comma' : 'item' };
  },
};

export const codec: Codec = {
  open: grammarReader({
    grammar,
    invalidEncoding: CODES['invalid-encoding'],
    listener: (setting) => new GamefileListener(setting),
    recovery: ({ source }) => new LineRecovery(LINES, source),
    access: ({ data, outline }, { source }) => ({
      editor: new GamefileEditor({ source, data, outline, admit: admitToGamefile }),
      rules: { missingCode: () => CODES['missing-path'], clashCode: () => CODES['duplicate-name'] },
    }),
  }),
  admit: () => admitToGamefile,
  write: writeGamefile,
  recognize(text, reads) {
    if (text.startsWith(FIRST_LINE)) return 'certain';
    const hasGroup = /\n[ \t]*\w[^=:\n]*\n[^=\n]+=/.test(text) && !/^[ \t]*\[/m.test(text);
    return hasGroup && reads() ? 'possible' : undefined;
  },
};
