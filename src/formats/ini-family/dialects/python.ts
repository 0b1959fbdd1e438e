import { grammar, T } from '../../../../generated/ini-python/grammar';
import { WORDS } from '../../../../generated/ini-python/meanings';
import type { Token, TokenFilter } from '../../../core/engine/contract';
import { isLineBreak } from '../../../core/text/spans';
import type { Member } from '../family-codec';

/** Makes each line that is indented deeper than a key a piece of that key's value. */
const joinDeeperLines: TokenFilter = (next, source) => {
  const { text } = source;
  const columnOf = ({ start }: Token): number => {
    let offset = start;
    while (offset > source.start && !isLineBreak(text[offset - 1])) offset--;
    return start - offset;
  };
  const endsLine = ({ type }: Token): boolean => type === T.NEWLINE || type === T.EOF;

  function* tokens(): Generator<Token, never> {
    let keyColumn = Infinity;
    let covered = source.start;
    for (let token = next(); ;) {
      const breaks: Token[] = [];
      const valueBreaks: Token[] = [];
      for (; token.type === T.NEWLINE; token = next()) {
        breaks.push(token);
        // An empty line counts in a value, but a comment line does not.
        if (text.slice(covered, token.start).trim() === '')
          valueBreaks.push({ ...token, type: T.VALUE_LINE_BREAK });
        covered = token.end;
      }
      if (token.type === T.EOF) {
        yield* breaks;
        for (;;) yield token;
      }
      const first = token;
      const goesOn = columnOf(first) > keyColumn;
      yield* goesOn ? valueBreaks : breaks;
      let isEntry = false;
      for (; !endsLine(token); token = next()) {
        if (!goesOn) yield token;
        isEntry ||= token.type === T.EQUALS;
        covered = token.end;
      }
      if (goesOn) yield { type: T.TEXT, start: first.start, end: covered };
      else keyColumn = isEntry ? columnOf(first) : Infinity;
    }
  }
  const stream = tokens();
  return () => stream.next().value;
};

/** Python strips the four ASCII separators, FS to US, as if they were spaces. */
function hasSeparatorAtEdge(text: string): boolean {
  const isSeparator = (character = ''): boolean => character >= '\x1C' && character <= '\x1F';
  return text
    .split('\n')
    .some((line) => isSeparator(line.trim()[0]) || isSeparator(line.trim().at(-1)));
}

export const dialect: Member = {
  title: "Python's INI",
  grammar: { ...grammar, filter: joinDeeperLines },
  flawOf: ({ key, value }) =>
    hasSeparatorAtEdge(key) || hasSeparatorAtEdge(value) ? 'blank' : undefined,
  sectionDepth: 1,
  rootEntries: 'refused',
  repeatedKeys: 'refused',
  repeatedSection: (name) => (name === 'DEFAULT' ? 'merged' : 'refused'),
  lowerCased: 'keys',
  comments: { opener: WORDS.COMMENT_MARK[0], mayFollowEntry: false },
  separator: ' = ',
  spellings: (text) => [text.replace(/\n(?=[^\n])/g, '\n    ')],
};
