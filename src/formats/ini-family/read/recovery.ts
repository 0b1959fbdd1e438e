import type { Fault } from '../../../core/diagnostics/fault';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import type { Recovery, Stall } from '../../../core/engine/contract';
import type { Source } from '../../../core/text/source';
import { LineRecovery } from '../../kit/recovery/line-recovery';
import type { Dialect } from '../dialect';

/** Closers first. A grammar has only some of them. */
const FILLERS = [
  'CLOSE_QUOTE',
  'CLOSE_PARENTHESIS',
  'CLOSE_BRACKET',
  'SECTION_NAME',
  'EQUALS',
  'NUMBER',
  'KEY',
];

const UNCLOSED_HEADER = 'the header lacks its ]';
const LACKS_EQUALS = 'this line has no =';

/** By the token that is found. */
const MISTAKES: Readonly<Record<string, string | undefined>> = {
  UNCLOSED_QUOTE: 'this quote is not closed',
  BAD_ESCAPE: 'this is no escape; for a backslash, write two',
  MISPLACED_HEADER: 'no space may stand before a header',
  RESERVED_KEY: 'a word that stands for true, false or null cannot be a key',
  TRUE_WORD: 'a value that holds this word among others needs quotes',
  FALSE_WORD: 'a value that holds this word among others needs quotes',
};

export function recoveryOf({ title, grammar }: Dialect, source: Source): Recovery<Fault> {
  const { tokens } = grammar.tables;
  return new LineRecovery(
    {
      newline: tokens.indexOf('NEWLINE'),
      fillers: FILLERS.map((name) => tokens.indexOf(name)).filter((type) => type >= 0),
      diagnose(stall, rest) {
        const reason = reasonFor(stall, tokens, source);
        const span = reason === LACKS_EQUALS ? stall.previous : rest;
        return { code: CONVERT_CODES['malformed-input'], span, details: { format: title, reason } };
      },
    },
    source,
  );
}

function reasonFor(stall: Stall, tokens: readonly string[], source: Source): string {
  const expects = (name: string): boolean =>
    tokens.includes(name) && stall.expects(tokens.indexOf(name));
  const found = tokens[stall.token.type];
  const mistake = MISTAKES[found];
  if (mistake) return mistake;
  if (found === 'UNCLOSED_HEADER')
    return source.text[stall.token.end] === ']' ? 'this is no section name' : UNCLOSED_HEADER;
  if (found === 'STRAY_CHARACTER')
    return `${JSON.stringify(source.slice(stall.token))} cannot stand here`;
  if (expects('EQUALS') && !expects('NEWLINE')) return LACKS_EQUALS;
  if (expects('SECTION_NAME')) return 'a section name is missing';
  if (expects('CLOSE_QUOTE')) return 'the header lacks its closing quote';
  if (expects('CLOSE_BRACKET')) return UNCLOSED_HEADER;
  if (expects('CLOSE_PARENTHESIS') || (expects('NUMBER') && !expects('NEWLINE')))
    return 'this value needs quotes, or else its expression is not complete';
  if (expects('KEY'))
    return found === 'EQUALS' ? 'a key is missing before the =' : 'a key is missing';
  return 'text stands where the line should end';
}
