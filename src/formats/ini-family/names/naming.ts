// Which entry a path means to the owner of a file, where that is not the one that the data has there.
import { valueAt } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { isValueObject, type Value } from '../../../core/data/value';
import type { Naming } from '../../../core/editing/opened';
import { OWN_VALUE, ownersName, type Dialect } from '../dialect';
import { isSamePath } from '../edit/statements';
import { joined, pathMeant, withoutIndexes } from '../paths';
import type { Entry, Statement } from '../read/statement';

/** The statements may cost a second read, so they are asked for only at need. */
export function namingOf(
  dialect: Dialect,
  data: Value,
  statements: () => readonly Statement[],
): Naming {
  /** By the owner's own names, with the one that counts last. */
  const named = (written: Path, isDotted: boolean): Path[] => {
    const { keysNamed, dottedNames } = dialect;
    const names = withoutIndexes(written);
    if (keysNamed === undefined || names.length === 0) return [];
    // Steps that lead somewhere, or that say which name has the dots, mean just that.
    const isExact = valueAt(data, names) !== undefined || (dottedNames && names.length > 1);
    if (!isDotted && isExact) return [];
    const keys = keysNamed(joined(names), statements());
    const distinct = new Map(keys.toReversed().map((key) => [JSON.stringify(key), key]));
    return [...distinct.values()].reverse().map((key) => [...key, ...written.slice(names.length)]);
  };

  return {
    pathMeant: (written, isDotted) =>
      named(written, isDotted).at(-1) ?? pathMeant(dialect, data, written, isDotted),
    namesakes: (written, isDotted) => named(written, isDotted).slice(0, -1),
    keyPath: (path) => keyPath(dialect, data, path),
    valueBesideData(written, isDotted) {
      const key = named(written, isDotted).at(-1);
      if (key === undefined) return undefined;
      const isOfKey = (each: Statement): each is Entry =>
        each.kind === 'entry' && each.keyEnd === each.names[0].end && isSamePath(each.path, key);
      return statements().findLast(isOfKey)?.value;
    },
  };
}

/** Where a key keeps its value, if a subsection has its name. */
function keyPath(dialect: Dialect, data: Value, path: Path): Path {
  if (!dialect.sharesNames || path.length !== dialect.sectionDepth) return path;
  const key = path.with(-1, ownersName(dialect, String(path.at(-1)), 'key'));
  if (isValueObject(valueAt(data, key))) return [...key, OWN_VALUE];
  return isValueObject(valueAt(data, path)) ? key : path;
}
