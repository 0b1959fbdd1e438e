import { grammar, T } from '../../../../generated/mallard/grammar';
import { END_OF_INPUT, type Stall } from '../../../core/engine/contract';
import { Scanner } from '../../../core/engine/table/scanner';
import { lineFrom, type LineRules } from '../../kit/recovery/line-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source } from '../../../core/text/source';
import { across, inside, trimmed } from '../../../core/text/spans';
import { insert } from '../../../core/text/text-edit';
import { CODES } from './codes';

const CODE_BY_TYPE = new Map<number, keyof typeof CODES>([
  [T.INT_TYPE, 'malformed-int'],
  [T.DECIMAL_TYPE, 'malformed-decimal'],
  [T.BOOL_TYPE, 'malformed-bool'],
  [T.STRING_TYPE, 'malformed-string'],
]);

export const LINES: LineRules = {
  newline: T.NEWLINE,
  finalTokens: [T.STRING_LINE_END],
  fillers: [T.STRING_CLOSE, T.SEMICOLON, T.KEY, T.COLON, T.INTEGER, T.BOOLEAN, T.STRING_OPEN],
  diagnose(stall, rest, source) {
    const { token, previous, expects } = stall;
    const isAtEnd = token.type === T.NEWLINE || token.type === END_OF_INPUT;
    const span = isAtEnd ? previous : token;
    const missing = (part: string): Fault => ({
      code: CODES['incomplete-definition'],
      span,
      details: { part },
    });

    if (expects(T.INT_TYPE)) return { code: CODES['unknown-type'], span };
    if (expects(T.NEWLINE)) return { code: CODES['text-after-definition'], span: rest };
    if (expects(T.KEY) || expects(T.COLON)) {
      const after = lineFrom(source, token.start);
      const isValue =
        previous.type === T.KEY && previous.end < token.start && after.startsWith('"');
      const isNamed = token.type !== T.COLON && !isValue && after.includes(':');
      return isNamed
        ? { code: CODES['malformed-key'], span }
        : missing(expects(T.KEY) ? 'key' : 'colon');
    }
    if (expects(T.STRING_CLOSE)) return unendedString(stall, source);
    if (previous.type === T.COLON && (isAtEnd || token.type === T.SEMICOLON))
      return missing('value');
    if (isAtEnd) return { code: CODES['missing-semicolon'], span, fix: insert(previous.end, ';') };

    const { type } = new Scanner(
      grammar.tables.lexer,
      source.text,
      source.lineAt(token.start).start,
    ).nextVisible();
    const code = CODES[CODE_BY_TYPE.get(type) as keyof typeof CODES];
    const end =
      token.type === T.STRING_OPEN
        ? trimmed(source.text, inside(rest, 0, source.slice(rest).endsWith(';') ? 1 : 0))
        : token;
    return { code, span: across(previous.type === T.COLON ? token : previous, end) };
  },
};

/** 3.5: with a later quote, it is the semicolon that is missing. */
function unendedString(stall: Stall, source: Source): Fault {
  const [{ first }] = stall.openRules();
  const span = across(first, stall.previous);
  const lastQuote = source.slice(span).lastIndexOf('"');
  if (lastQuote === 0) return { code: CODES['malformed-string'], span, variant: 'unclosed' };
  return { code: CODES['missing-semicolon'], span, fix: insert(span.start + lastQuote + 1, ';') };
}
