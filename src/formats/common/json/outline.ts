import { LimitExceeded } from '../../../core/diagnostics/fault';
import { diagnose } from '../../../core/diagnostics/wording';
import { YiniError } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import { MOST_PLACES } from '../../../core/limits';
import type { Source, Span } from '../../../core/text/source';
import { Tokens } from './tokens';

/** The outline of a well-formed text. Throws a `YiniError` if that has too many values for one. */
export function outlineOf(source: Source): Outline {
  const tokens = new Tokens(source);
  let places = 0;

  function nextValue(key?: Span): Outline {
    const { kind, span } = tokens;
    if (places++ > MOST_PLACES) {
      const { fault } = new LimitExceeded('place-count', MOST_PLACES, span);
      throw YiniError.ofErrors([diagnose(fault, 'error', source)]);
    }
    tokens.advance();
    if (kind !== '{' && kind !== '[') return { key, span };

    const children = new Map<string | number, Outline>();
    while (!tokens.take(kind === '{' ? '}' : ']')) {
      if (kind === '[') {
        children.set(children.size, nextValue());
      } else {
        const { span: nameSpan, value: name } = tokens;
        tokens.take('string');
        tokens.take(':');
        children.set(name, nextValue(nameSpan));
      }
      tokens.take(',');
    }
    return { key, span: { start: span.start, end: tokens.previousEnd }, children };
  }

  return nextValue();
}
