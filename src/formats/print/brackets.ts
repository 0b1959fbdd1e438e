import { isScalar, keysOf, type Scalar, type Value } from '../../core/data/value';
import type { Sink } from './printer';

/** What sets apart the formats that nest in `[…]` and `{…}`. */
export interface BracketStyle {
  /** One level of indentation. With none, everything stands on one line. */
  readonly indent: string;
  readonly key: (key: string) => string;
  readonly scalar: (value: Scalar) => string;
}

/** Writes an entry or item to a line, with no trailing comma, and keys in their true order. */
export function writeBracketed(data: Value, style: BracketStyle, sink: Sink): void {
  const colon = style.indent ? ': ' : ':';

  /** `lead` is what stands before the value; `margin` is what starts a line at its level. */
  function write(lead: string, value: Value, margin: string): void {
    if (isScalar(value)) return sink(lead + style.scalar(value));
    const inner = margin + style.indent;
    const between = `,${inner}`;
    if (Array.isArray(value)) {
      value.forEach((item, index) => write(index > 0 ? between : `${lead}[${inner}`, item, inner));
      sink(value.length > 0 ? `${margin}]` : `${lead}[]`);
    } else {
      const keys = keysOf(value);
      keys.forEach((key, index) => {
        const opening = index > 0 ? between : `${lead}{${inner}`;
        write(opening + style.key(key) + colon, value[key], inner);
      });
      sink(keys.length > 0 ? `${margin}}` : `${lead}{}`);
    }
  }

  write('', data, style.indent ? '\n' : '');
  sink('\n');
}
