import { grammar as unfiltered, T } from '../../../../generated/jngl/grammar';
import type { Grammar } from '../../../core/engine/contract';
import { indentationFilter } from '../../kit/read/indentation';

export const grammar: Grammar = {
  ...unfiltered,
  filter: indentationFilter({
    newline: T.NEWLINE,
    indent: T.INDENT,
    dedent: T.DEDENT,
    openers: [T.OPEN_BRACKET, T.OPEN_BRACE],
    closers: [T.CLOSE_BRACKET, T.CLOSE_BRACE],
    bullet: T.DASH,
    // YAML's other marks for text too, so that the lines below them draw no errors of their own.
    textOpeners: [T.PIPE, T.BAD_PIPE, T.BAD_YAML_TEXT],
    text: T.TEXT_LINES,
    textMargin: 1,
    isDropped: ({ type, start }, source) =>
      type === T.COMMENT && (start === source.start || ' \t\r\n'.includes(source.text[start - 1])),
  }),
};
