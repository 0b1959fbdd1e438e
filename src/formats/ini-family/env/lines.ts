import { grammar, T } from '../../../../generated/env/grammar';
import { visibleTokensOf } from '../../../core/engine/vocabulary';
import type { Source, Span } from '../../../core/text/source';

/** An entry as it is written, which says more to some readers than its data does. */
export interface Line {
  readonly key: Span;
  /** Its own `export`, or that of an entry that it overrides. */
  readonly exported?: Span;
  readonly separator: string;
  /** With the blank that a last backslash escapes to a shell. */
  readonly spelling: string;
  /** What follows the value on its line. */
  readonly rest: string;
}

/** Whether what follows a value starts with a blank that no comment needs. */
export function hasSpareBlank(rest: string): boolean {
  return rest === ' ' || rest.startsWith('  ');
}

/** By their keys, the entries that count in a text without errors. */
export function linesOf(source: Source): ReadonlyMap<string, Line> {
  const lines = new Map<string, Line>();
  let key: Span = { start: 0, end: 0 };
  let exported: Span | undefined;
  let previous = T.NEWLINE as number;
  for (const token of visibleTokensOf(grammar, source)) {
    if (token.type === T.EXPORT) exported = token;
    else if (token.type === T.KEY) key = token;
    else if (token.type === T.NEWLINE) exported = undefined;
    else if (token.type === T.EQUALS || previous === T.EQUALS) {
      const name = source.slice(key);
      const start = token.type === T.EQUALS ? token.end : token.start;
      const rest = source.slice({ start: token.end, end: source.lineAt(token.end).end });
      const blank = source.text[token.end - 1] === '\\' && hasSpareBlank(rest) ? ' ' : '';
      lines.set(name, {
        key,
        exported: exported ?? lines.get(name)?.exported,
        separator: source.slice({ start: key.end, end: start }),
        spelling: source.slice({ start, end: token.end }) + blank,
        rest: rest.slice(blank.length),
      });
    }
    previous = token.type;
  }
  return lines;
}
