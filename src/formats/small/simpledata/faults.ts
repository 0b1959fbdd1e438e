import { T } from '../../../../generated/simpledata/grammar';
import { END_OF_INPUT } from '../../../core/engine/contract';
import type { LineRules } from '../../kit/recovery/line-recovery';
import { across } from '../../../core/text/spans';
import { replace } from '../../../core/text/text-edit';
import { CODES } from './codes';

const CODE_BY_TOKEN = new Map<number, keyof typeof CODES>([
  [T.BAD_NUMBER, 'malformed-number'],
  [T.UNCLOSED_STRING, 'unclosed-string'],
  [T.BAD_CHARACTER, 'malformed-character'],
  [T.OPEN_BRACKET, 'nested-array'],
]);

const NUMBERS: number[] = [T.INTEGER, T.FLOAT];
const WORDS: number[] = [T.TRUE_WORD, T.FALSE_WORD, T.NULL_WORD];

export const LINES: LineRules = {
  newline: T.NEWLINE,
  fillers: [T.CLOSE_BRACKET, T.COLON, T.NULL_WORD],
  diagnose({ token, previous, expects }, rest, source) {
    const isAtEnd = token.type === T.NEWLINE || token.type === END_OF_INPUT;
    const span = isAtEnd ? previous : token;
    if (expects(T.NAME)) return { code: CODES['missing-name'], span };
    if (expects(T.COLON)) return { code: CODES['missing-colon'], span: previous };
    if (expects(T.COMMA))
      return { code: CODES['malformed-array'], span, variant: isAtEnd ? undefined : 'comma' };
    if (expects(T.NEWLINE)) {
      // Outside an array, a comma or a ] does not end bare text.
      const whole = across(previous, rest);
      const touches = previous.end === token.start;
      if (touches && NUMBERS.includes(previous.type))
        return { code: CODES['malformed-number'], span: whole };
      if (touches && WORDS.includes(previous.type))
        return { code: CODES['unknown-value'], span: whole };
      return { code: CODES['text-after-value'], span: rest };
    }

    const named = CODE_BY_TOKEN.get(token.type);
    if (named) return { code: CODES[named], span };
    if (previous.type !== T.COLON && token.type !== T.BAD_WORD)
      return { code: CODES['malformed-array'], span, variant: isAtEnd ? undefined : 'item' };
    if (isAtEnd) return { code: CODES['unknown-value'], span, variant: 'missing' };
    const text = source.slice(token);
    const isPlain = token.end === rest.end && !text.includes('"');
    return {
      code: CODES['unknown-value'],
      span,
      fix: isPlain ? replace(token, `"${text}"`) : undefined,
    };
  },
};
