import { END_OF_INPUT, type Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import type { QuotedForm } from '../read/quoted';

/** How a string starts, whether or not it is sound. */
export interface Opening extends Span {
  readonly form: QuotedForm;
  /** The span is that of the quote, after any prefix. */
  readonly quote: string;
}

/** The longest prefix and quote of any kind of string that stand at an offset. */
export function openingAt({ edition, source }: Lookahead, offset: number): Opening | undefined {
  let longest: Opening | undefined;
  edition.forms.forEach((form, type) => {
    if (form === undefined || type === T.BACKTICKED_NAME || type === T.VERBATIM_NAME) return;
    for (const prefix of form.meaning.prefixes) {
      const start = offset + prefix.length;
      if (source.text.slice(offset, start).toLowerCase() !== prefix.toLowerCase()) continue;
      const quote = form.meaning.quotes.find((each) => source.text.startsWith(each, start));
      const end = start + (quote?.length ?? 0);
      if (quote !== undefined && end > (longest?.end ?? 0)) longest = { form, quote, start, end };
    }
  });
  return longest;
}

/** Splits a string with the lexer's mode for it, and gives the parts that may not stand there. */
export function* faultyParts(string: Token, lookahead: Lookahead): Iterable<Token> {
  const opening = openingAt(lookahead, string.start);
  if (opening === undefined) return;
  const { escapes, spansLines, special } = opening.form.meaning;
  const isSpecial = (unit: number): boolean =>
    special.some((first, i) => i % 2 === 0 && first <= unit && unit <= special[i + 1]);

  const scanner = lookahead.scanner(opening.end, 'STRING_PARTS', string.end);
  for (let part = scanner.next(); part.type !== END_OF_INPUT; part = scanner.next()) {
    if (part.type === T.ESCAPE || part.type === T.STRING_TEXT) continue;
    if (escapes !== undefined && part.type !== T.CONTROL_CHARACTER) {
      yield part;
      continue;
    }
    // Where a backslash is text, it may have taken a control character with it.
    const character = lookahead.source.text[part.end - 1];
    const isBreak = spansLines && '\r\n'.includes(character);
    if (character < ' ' && !isBreak && isSpecial(character.charCodeAt(0)))
      yield { type: T.CONTROL_CHARACTER, start: part.end - 1, end: part.end };
  }
}
