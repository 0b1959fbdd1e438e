import { valueAt, withoutEmpty } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { isValueObject, type Value } from '../../../core/data/value';
import { EDIT_CODES, YiniError } from '../../../core/diagnostics/yini-error';
import type { Editor, Opened } from '../../../core/editing/opened';
import { applyEdits, mergeRemovals, replace, type TextEdit } from '../../../core/text/text-edit';
import { admitted, type Admit } from '../../kit/write/admission';
import { flattened, keyOfPath } from './keys';

/** Turns an edit of nested data into edits of the flat entries that spell it. */
export class NestedEditor implements Editor {
  constructor(
    private readonly data: Value,
    private readonly flat: Opened,
    private readonly openFlat: (text: string) => Opened,
    private readonly admit: Admit,
  ) {}

  stored(path: Path, value: Value): Value {
    return admitted(value, this.admit, { base: path });
  }

  set(path: Path, value: Value): readonly TextEdit[] {
    const { data, source } = this.flat;
    if (isValueObject(valueAt(this.data, path)) && !isValueObject(value))
      throw new YiniError(EDIT_CODES['not-editable'], { path, variant: 'section' });
    const fresh = new Map(flattened(this.stored(path, value), path));
    const changes = [...fresh]
      .filter(([key, text]) => valueAt(data, [key]) !== text)
      .flatMap(([key, text]) => editorOf(this.flat).set([key], text));
    const stale = this.keysAt(path).filter((key) => !fresh.has(key));
    if (stale.length === 0) return changes;
    // A new entry may hang on a line that is to go, so the two are done in turn.
    const changed = applyEdits(source.text, changes);
    const text = applyEdits(changed, removalsOf(this.openFlat(changed), stale));
    return [replace({ start: 0, end: source.text.length }, text)];
  }

  rename(path: Path, name: string): readonly TextEdit[] {
    const renamed = path.with(-1, name);
    this.stored(renamed, valueAt(this.data, path) as Value);
    return this.moves(path, renamed);
  }

  /** The items after one that goes move up. */
  delete(path: Path): readonly TextEdit[] {
    const parentPath = path.slice(0, -1);
    const { length } = Object.keys(valueAt(this.data, parentPath) as object);
    if (length === 1 && parentPath.length > 0) return this.delete(parentPath);
    const step = path.at(-1);
    const later = typeof step === 'number' ? [...Array(length).keys()].slice(step + 1) : [];
    return [
      ...removalsOf(this.flat, this.keysAt(path)),
      ...later.flatMap((index) => this.moves(path.with(-1, index), path.with(-1, index - 1))),
    ];
  }

  /** A level that no entry is left for is gone. */
  settled(path: Path, rest: Value): Value {
    return withoutEmpty(rest, path.slice(0, -1), () => true);
  }

  private moves(from: Path, to: Path): TextEdit[] {
    const [old, fresh] = [keyOfPath(from), keyOfPath(to)];
    return this.keysAt(from).flatMap((key) =>
      editorOf(this.flat).rename([key], fresh + key.slice(old.length)),
    );
  }

  private keysAt(path: Path): string[] {
    return flattened(valueAt(this.data, path), path).map(([key]) => key);
  }
}

function removalsOf(flat: Opened, keys: readonly string[]): TextEdit[] {
  return mergeRemovals(keys.flatMap((key) => editorOf(flat).delete([key])));
}

function editorOf({ editor }: Opened): Editor {
  return editor as Editor;
}
