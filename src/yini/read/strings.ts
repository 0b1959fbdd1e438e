// The value of a string or a name. The grammar has already decided that the text is one.
import type { Token } from '../../core/engine/contract';
import { T } from '../syntax';

const DOUBLE_QUOTE = 0x22;
const SINGLE_QUOTE = 0x27;

export function readName(text: string, { type, start, end }: Token): string {
  return type === T.BACKTICKED_NAME ? text.slice(start + 1, end - 1) : text.slice(start, end);
}

export function readString(text: string, token: Token): string {
  switch (token.type) {
    case T.RAW_STRING:
      return bodyOf(text, token, 1);
    case T.CLASSIC_STRING:
      return readClassicString(text, token);
    case T.RAW_TRIPLE_STRING:
      return withLineFeeds(bodyOf(text, token, 3));
    case T.CLASSIC_TRIPLE_STRING:
      return unescape(withLineFeeds(bodyOf(text, token, 3)));
    default:
      return collapseWhiteSpace(bodyOf(text, token, 1));
  }
}

/** Below this length, a failed attempt at JSON would cost more than a successful one saves. */
const LONG_STRING = 64;

function readClassicString(text: string, token: Token): string {
  if (token.end - token.start >= LONG_STRING) {
    // The escapes that JSON has mean the same here, and its native reader is several times faster.
    const quoted = text.slice(token.start + 1, token.end);
    if (!NOT_JSON.test(quoted)) return JSON.parse(quoted);
  }
  return unescape(bodyOf(text, token, 1));
}

const NOT_JSON = /^'|\t|(?<!\\)(?:\\\\)*\\[^"\\/bfnrtu]/;

/** 1 if a string's token starts with a prefix letter, else 0. */
export function prefixLength(text: string, start: number): number {
  const initial = text.charCodeAt(start);
  return initial === DOUBLE_QUOTE || initial === SINGLE_QUOTE ? 0 : 1;
}

function bodyOf(text: string, { start, end }: Token, quotes: number): string {
  return text.slice(start + prefixLength(text, start) + quotes, end - quotes);
}

function withLineFeeds(body: string): string {
  return body.includes('\r') ? body.replace(/\r\n?/g, '\n') : body;
}

/** The H string of the edition rc5. */
function collapseWhiteSpace(body: string): string {
  return body
    .split(/[ \t\r\n]+/)
    .filter(Boolean)
    .join(' ');
}

/** The character for each letter that does not stand for itself after a backslash. */
export const ESCAPED_CHARACTERS: Readonly<Record<string, string>> = {
  '0': '\0',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

const CHARACTER_BY_UNIT = Array.from({ length: 0x80 }, (_, unit) => {
  const letter = String.fromCharCode(unit);
  return ESCAPED_CHARACTERS[letter] ?? letter;
});

function unescape(body: string): string {
  let value = '';
  let copied = 0;
  for (let at = body.indexOf('\\'); at >= 0; at = body.indexOf('\\', copied)) {
    value += body.slice(copied, at);
    copied = at + 2;
    const digits = escapeDigitCount(body, at + 1);
    if (digits === 0) {
      value += CHARACTER_BY_UNIT[body.charCodeAt(at + 1)];
    } else {
      const radix = body[at + 1] === 'o' ? 8 : 16;
      value += String.fromCodePoint(parseInt(body.slice(copied, (copied += digits)), radix));
    }
  }
  return value + body.slice(copied);
}

function escapeDigitCount(body: string, letterOffset: number): number {
  switch (body[letterOffset]) {
    case 'x':
      return 2;
    case 'u':
      return 4;
    case 'U':
      return 8;
    case 'o':
      return isDigit(body[letterOffset + 2]) ? (isDigit(body[letterOffset + 3]) ? 3 : 2) : 1;
    default:
      return 0;
  }
}

function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= '0' && character <= '9';
}
