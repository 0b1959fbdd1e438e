import { printable } from '../../core/text/printable';
import type { Value } from '../../core/data/value';
import { literalOf } from '../../schema/phrases';

/** A value on one line, cut after so many characters. */
export function previewOf(value: Value, longest: number): string {
  const characters = [...literalOf(value).slice(0, longest * 2 + 1)];
  return (
    printable(characters.slice(0, longest).join('')) + (characters.length > longest ? '…' : '')
  );
}
