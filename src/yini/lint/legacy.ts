import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { T } from '../edition';
import { isColonList } from '../places/statements';
import { splitNumber } from '../read/numbers';
import { Speller } from '../write/speller';
import { LINT_CODES, type Subject } from './rule';

/** The forms that only the edition rc5 reads, each with its modern spelling, which rc5 reads too. */
export function* legacySyntax({ source, nodes, lookahead: { edition } }: Subject): Iterable<Fault> {
  const { spelt, meanings } = edition;
  const fault = (what: string, span: Span, modern: string | undefined, replaced = span): Fault => ({
    code: LINT_CODES['legacy-syntax'],
    span,
    details: { what },
    fix: modern === undefined ? undefined : replace(replaced, modern),
  });
  for (const { node } of nodes) {
    if (node.kind === 'header' && edition.spellingAt('LEGACY_MARKER', source.text, node.start)) {
      const modern = source.slice(node.markers).split(spelt.LEGACY_MARKER).join(spelt.MARKER);
      yield fault(`the marker ${spelt.LEGACY_MARKER}`, node.markers, modern);
    } else if (node.kind === 'member' && isColonList(node.value)) {
      const { key, separator, end } = node;
      const comment = source.text.slice(key.end, separator.start).trimEnd();
      const startsAtOnce = /^[ \t]*$/.test(source.text.slice(separator.end, node.value.start));
      const items = source.text.slice(startsAtOnce ? node.value.start : separator.end, end);
      const modern = `${comment} ${spelt.EQUALS} ${spelt.OPEN_BRACKET}${items}${spelt.CLOSE_BRACKET}`;
      yield fault('a list after a colon', separator, modern, { start: key.end, end });
    } else if (node.kind === 'scalar') {
      for (const token of node.operands) {
        const literal = source.slice(token);
        const prefix =
          edition.numbers.has(token.type) && splitNumber(literal, meanings.numbers)?.prefix;
        if (token.type === T.HYPER_STRING) {
          const quote = edition.forms[token.type]?.delimitersOf(literal).quote;
          const modern = Speller.of(edition).string(edition.textOf(source.text, token), quote);
          yield fault(`the ${spelt.HYPER_PREFIX} prefix`, token, modern);
        } else if (prefix === spelt.HASH_PREFIX && prefix !== spelt.HEX_PREFIX) {
          yield fault(
            `a number after ${prefix}`,
            token,
            literal.split(prefix).join(spelt.HEX_PREFIX),
          );
        }
      }
    }
  }
}
