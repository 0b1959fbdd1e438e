// What an upgrade means to a reader that has not been told of the new edition.
import { isSameData } from '../../core/data/access';
import type { Value } from '../../core/data/value';
import { isError } from '../../core/diagnostics/diagnostic';
import type { ReadOptions, Spec } from '../options';
import { readYini } from '../reader';

export interface Effect {
  /** It read the old text, and gets other data from the new one, or an error. */
  readonly isChanged: boolean;
  /** It does not get from the new text what the new edition does. */
  readonly isMisread: boolean;
}

export function effectOn(reader: ReadOptions, before: string, after: string, to: Spec): Effect {
  const dataOf = (text: string, spec = reader.spec): Value | undefined => {
    const { data, diagnostics } = readYini(text, { ...reader, spec, fileName: undefined });
    return diagnostics.some(isError) ? undefined : data;
  };
  const read = dataOf(after);
  const differsFrom = (data: Value | undefined): boolean =>
    data !== undefined && (read === undefined || !isSameData(read, data));
  return {
    isChanged: after !== before && differsFrom(dataOf(before)),
    isMisread: differsFrom(dataOf(after, to)),
  };
}
