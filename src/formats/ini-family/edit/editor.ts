import {
  isSameData,
  nestedAt,
  valueAt,
  withoutEmpty,
  withValueAt,
} from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import {
  isScalar,
  isValueObject,
  keysOf,
  type Scalar,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { unsupported, type DataFault } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import { splitLines } from '../../../core/text/lines';
import { applyEdits, insert, replace, type TextEdit } from '../../../core/text/text-edit';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import { CODES } from '../codes';
import { OWN_VALUE, type Dialect, type Spelt } from '../dialect';
import { ownersPath, withoutIndexes } from '../paths';
import { Section, type Entry, type Statement } from '../read/statement';
import { isOwnValue, isSection } from '../write/admission';
import type { Speller } from '../write/speller';
import { Additions } from './additions';
import { Layout } from './layout';
import { isSamePath, Statements } from './statements';

export class IniEditor extends LineEditor {
  readonly statements: Statements;
  private readonly dialect: Dialect;
  private readonly layout: Layout;
  private readonly additions: Additions;

  constructor(
    edited: Edited,
    statements: readonly Statement[],
    private readonly speller: Speller,
  ) {
    super(edited);
    this.dialect = speller.dialect;
    this.statements = new Statements(statements, edited.source);
    this.layout = new Layout(edited.source, speller);
    this.additions = new Additions(edited, this.statements, this.layout, speller);
  }

  /** A new name is written as it is given, though its owner may turn it to lower case. */
  storedPath(path: Path, value: Value): Path {
    const known = ownersPath(this.dialect, path, value);
    const isTaken = valueAt(this.data, known) !== undefined;
    return isTaken || valueAt(this.data, path) !== undefined ? path : known;
  }

  /** Why the owner would not get the value at a path, if it would not. */
  misreadingsAt(path: Path): DataFault[] {
    const { dialect, statements } = this;
    const variant = dialect.unheeded?.(withoutIndexes(path), statements.all);
    if (variant) return [{ code: CODES.misread, variant, path }];
    const entries =
      valueAt(this.data, path) === undefined ? [] : statements.entriesOf(this.nodeAt(path));
    return entries.some((entry) => this.layout.isMisspelt(entry))
      ? [{ code: CODES.misread, path }]
      : [];
  }

  /** A key that a path runs through becomes the own value of a new subsection. */
  withRoomFor(path: Path): Value {
    if (!this.runsThroughKey(path)) return this.data;
    const key = path.slice(0, this.dialect.sectionDepth);
    return withValueAt(
      this.data,
      key,
      nestedAt([OWN_VALUE], valueAt(this.data, key) as Value),
    ) as Value;
  }

  override stored(given: Path, value: Value): Value {
    const path = this.storedPath(given, value);
    // The admission takes each object at the root for a section, but `key[name]` makes one too.
    const goesBelowIndex =
      path.length > (isScalar(value) ? 2 : 1) && this.isIndexed(path.slice(0, 1));
    if (goesBelowIndex) throw unsupported(this.dialect.title, 'a list or object this deep', path);
    const stored = super.stored(path, value) as Value | undefined;
    if (stored !== undefined) return this.withKept(path, this.edited(path, value)?.value ?? stored);
    // The admission gave a new parent another shape, in which the path leads nowhere.
    const what = typeof path.at(-1) === 'number' ? 'a list of one item' : 'a name with capitals';
    throw unsupported(this.dialect.title, what, path);
  }

  override set(path: Path, value: Value): readonly TextEdit[] {
    const edited = this.edited(path, value);
    if (edited?.spelling === undefined) return this.ended(super.set(path, edited?.value ?? value));
    const [entry] = this.statements.entriesOf(this.nodeAt(path));
    return this.ended([this.layout.respell(entry, edited)]);
  }

  override rename(path: Path, name: string): readonly TextEdit[] {
    const renamed = path.with(-1, name);
    const value = this.stored(renamed, valueAt(this.data, path) as Value);
    if (isOwnValue(this.dialect, path) || isOwnValue(this.dialect, renamed))
      return this.moved(path, renamed, value);
    return [...this.replaceName(this.nodeAt(path), name, path), ...this.indexesBeside(path)];
  }

  override delete(path: Path): readonly TextEdit[] {
    const removals = this.statements.removalsOf(this.statementsAt(path));
    return this.ended([...removals, ...this.indexesBeside(path)]);
  }

  /** A list or a parent that no statement is left for is gone, and a key set once is no list. */
  settled(path: Path, rest: Value): Value {
    const parentPath = path.slice(0, -1);
    const parent = valueAt(rest, parentPath);
    if (Array.isArray(parent) && parent.length === 1 && this.dialect.listMark === undefined)
      return withValueAt(rest, parentPath, parent[0]) as Value;
    const going = new Set(this.statementsAt(path));
    const isGone = (each: Path): boolean => this.statementsAt(each).every((one) => going.has(one));
    return withoutEmpty(rest, parentPath, isGone);
  }

  /** PHP's `key[name]` lines make a value, as its `key[]` lines do. */
  protected override replacesSection(path: Path, value: Value): boolean {
    return !(this.dialect.hasIndexes && this.isIndexed(path)) && super.replacesSection(path, value);
  }

  protected replaceValue(node: Outline, value: Value, path: Path): TextEdit[] {
    const old = valueAt(this.data, path) as Value;
    const keepsKey = this.dialect.listMark === undefined || isScalar(old) === isScalar(value);
    if (isValueObject(old) || isValueObject(value) || !keepsKey)
      return this.moved(path, path, value);
    const entries = this.statements.entriesOf(node);
    // What stands between them may set the key too, so a lone value must come after it.
    if (
      isScalar(value) &&
      entries.length > 1 &&
      !this.statements.areTogether(entries, this.dialect)
    )
      return [
        this.layout.respell(entries[entries.length - 1], { value }),
        ...this.statements.removalsOf(entries.slice(0, -1)),
      ];
    const [olds, items] = [[old].flat(), [value].flat()] as Scalar[][];
    // A scalar is set to what it is only if its spelling must change.
    const isList = Array.isArray(old) || Array.isArray(value);
    const changes = entries
      .slice(0, items.length)
      .flatMap((entry, index) =>
        isList && isSameData(olds[index], items[index]) && !this.layout.isMisspelt(entry)
          ? []
          : this.layout.respell(entry, { value: items[index] }),
      );
    const more = items.slice(entries.length);
    return more.length > 0
      ? [...changes, ...this.additions.after(entries[entries.length - 1], path, more)]
      : [...changes, ...this.statements.removalsOf(entries.slice(items.length))];
  }

  protected addEntry(_parent: Outline, value: Value, path: Path): TextEdit[] {
    return this.runsThroughKey(path)
      ? this.additions.of(path.slice(0, -1), nestedAt(path.slice(-1), value))
      : this.additions.of(path, value);
  }

  protected override replaceName(_node: Outline, name: string, path: Path): TextEdit[] {
    const depth = path.length - 1;
    return this.statementsAt(path).flatMap((statement) => {
      if (statement.kind === 'header')
        return replace(statement.span, this.speller.header(statement.path.with(depth, name)));
      if (statement.kind !== 'entry') return [];
      const position = depth - (statement.path.length - statement.names.length);
      if (position < 0) return [];
      const spelling = position === 0 ? this.speller.key([name]) : this.speller.index(name);
      if (spelling === undefined) throw unsupported(this.dialect.title, 'a key of this name', path);
      const old = statement.names.at(position);
      return old ? replace(old, spelling) : spellIndex(statement, spelling);
    });
  }

  private edited(path: Path, value: Value): Spelt | undefined {
    const old = valueAt(this.data, path);
    if (!isScalar(value) || !isScalar(old) || this.dialect.edited === undefined) return undefined;
    const [entry] = old === undefined ? [] : this.statements.entriesOf(this.nodeAt(path));
    return this.dialect.edited(value, entry && this.layout.spelt(entry, old as Scalar));
  }

  /** Adds a final line break, if the edits leave a last line that needs one. */
  private ended(edits: readonly TextEdit[]): readonly TextEdit[] {
    const { needsLineBreak } = this.dialect;
    const { start, end } = this.source.lineAt(this.source.text.length);
    if (needsLineBreak === undefined || edits.every((edit) => edit.end < start)) return edits;
    const last = splitLines(applyEdits(this.source.text, edits)).at(-1) as string;
    return needsLineBreak(last) ? [...edits, insert(end, this.lineBreak)] : edits;
  }

  private withKept(path: Path, value: Value): Value {
    const [key, old] = [path.at(-1), valueAt(this.data, path)];
    if (typeof key !== 'string' || old === undefined) return value;
    return this.dialect.replacing?.(key, old, value) ?? value;
  }

  /** Whether a path needs a subsection where there is only a key of that name. */
  private runsThroughKey(path: Path): boolean {
    const { sharesNames, sectionDepth } = this.dialect;
    const step = path[sectionDepth];
    if (!sharesNames || typeof step !== 'string' || step === OWN_VALUE) return false;
    const key = valueAt(this.data, path.slice(0, sectionDepth));
    return key !== undefined && !isValueObject(key);
  }

  /** Whether a path leads to an object that entries make, and no header. */
  private isIndexed(path: Path): boolean {
    return isValueObject(valueAt(this.data, path)) && !(this.nodeAt(path) instanceof Section);
  }

  /** Where `key[]` stands beside `key[name]`, a change of one line may renumber the others. */
  private indexesBeside(path: Path): TextEdit[] {
    const parentPath = path.slice(0, -1);
    if (!this.isIndexed(parentPath)) return [];
    return keysOf(valueAt(this.data, parentPath) as ValueObject)
      .filter((index) => index !== path.at(-1))
      .flatMap((index) =>
        this.unspeltAt([...parentPath, index]).map((entry) => spellIndex(entry, index)),
      );
  }

  /** The `key[]` that sets a member of an object, if one does. */
  private unspeltAt(path: Path): Entry[] {
    if (!this.isIndexed(path.slice(0, -1))) return [];
    return this.statements.entriesOf(this.nodeAt(path)).filter(({ names }) => names.length === 1);
  }

  /** What goes if the value at a path is deleted. */
  private statementsAt(path: Path): Statement[] {
    const parentPath = path.slice(0, -1);
    if (typeof path.at(-1) === 'number') {
      const isOnlyItem = (valueAt(this.data, parentPath) as Value[]).length === 1;
      return isOnlyItem
        ? this.statementsAt(parentPath)
        : this.statements.entriesOf(this.nodeAt(path));
    }
    if (!isOwnValue(this.dialect, path))
      return [...this.statements.under(path), ...this.unspeltAt(path)];
    return this.statements.all.filter(
      (each) => each.kind === 'entry' && isSamePath(each.path, parentPath),
    );
  }

  /** Removes a value and writes another. An entry for an entry stays in its place. */
  private moved(from: Path, to: Path, value: Value): TextEdit[] {
    const going = this.statementsAt(from);
    const last = going[going.length - 1];
    const staysEntry =
      from === to &&
      going.every(({ kind }) => kind === 'entry') &&
      !isSection(this.dialect, value, to);
    if (!staysEntry)
      return [
        ...this.additions.of(to, value, new Set(going)),
        ...this.statements.removalsOf(going),
      ];
    const entry = last as Entry;
    const lines = this.additions.linesBeside(entry, to, value).join(this.lineBreak);
    const span = { start: entry.whole.start, end: entry.span.end };
    return [replace(span, lines.trimStart()), ...this.statements.removalsOf(going.slice(0, -1))];
  }
}

function spellIndex({ keyEnd }: Entry, index: string): TextEdit {
  return insert(keyEnd - ']'.length, index);
}
