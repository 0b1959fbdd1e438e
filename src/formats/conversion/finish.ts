// Gives a written text the comments and spellings of its source. No writer needs to know of them:
// they are edited into its text, which is then read back once more.
import { childOf, isSameData, valueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { Value, ValueObject } from '../../core/data/value';
import { isError } from '../../core/diagnostics/diagnostic';
import { nearestIn } from '../../core/editing/outline';
import { applyEdits, replace } from '../../core/text/text-edit';
import type { FormatOptions } from '../codec';
import type { Format } from '../registry';
import { readBack } from '../write';
import type { AttachedComment } from './comments/attach';
import { commentEdits } from './comments/place';
import { mapScalars } from './reshape';

/** A scalar of the data that is to be spelt in another way than the writer would. */
export interface Respelling {
  readonly path: Path;
  readonly text: string;
  /** Whether the target holds the number as text, so that its spelling is its value. */
  readonly isText?: boolean;
  /** What the writer is given in its place. */
  readonly standIn?: Value;
}

export interface Finish {
  readonly comments: readonly AttachedComment[];
  readonly respellings: readonly Respelling[];
}

/** Undefined if the text would not read back as the data, which the target has admitted. */
export function finished(
  target: Format,
  admitted: Value,
  { comments, respellings }: Finish,
  options: FormatOptions,
): string | undefined {
  const codec = target.load();
  const meant = withChanges(admitted, respellings, ({ isText, text }) =>
    isText ? text : undefined,
  );
  const given = withChanges(meant, respellings, ({ standIn }) => standIn);
  const plain = codec.write(given, { ...options, spread: collectionsAround(comments, given) });

  const written = readBack(target, plain, options);
  const syntax = codec.comments?.(options);
  const text = applyEdits(plain, [
    ...respellings
      .filter(({ isText }) => !isText)
      .flatMap(({ path, text: spelling }) => {
        const { span, children } = nearestIn(written.outline, path);
        return children ? [] : replace(span, spelling);
      }),
    ...(syntax ? commentEdits(comments, written, syntax) : []),
  ]);
  const { data, diagnostics } = text === plain ? written : readBack(target, text, options);
  return !diagnostics.some(isError) && isSameData(data, meant) ? text : undefined;
}

function withChanges(
  data: Value,
  respellings: readonly Respelling[],
  valueOf: (respelling: Respelling) => Value | undefined,
): Value {
  const holder = { root: mapScalars(data, (value) => value) };
  for (const respelling of respellings) {
    const path = ['root', ...respelling.path];
    const value = valueOf(respelling);
    if (value !== undefined)
      (valueAt(holder, path.slice(0, -1)) as ValueObject)[path[path.length - 1]] = value;
  }
  return holder.root;
}

function collectionsAround(comments: readonly AttachedComment[], data: Value): Set<Value> {
  const collections = new Set<Value>();
  for (const { path } of comments) {
    let value: Value | undefined = data;
    for (const step of path) {
      if (value !== undefined) collections.add(value);
      value = childOf(value, step);
    }
  }
  return collections;
}
