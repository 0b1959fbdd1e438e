// Names what is wrong within one line.
import { T } from '../../../../generated/eve/grammar';
import type { Stall } from '../../../core/engine/contract';
import { startOfRule } from '../../kit/recovery/line-recovery';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source, Span } from '../../../core/text/source';
import { inside } from '../../../core/text/spans';
import { replace } from '../../../core/text/text-edit';
import { CODES } from './codes';

const OPERATORS: number[] = [T.PLUS, T.MINUS, T.STAR, T.SLASH];
const NUMBERS: number[] = [T.INTEGER, T.NEGATIVE_NUMBER, T.DECIMAL_NUMBER];

export function diagnose(stall: Stall, rest: Span, source: Source): Fault {
  const { token, previous, expects } = stall;
  const span = rest.start === rest.end ? previous : rest;
  if (token.type === T.UNCLOSED_STRING && expects(T.STRING))
    return { code: CODES['unclosed-string'], span };
  if (previous.type === T.OPEN_BLOCK)
    return { code: CODES['missing-opener'], span, variant: 'alone' };
  if (previous.type === T.CLOSE_BLOCK)
    return { code: CODES['missing-closer'], span, variant: 'alone' };
  if (previous.type === T.NEWLINE) {
    if (token.type === T.OPEN_BLOCK)
      return { code: CODES['missing-closer'], span, variant: 'nested' };
    if (token.type === T.BARE_SYMBOL)
      return { code: CODES['malformed-statement'], span: token, variant: 'name' };
    if (token.type === T.UNKNOWN_DEFINER) return { code: CODES['malformed-definer'], span: token };
    return {
      code: CODES[token.type === T.MALFORMED_MODIFIER ? 'unknown-modifier' : 'unknown-statement'],
      span,
    };
  }
  if (expects(T.COLONS) || expects(T.EQUALS)) {
    const operator = expects(T.COLONS) ? '::' : '=';
    const isMistaken =
      token.type === T.COLONS || token.type === T.EQUALS || token.type === T.WRONG_OPERATOR;
    return {
      code: CODES['malformed-statement'],
      span: isMistaken ? token : span,
      details: { operator },
      fix: isMistaken ? replace(token, operator) : undefined,
    };
  }
  return valueFault(stall, span, source);
}

function valueFault(stall: Stall, span: Span, source: Source): Fault {
  const { token, previous, expects } = stall;
  const first = startOfRule(stall, 'statement') ?? token;
  const isOver = expects(T.NEWLINE);
  const touches = previous.end === token.start && previous.type !== T.STRING;
  const trailing = { code: CODES['text-after-statement'], span };
  if (first.type === T.FLAG_NAME)
    return isOver && !touches ? trailing : { code: CODES['malformed-flag'], span };
  if (first.type === T.DEFINER_NAME)
    return isOver && !touches
      ? trailing
      : { code: CODES['malformed-definer'], span, variant: 'value' };
  if (previous.type === T.MODIFIER || previous.type === T.EVAL_MODIFIER) return trailing;

  // Parentheses that group, outside a list and without Math.Eval.
  const isExpression = isOver
    ? previous.type === T.CLOSE_PAREN && OPERATORS.includes(token.type)
    : token.type === T.OPEN_PAREN && OPERATORS.includes(previous.type);
  const isListUnderEval = first.type === T.EVAL_MODIFIER && token.type === T.COMMA && !isOver;
  if (isExpression && first.type === T.STRING)
    return { code: CODES['bare-arithmetic'], span, variant: 'expression' };
  if (isExpression || isListUnderEval)
    return {
      code: CODES['wrong-operand'],
      span,
      variant: 'other',
      details: { modifier: source.slice(inside(first)) },
    };
  if (first.type === T.EVAL_MODIFIER && token.type === T.BARE_WORD)
    return { code: CODES['malformed-expression'], span: token };
  const isAfterOperand = NUMBERS.includes(previous.type) || previous.type === T.CLOSE_PAREN;
  const isPower = previous.type === T.STAR && source.slice(token) === source.slice(previous);
  if (isPower || (isAfterOperand && source.slice(token) === '%'))
    return { code: CODES['malformed-value'], span, variant: 'operator' };

  const goesOn =
    NUMBERS.includes(previous.type) &&
    (touches || token.type === T.COMMA || token.type === T.CLOSE_PAREN);
  if (isOver && !goesOn && !OPERATORS.includes(token.type)) return trailing;
  const isBare =
    previous.type === T.COLONS && token.type === T.BARE_WORD && !source.slice(span).includes("'");
  return {
    code: CODES['malformed-value'],
    span,
    variant: isBare ? 'word' : undefined,
    fix: isBare ? replace(span, `'${source.slice(span)}'`) : undefined,
  };
}
