import { childOf, isSameData, valueAt, withValueAt } from '../data/access';
import { isError, type Diagnostic } from '../diagnostics/diagnostic';
import { diagnose } from '../diagnostics/wording';
import { alignedColumn, alignTo } from './alignment';
import {
  borrowing,
  hasType,
  placeOfValue,
  requireRoom,
  requireType,
  requireValue,
  resolvePath,
  stepsOf,
  wrongType,
  type PathLike,
} from './lookup';
import {
  FOR_EDITING,
  type Divided,
  type Editor,
  type Naming,
  type Opened,
  type Plan,
  type Wants,
  type Written,
} from './opened';
import { nearestIn } from './outline';
import { formatPath, type Path } from '../data/path';
import { fromJavaScript } from '../data/from-javascript';
import { EDIT_CODES, faultAt, YiniError, withoutErrors } from '../diagnostics/yini-error';
import type { Range } from '../text/source';
import { applyEdits, replace, withoutOverlaps, type TextEdit } from '../text/text-edit';
import { isValueObject, keysOf, type Value, type ValueObject } from '../data/value';

type Names = Naming & Pick<Opened, 'data'>;
type Open = (text: string, wants: Wants) => Opened;

/** A text and its data, kept in step. An edit changes only the characters that it must. */
export class Document {
  readonly #format: string;
  readonly #open: Open;
  #divided: Divided | undefined;
  /** Undefined after an edit of the divided text, until something needs the whole of it read. */
  #reading: Opened | undefined;
  /** By path, what edits wrote that an owner of the format would misread. */
  readonly #misread = new Map<string, Written>();

  /** Made by `parseDocument`. `opened` spares the first read to a caller who has done it. */
  constructor(format: string, text: string, open: Open, opened = open(text, FOR_EDITING)) {
    this.#format = format;
    this.#open = open;
    this.#opened = opened;
  }

  get #opened(): Opened {
    return (this.#reading ??= this.#open(String(this), {}));
  }

  set #opened(opened: Opened) {
    if (opened !== this.#reading) this.#divided = opened.divided;
    this.#reading = opened;
  }

  /** With errors, what could be recovered. */
  get data(): Value {
    return (this.#divided ?? this.#opened).data;
  }

  /** Those of the text as it is, and then the `editWarnings`. */
  get diagnostics(): readonly Diagnostic[] {
    const { diagnostics } = this.#opened;
    return this.#misread.size === 0 ? diagnostics : [...diagnostics, ...this.editWarnings];
  }

  /** Where a program that reads such files would not get what an edit has written. */
  get editWarnings(): readonly Diagnostic[] {
    return [...this.#misread.values()].flatMap((written) => {
      const opened = this.#opened;
      const faults = opened.misreadings?.(written) ?? [];
      return faults.map((fault) => diagnose(faultAt(fault, opened), 'warning', opened.source));
    });
  }

  toString(): string {
    return (this.#divided ?? this.#opened.source).text;
  }

  has(path: PathLike): boolean {
    return this.#find(path).value !== undefined;
  }

  /** Throws for a missing path, unless there is a default. With `as`, also for another type. */
  get(path: PathLike, options: { default?: Value; as?: string } = {}): Value {
    const { steps, value } = this.#find(path);
    if (value === undefined)
      return options.default === undefined ? requireValue(this.#opened, steps) : options.default;
    if (options.as === undefined || (this.#divided && hasType(value, options.as))) return value;
    try {
      requireType(this.#opened, steps, value, options.as);
      return value;
    } catch (error) {
      const isAnswered = error instanceof YiniError && this.#opened.rules?.defaultsOnWrongType;
      if (isAnswered && options.default !== undefined) return options.default;
      throw error;
    }
  }

  /** Where a key and a section have one name, a dotted path means the key, as it does to their owner. */
  #find(path: PathLike): { steps: Path; value: Value | undefined } {
    const { names, steps } = this.#resolve(path);
    const key = typeof path === 'string' ? placeOfValue(names, steps) : steps;
    const own = key.length > steps.length ? valueAt(names.data, key) : undefined;
    if (own !== undefined) return { steps: key, value: own };
    const value = valueAt(names.data, steps);
    if (value !== undefined) return { steps, value };
    return { steps, value: names.valueBesideData?.(stepsOf(path), typeof path === 'string') };
  }

  #resolve(path: PathLike): { names: Names; steps: Path } {
    const names = this.#divided ? { data: this.#divided.dataAlong(stepsOf(path)) } : this.#opened;
    return { names, steps: resolvePath(names, path) };
  }

  /** The entries that the one at a path overrides, where their owner knows them by one name. */
  #namesakesOf(path: PathLike): Path[] {
    const { data, namesakes } = this.#resolve(path).names;
    const written = stepsOf(path);
    if (typeof written.at(-1) === 'number') return [];
    const all = namesakes?.(written, typeof path === 'string') ?? [];
    return all.filter((each) => valueAt(data, each) !== undefined);
  }

  getString(path: PathLike): string {
    return this.get(path, { as: 'string' }) as string;
  }

  /** Throws for an integer that only a bigint can hold; `getInteger` gives that. */
  getNumber(path: PathLike): number {
    const value = this.get(path, { as: 'number' });
    if (typeof value === 'number') return value;
    const { steps } = this.#find(path);
    throw wrongType(this.#opened, steps, 'an integer too large for a number', 'number');
  }

  getInteger(path: PathLike): number | bigint {
    return this.get(path, { as: 'integer' }) as number | bigint;
  }

  getBoolean(path: PathLike): boolean {
    return this.get(path, { as: 'boolean' }) as boolean;
  }

  getList(path: PathLike): Value[] {
    return this.get(path, { as: 'list' }) as Value[];
  }

  getObject(path: PathLike): ValueObject {
    return this.get(path, { as: 'object' }) as ValueObject;
  }

  /** Where a value stands; for a section, from its header to its last entry. */
  rangeOf(path: PathLike, { key = false } = {}): Range {
    const { steps } = this.#find(path);
    requireValue(this.#opened, steps);
    const node = nearestIn(this.#opened.outline, steps);
    return this.#opened.source.rangeOf((key && node.key) || node.span);
  }

  /** Missing parents are made. The length of a list, as an index, appends. */
  set(path: PathLike, value: unknown): this {
    const { names, steps } = this.#resolve(path);
    const data = fromJavaScript(value, this.#format, steps);
    const place = isValueObject(data) ? steps : placeOfValue(names, steps);
    return this.#change(place, data, (document) => document.#merge(place, data));
  }

  /** All or nothing. What an excerpt refuses is tried on the whole text, which gives an error its place. */
  #change(path: Path, value: Value | undefined, change: (document: Document) => void): this {
    if (this.#changeExcerpt(path, value, change)) return this;
    const [reading, divided] = [this.#opened, this.#divided];
    try {
      change(this);
      return this;
    } catch (error) {
      [this.#reading, this.#divided] = [reading, divided];
      throw error;
    }
  }

  #changeExcerpt(
    path: Path,
    value: Value | undefined,
    change: (document: Document) => void,
  ): boolean {
    if (this.#divided === undefined || path.length === 0) return false;
    const open: Open = (text) => this.#open(text, {});
    try {
      const isTaken = this.#divided.editExcerpt(path, value, (text) => {
        const opened = this.#open(text, { wantsPlaces: true });
        const excerpt = new Document(this.#format, text, open, opened);
        change(excerpt);
        return String(excerpt);
      });
      if (isTaken) this.#reading = undefined;
      return isTaken;
    } catch (error) {
      if (error instanceof YiniError) return false;
      throw error;
    }
  }

  /** An object replaces another entry by entry, so that the entries that stay keep their comments. */
  #merge(path: Path, value: Value): void {
    const old = valueAt(this.data, path);
    if (
      path.length === 0 ||
      !isValueObject(old) ||
      !isValueObject(value) ||
      this.#opened.diagnostics.some(isError)
    )
      return void this.#replace(path, value);
    for (const key of keysOf(value))
      if (!isSameData(childOf(old, key), value[key])) this.#merge([...path, key], value[key]);
    for (const key of keysOf(old)) if (!Object.hasOwn(value, key)) this.#remove([...path, key]);
  }

  #replace(path: Path, data: Value): this {
    return this.#edit(path, (editor) => {
      const roomy = editor.withRoomFor?.(path) ?? this.data;
      requireRoom(this.#opened, path, roomy);
      const stored = editor.stored ? editor.stored(path, data) : data;
      const written: Written = { path, part: 'value' };
      const isUnchanged =
        isSameData(valueAt(this.data, path), stored) && !this.#opened.misreadings?.(written).length;
      const meant = withValueAt(roomy, editor.storedPath?.(path, data) ?? path, stored);
      return [isUnchanged ? [] : editor.set(path, data), meant, written];
    });
  }

  /**
   * Writes each value as the text given for it, such as 2.2 as `2.20`. A spelling that the format
   * would read as other data, or would find fault with, is passed over.
   */
  respell(spellings: Iterable<readonly [PathLike, string]>): this {
    const all = [...spellings];
    const editOf = ([path, text]: readonly [PathLike, string]): TextEdit => {
      if (typeof text !== 'string') throw new TypeError('a spelling must be a string');
      const { start, end } = this.rangeOf(path);
      return replace({ start: start.offset, end: end.offset }, text);
    };
    withoutErrors(this.#opened);
    const edits = withoutOverlaps(all.map(editOf));
    // Each try reads the whole text, so they are tried one by one only if together they fail.
    if (edits.length < all.length || !this.#restyle(edits))
      for (const spelling of all) this.#restyle([editOf(spelling)]);
    return this;
  }

  /** A separator or a value that stood in one column with its neighbours' stays there. */
  rename(path: PathLike, name: string): this {
    if (typeof name !== 'string') throw new TypeError('the new name must be a string');
    const before = this.#opened;
    const steps = resolvePath(before, path);
    let renamed: Path = [...steps.slice(0, -1), name];
    this.#edit(steps, (editor) => {
      const value = requireValue(before, steps);
      if (typeof steps.at(-1) === 'number')
        throw new YiniError(EDIT_CODES['not-editable'], { path: steps, variant: 'item' });
      if (steps.at(-1) === name) return [[], this.data];
      const [namesake] = this.#namesakesOf(path);
      if (namesake) {
        const details = { line: this.rangeOf(namesake).start.line };
        throw new YiniError(EDIT_CODES['shadowed-duplicate'], { path: steps, details });
      }
      if (this.has(renamed)) {
        const code = before.rules?.clashCode?.(renamed) ?? EDIT_CODES['name-taken'];
        throw new YiniError(borrowing(code, EDIT_CODES['name-taken']), { path: renamed });
      }
      renamed = editor.storedPath?.(renamed, value) ?? renamed;
      return [
        editor.rename(steps, name),
        withValueAt(withValueAt(this.data, steps, undefined), renamed, value),
        { path: renamed, part: 'name' },
      ];
    });
    const column = this.#opened === before ? undefined : alignedColumn(before, steps);
    if (column) this.#restyle(alignTo(column, this.#opened, renamed));
    return this;
  }

  /** The empty path deletes the line that the setting `line` names, in a format that has it. */
  delete(path: PathLike): this {
    const { steps } = this.#find(path);
    const all = [steps, ...this.#namesakesOf(path)];
    return this.#change(steps, undefined, (document) => {
      for (const each of all) document.#remove(each);
    });
  }

  #remove(steps: Path): this {
    const byLine = steps.length === 0 && withoutErrors(this.#opened).editor?.deleteChosenLine?.();
    if (byLine) return this.#apply(steps, byLine);
    return this.#edit(steps, (editor) => {
      requireValue(this.#opened, steps);
      const rest = withValueAt(this.data, steps, undefined) as Value;
      return [editor.delete(steps), editor.settled?.(steps, rest) ?? rest];
    });
  }

  #edit(path: Path, plan: (editor: Editor) => Plan): this {
    const before = withoutErrors(this.#opened);
    const notEditable = EDIT_CODES['not-editable'];
    if (before.editor === undefined)
      throw new YiniError(notEditable, { details: { format: this.#format } });
    if (path.length === 0)
      throw new YiniError(borrowing(before.rules?.emptyPathCode ?? notEditable, notEditable), {
        variant: 'root',
      });
    try {
      return this.#apply(path, plan(before.editor));
    } catch (error) {
      throw error instanceof YiniError ? error.within(before) : error;
    }
  }

  /** Takes the new text only if it reads back, without error, as the data that was meant. */
  #apply(path: Path, [edits, meant, written]: Plan): this {
    const after = this.#after(edits);
    const error = after.diagnostics.find(isError);
    if (error || !isSameData(after.data, meant)) {
      const details = { code: error?.code ?? '', message: error?.message ?? '' };
      const variant = error ? undefined : 'data';
      const refusal = new YiniError(EDIT_CODES['would-break'], { path, details, variant });
      throw after.explain?.(refusal) ?? refusal;
    }
    if (written) this.#noteMisreadings(after, written);
    this.#opened = after;
    return this;
  }

  #noteMisreadings(after: Opened, written: Written): void {
    const faults = after.misreadings?.(written) ?? [];
    const errors = faults.filter(({ code }) => code.severity.lenient === 'error');
    if (errors.length > 0) throw YiniError.ofFaults(errors);
    if (faults.length > 0) this.#misread.set(formatPath(written.path), written);
  }

  /** Takes edits that are only for the eye, unless they change the data or bring a diagnostic. */
  #restyle(edits: readonly TextEdit[]): boolean {
    const after = this.#after(edits);
    const isHarmless =
      !after.diagnostics.some(isError) &&
      after.diagnostics.length <= this.#opened.diagnostics.length &&
      isSameData(after.data, this.data);
    if (isHarmless) this.#opened = after;
    return isHarmless;
  }

  #after(edits: readonly TextEdit[]): Opened {
    if (edits.length === 0) return this.#opened;
    return this.#open(applyEdits(String(this), edits), FOR_EDITING);
  }
}
