// The faults that the lexer's tokens for likely mistakes stand for, with their mends.
import type { Code } from '../../core/diagnostics/catalogue';
import { soleTokenType } from '../../core/engine/vocabulary';
import type { Token } from '../../core/engine/contract';
import { hexCodePoint } from '../../core/text/printable';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { insert, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { describeCharacter } from '../read/hidden-tokens';
import type { Lookahead } from './lookahead';
import { spellEscape, spellString } from '../write/spelling';
import { prefixLength, readString } from '../read/strings';
import { T } from '../syntax';

const CODE_BY_TOKEN = new Map<number, Code>(
  Object.values(CODES).flatMap((code) =>
    (code.tokens ?? []).map((name): [number, Code] => [T[name as keyof typeof T], code]),
  ),
);

/** Tokens that are plainly meant as one string, whatever stands beside them. */
const FAULTY_STRINGS: readonly number[] = [
  T.STRING_WITH_CONTROL,
  T.STRING_WITH_BAD_PART,
  T.UNCLOSED_STRING,
  T.UNCLOSED_TRIPLE_STRING,
  T.TRIPLE_APOSTROPHES,
  T.CURLY_STRING,
  T.HYPER_STRING,
];

export function isFaultyString({ type }: Token): boolean {
  return FAULTY_STRINGS.includes(type);
}

export function isFaultyNumber({ type }: Token): boolean {
  return (
    type === T.MALFORMED_NUMBER || type === T.MISPLACED_DIGIT_SEPARATOR || type === T.INVALID_DIGIT
  );
}

export function isFaultyBacktickedName({ type }: Token): boolean {
  return CODE_BY_TOKEN.get(type) === CODES['invalid-backticked-name'];
}

/** The faults of a token that the catalogue names. A string may hold several. */
export function faultsOfToken(lookahead: Lookahead, token: Token): Fault[] {
  const code = CODE_BY_TOKEN.get(token.type) as Code;
  const text = lookahead.source.slice(token);
  switch (token.type) {
    case T.STRING_WITH_CONTROL:
    case T.STRING_WITH_BAD_PART:
      return faultyParts(lookahead, token);
    case T.UNCLOSED_STRING:
      return [unclosedString(token, text)];
    case T.UNCLOSED_TRIPLE_STRING:
      return [{ code, span: opening(token, prefixLength(text, 0), 3) }];
    case T.TRIPLE_APOSTROPHES:
      return [tripleApostrophes(token, text)];
    case T.CURLY_STRING:
      return [
        {
          code,
          span: token,
          variant: 'curly',
          fix: replace(token, spellString(withoutCurlyQuotes(text))),
        },
      ];
    case T.HYPER_STRING:
      return [
        {
          code,
          span: token,
          fix: replace(token, spellString(readString(lookahead.source.text, token))),
        },
      ];
    case T.BACKTICKED_NAME_WITH_CONTROL:
      return [{ code, span: token, variant: 'control' }];
    case T.UNCLOSED_BACKTICKED_NAME:
      return [{ code, span: opening(token, 0, 1) }];
    case T.MALFORMED_NUMBER:
      return [malformedNumber(lookahead, token, text)];
    case T.MISPLACED_DIGIT_SEPARATOR:
      return [{ code, span: token, fix: numberFix(lookahead, token, text.replaceAll('_', '')) }];
    case T.RESERVED_DIRECTIVE:
      return [{ code, span: token, variant: 'value', fix: replace(token, spellString(text)) }];
    default:
      return [{ code, span: token }];
  }
}

function opening({ start }: Token, prefix: number, length: number): Span {
  return { start: start + prefix, end: start + prefix + length };
}

function withoutCurlyQuotes(text: string): string {
  return text.slice(1).replace(/[“”"‘’']$/, '');
}

function unclosedString(token: Token, text: string): Fault {
  const prefix = prefixLength(text, 0);
  const quote = text[prefix];
  const isClassic = text[0].toLowerCase() === 'c';
  const fault = {
    code: CODES['unclosed-string'],
    span: opening(token, prefix, 1),
    details: { quote },
  };
  if (isClassic && endsInOddBackslashes(text)) {
    return {
      code: CODES['invalid-escape'],
      variant: 'lineBreak',
      span: { start: token.end - 1, end: token.end },
    };
  }
  if (isClassic && text.includes(`\\${quote}`)) return { ...fault, variant: 'escapedQuote' };
  // After a comment, a comma or a closer, where the string should end is anyone's guess.
  const written = text.trimEnd();
  const isGuess =
    /\s(\/\/|#)|[,\]}+]$/.test(written) || (isClassic && endsInOddBackslashes(written));
  return isGuess ? fault : { ...fault, fix: insert(token.start + written.length, quote) };
}

function endsInOddBackslashes(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === '\\') count++;
  return count % 2 === 1;
}

function tripleApostrophes(token: Token, text: string): Fault {
  const prefix = prefixLength(text, 0);
  const fault = { code: CODES['triple-apostrophes'], span: opening(token, prefix, 3) };
  const body = text.slice(prefix + 3, -3);
  if (text.length < prefix + 6 || body.includes('"')) return fault;
  return { ...fault, fix: replace(token, `${text.slice(0, prefix)}"""${body}"""`) };
}

/** Splits a string with the lexer's mode for it, and reports each part that may not stand there. */
function faultyParts(lookahead: Lookahead, token: Token): Fault[] {
  const { text } = lookahead.source;
  const isClassic = token.type === T.STRING_WITH_BAD_PART;
  const isTriple = isClassic && text.startsWith('"""', token.start + 1);
  const scanner = lookahead.scanner(token.start, 'STRING_PARTS', token.end);
  const faults: Fault[] = [];
  for (let part = scanner.next(); part.type !== T.EOF; part = scanner.next()) {
    if (part.type === T.ESCAPE || part.type === T.STRING_TEXT) continue;
    // A backslash may have taken a control character with it.
    const last = text[part.end - 1];
    if (last < ' ' && (part.type === T.CONTROL_CHARACTER || !isClassic)) {
      if (isTriple || (isClassic && last === '\t')) continue;
      const details = {
        what: describeCharacter(last),
        codePoint: hexCodePoint(last),
        escape: spellEscape(last),
      };
      const fault = {
        code: CODES['control-character'],
        span: { start: part.end - 1, end: part.end },
        details,
      };
      if (isClassic) faults.push({ ...fault, fix: replace(part, details.escape) });
      // One change to a C string mends them all.
      else
        return [
          {
            ...fault,
            fix: replace(token, spellString(readString(text, { ...token, type: T.RAW_STRING }))),
          },
        ];
    } else if (isClassic) {
      faults.push(invalidEscape(part, text.slice(part.start, part.end)));
    }
  }
  return faults;
}

function invalidEscape(part: Token, escape: string): Fault {
  const fault = { code: CODES['invalid-escape'], span: part };
  if (part.type === T.INVALID_NUMERIC_ESCAPE) return { ...fault, variant: 'numeric' };
  if (part.type === T.INVALID_ESCAPE)
    return escape === '\\' ? { ...fault, variant: 'lineBreak' } : fault;
  const codePoint = hexCodePoint(JSON.parse(`"${escape}"`)).padStart(8, '0');
  return { ...fault, variant: 'surrogatePair', fix: replace(part, `\\U${codePoint}`) };
}

function malformedNumber(lookahead: Lookahead, token: Token, text: string): Fault {
  const fault = { code: CODES['malformed-number'], span: token };
  // No mend is plain for a leading zero: 0755 may be octal, and 01234 a postal code.
  if (/^[+-]?0[\d_]/.test(text)) return { ...fault, variant: 'leadingZero' };
  return { ...fault, fix: numberFix(lookahead, token, text.replace(/\.(?=e|$)/i, '.0')) };
}

function numberFix({ syntax }: Lookahead, token: Token, mended: string): Fault['fix'] {
  const type = soleTokenType(syntax.grammar, mended);
  return type !== undefined && syntax.plainScalars.has(type) ? replace(token, mended) : undefined;
}
