import type { Rules } from '../meanings/spellings';

const BRACKETS = [
  ['OPEN_BRACKET', 'CLOSE_BRACKET'],
  ['OPEN_BRACE', 'CLOSE_BRACE'],
];
const QUOTES = ['QUOTE', 'APOSTROPHE', 'BACKTICK'];

/** What VS Code needs to toggle comments and to pair brackets and quotes. */
export function languageConfigurationOf(lexer: Rules): object {
  const spelt = (rule: string): string => lexer.shortestSpellingsOf(rule)[0];
  const brackets = BRACKETS.map((pair) => pair.map(spelt));
  const pairs = [...brackets, ...QUOTES.map((quote) => [spelt(quote), spelt(quote)])];
  return {
    comments: {
      lineComment: spelt('LINE_COMMENT'),
      blockComment: [spelt('COMMENT_OPENER'), spelt('COMMENT_CLOSER')],
    },
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ['string', 'comment'] })),
    surroundingPairs: pairs,
  };
}
