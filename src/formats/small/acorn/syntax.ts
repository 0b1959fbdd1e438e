import { grammar as unfiltered, T as INDENTED } from '../../../../generated/acorn-indented/grammar';
import { grammar as closed, T as CLOSED } from '../../../../generated/acorn/grammar';
import type { Grammar } from '../../../core/engine/contract';
import { Scanner } from '../../../core/engine/table/scanner';
import { indentationFilter } from '../../kit/read/indentation';
import type { Source } from '../../../core/text/source';

export { closed, CLOSED, INDENTED };

export const INDENT = '  ';

export const indented: Grammar = {
  ...unfiltered,
  filter: indentationFilter({
    newline: INDENTED.NEWLINE,
    indent: INDENTED.INDENT,
    dedent: INDENTED.DEDENT,
    textOpeners: [INDENTED.COLON],
    text: INDENTED.TEXT_LINES,
    textMargin: INDENT.length,
  }),
};

/** 1.3: the header alone decides the form. */
export function grammarOf({ text, start }: Source): Grammar {
  const first = new Scanner(indented.tables.lexer, text, start).scan();
  return first === INDENTED.HEADER || first === INDENTED.BAD_HEADER ? indented : closed;
}
