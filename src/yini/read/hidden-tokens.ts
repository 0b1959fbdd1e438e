import type { Token } from '../../core/engine/contract';
import { hexCodePoint } from '../../core/text/printable';
import type { Fault } from '../../core/diagnostics/fault';
import type { Source, Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { CODES } from '../codes';

const SPACE_SEPARATOR = /\p{Zs}/u;

export function describeCharacter(character: string): string {
  if (character === '\t') return 'a tab';
  if (character === '\u00A0') return 'a no-break space';
  if (character === '\u200B') return 'a zero-width space';
  if (character === '\uFEFF') return 'a byte order mark';
  if (SPACE_SEPARATOR.test(character)) return 'an unusual space';
  return /\p{Cc}/u.test(character) ? 'a control character' : 'an invisible character';
}

export function invisibleCharacters(source: Source, token: Token): Fault {
  const text = source.slice(token);
  return {
    code: CODES['invisible-character'],
    span: token,
    details: { what: describeCharacter(text[0]), codePoint: hexCodePoint(text) },
    fix: replace(token, SPACE_SEPARATOR.test(text) ? ' ' : ''),
  };
}

/** The `#336699` that a hash-hex comment starts with. */
export function hashHexSpan(source: Source, comment: Token): Span {
  const length =
    source
      .slice(comment)
      .slice(1)
      .search(/[^\da-f]|$/i) + 1;
  return { start: comment.start, end: comment.start + length };
}

export function hashHexFault(source: Source, comment: Token): Fault {
  const span = hashHexSpan(source, comment);
  return { code: CODES['hash-hex'], span, details: { digits: source.slice(span).slice(1) } };
}
