import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import type { Tokens } from './tokens';

/** The outline of the well-formed value at hand. It takes several times the memory of the data. */
export function outlineOf(tokens: Tokens, key?: Span): Outline {
  const { kind, span } = tokens;
  tokens.advance();
  if (kind !== '{' && kind !== '[') return { key, span };

  const children = new Map<string | number, Outline>();
  while (!tokens.take(kind === '{' ? '}' : ']')) {
    if (kind === '[') {
      children.set(children.size, outlineOf(tokens));
    } else {
      const { span: nameSpan, value: name } = tokens;
      tokens.take('string');
      tokens.take(':');
      children.set(name, outlineOf(tokens, nameSpan));
    }
    tokens.take(',');
  }
  return { key, span: { start: span.start, end: tokens.previousEnd }, children };
}
