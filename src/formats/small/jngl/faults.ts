// Names what is wrong within one line, or between brackets.
import { grammar, T } from '../../../../generated/jngl/grammar';
import { WORDS } from '../../../../generated/jngl/meanings';
import { END_OF_INPUT, type Stall, type Token } from '../../../core/engine/contract';
import { Scanner } from '../../../core/engine/table/scanner';
import type { LineRules } from '../../kit/recovery/line-recovery';
import { startsLine } from '../../../core/text/lines';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Source, Span } from '../../../core/text/source';
import { across } from '../../../core/text/spans';
import { insert, replace } from '../../../core/text/text-edit';
import { CODES } from './codes';
import { quoted } from './escapes';

const CODE_BY_TOKEN = new Map<number, keyof typeof CODES>([
  [T.BAD_YAML_VALUE, 'yaml-feature'],
  [T.BAD_YAML_TEXT, 'yaml-feature'],
  [T.BAD_ESCAPE, 'malformed-string'],
  [T.UNCLOSED_DOUBLE, 'malformed-string'],
  [T.UNCLOSED_SINGLE, 'unclosed-string'],
]);

const BARE_WORDS: number[] = [T.BARE_NAME, T.BAD_WORD];
const BARE_SCALARS: number[] = [
  ...BARE_WORDS,
  T.INTEGER,
  T.FLOAT,
  T.TRUE_WORD,
  T.FALSE_WORD,
  T.NULL_WORD,
];
const KEYS: number[] = [T.KEY, T.BAD_KEY];
const CLOSERS: number[] = [T.CLOSE_BRACKET, T.CLOSE_BRACE];

export function scalarFault(token: Token, source: Source): Fault {
  const named = CODE_BY_TOKEN.get(token.type);
  if (named)
    return {
      code: CODES[named],
      span: token,
      variant: token.type === T.BAD_ESCAPE ? 'escape' : undefined,
    };
  return {
    code: CODES['bare-value'],
    span: token,
    fix: replace(token, quoted(source.slice(token))),
  };
}

export const LINES: LineRules = {
  newline: T.NEWLINE,
  fillers: [T.CLOSE_BRACKET, T.CLOSE_BRACE, T.COLON, T.NULL_WORD],
  diagnose(stall, rest, source) {
    const { token, previous, expects } = stall;
    const isFirst = startsLine(source, token.start);
    if (token.type === T.BAD_YAML_LINE && isFirst)
      return { code: CODES['yaml-feature'], span: token };
    if (token.type === T.COMMENT && previous.end === token.start)
      return { code: CODES['tight-comment'], span: token, fix: insert(token.start, ' ') };
    if (expects(T.NULL_WORD) && (CODE_BY_TOKEN.has(token.type) || token.type === T.BAD_YAML_LINE))
      return scalarFault(token, source);
    const opener = innermostOpener(stall);
    if (opener && isFirst && KEYS.includes(token.type) && !isEverClosed(opener, source))
      return { code: CODES['unclosed-bracket'], span: opener };
    return opener ? bracketFault(stall, opener) : blockFault(stall, rest, source);
  },
};

function innermostOpener(stall: Stall): Token | undefined {
  let isClosed = CLOSERS.includes(stall.previous.type);
  for (const { name, first } of stall.openRules()) {
    if (!name.startsWith('bracketed')) continue;
    if (!isClosed) return first;
    isClosed = false;
  }
  return undefined;
}

function isEverClosed(opener: Token, { text }: Source): boolean {
  const scanner = new Scanner(grammar.tables.lexer, text, opener.end);
  for (let depth = 1; depth > 0;) {
    const type = scanner.scan();
    if (type === END_OF_INPUT) return false;
    if (type === T.OPEN_BRACKET || type === T.OPEN_BRACE) depth++;
    else if (CLOSERS.includes(type)) depth--;
  }
  return true;
}

function bracketFault({ token, previous, expects }: Stall, opener: Token): Fault {
  if (token.type === T.NEWLINE) return { code: CODES['unclosed-bracket'], span: opener };
  const isBlockStyle =
    token.type === T.DASH ||
    token.type === T.PIPE ||
    token.type === T.BAD_PIPE ||
    (KEYS.includes(token.type) && expects(T.NULL_WORD));
  if (isBlockStyle) return { code: CODES['block-in-brackets'], span: token };
  if (expects(T.COLON) && KEYS.includes(token.type) && previous.type === T.BARE_NAME)
    return { code: CODES['malformed-key'], span: across(previous, token) };
  if (BARE_WORDS.includes(previous.type) && !expects(T.COLON))
    return { code: CODES['bare-value'], span: previous, variant: 'line' };

  const code = CODES['malformed-brackets'];
  const related = { span: opener, message: 'opened' };
  if (expects(T.COLON)) return { code, span: previous, variant: 'colon' };
  if (expects(T.COMMA) && expects(T.NULL_WORD)) return { code, span: token, related };
  if (expects(T.COMMA) && !CLOSERS.includes(token.type))
    return { code, span: token, variant: 'comma', related };
  return { code, span: token, related };
}

function blockFault(stall: Stall, rest: Span, source: Source): Fault {
  const { token, previous, expects } = stall;
  if (token.type === T.BAD_PIPE || previous.type === T.PIPE)
    return { code: CODES['text-after-pipe'], span: rest };
  const loneValue = [...stall.openRules()].find(({ name }) => name === 'loneValue')?.first;
  const line = across(loneValue ?? token, rest);
  if (expects(T.DASH)) return { code: CODES['malformed-line'], span: rest };
  if (
    loneValue &&
    BARE_SCALARS.includes(previous.type) &&
    /^[^"'#]*[^\s"'#]:(\s|$)/.test(source.slice(line))
  )
    return { code: CODES['malformed-key'], span: across(loneValue, token) };

  const lead = source.text.slice(source.lineAt(line.start).start, line.start);
  if (
    loneValue &&
    (token.type === T.COLON || (lead.trim() === '' && !CLOSERS.includes(previous.type)))
  )
    return { code: CODES['malformed-line'], span: line };
  if (loneValue && lead === '')
    return { code: CODES['malformed-root'], span: rest, variant: 'after' };

  const isUnquoted = expects(T.NULL_WORD)
    ? KEYS.includes(token.type) && !`"'`.includes(source.text[token.start])
    : BARE_WORDS.includes(previous.type) ||
      (BARE_SCALARS.includes(previous.type) &&
        (previous.end === token.start || BARE_WORDS.includes(token.type)));
  if (!isUnquoted) return { code: CODES['text-after-value'], span: rest };
  const span = expects(T.NULL_WORD) ? rest : across(previous, rest);
  return {
    code: CODES['bare-value'],
    span,
    fix: WORDS.COMMENT_MARK.some((mark) => source.slice(span).includes(` ${mark}`))
      ? undefined
      : replace(span, quoted(source.slice(span))),
  };
}
