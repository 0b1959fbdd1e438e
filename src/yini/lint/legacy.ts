import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { splitNumber } from '../read/numbers';
import { spellString } from '../write/spelling';
import { readString } from '../read/strings';
import { T } from '../syntax';
import { LEGACY_MARKER } from './consistency';
import { LINT_CODES, type Subject } from './rule';

/** The forms that only the edition rc5 reads, each with its modern spelling, which rc5 reads too. */
export function* legacySyntax({ source, nodes, options, lookahead }: Subject): Iterable<Fault> {
  if (options.spec !== 'rc5') return;
  const fault = (what: string, span: Span, modern: string, replaced = span): Fault => ({
    code: LINT_CODES['legacy-syntax'],
    span,
    details: { what },
    fix: replace(replaced, modern),
  });
  for (const { node } of nodes) {
    if (node.kind === 'header' && source.text[node.start] === LEGACY_MARKER) {
      yield fault(
        'the marker €',
        node.markers,
        source.slice(node.markers).replaceAll(LEGACY_MARKER, '^'),
      );
    } else if (node.kind === 'member' && node.value.kind === 'list' && !node.value.hasBrackets) {
      const { key, separator, end } = node;
      const comment = source.text.slice(key.end, separator.start).trimEnd();
      const startsAtOnce = /^[ \t]*$/.test(source.text.slice(separator.end, node.value.start));
      const items = source.text.slice(startsAtOnce ? node.value.start : separator.end, end);
      yield fault('a list after a colon', separator, `${comment} = [${items}]`, {
        start: key.end,
        end,
      });
    } else if (node.kind === 'scalar') {
      for (const token of node.operands) {
        const literal = source.slice(token);
        if (token.type === T.HYPER_STRING) {
          yield fault(
            'the H prefix',
            token,
            spellString(readString(source.text, token), literal[1]),
          );
        } else if (
          lookahead.syntax.plainScalars.has(token.type) &&
          splitNumber(literal).prefix === '#'
        ) {
          yield fault('a number after #', token, literal.replace('#', '0x'));
        }
      }
    }
  }
}
