import type { Code } from '../diagnostics/catalogue';
import {
  childOf,
  describeType,
  isSameData,
  typeOf,
  valueAt,
  withValueAt,
  type TypeName,
} from '../data/access';
import { isError, type Diagnostic } from '../diagnostics/diagnostic';
import { nearest } from '../text/nearest';
import type { Editor, Opened } from './opened';
import { nearestIn } from './outline';
import { parsePath } from './parse-path';
import { formatPath, type Path } from '../data/path';
import { fromJavaScript } from '../data/from-javascript';
import { EDIT_CODES, YiniError, withoutErrors } from '../diagnostics/yini-error';
import type { Range } from '../text/source';
import { applyEdits, type TextEdit } from '../text/text-edit';
import { isValueObject, keysOf, type Value, type ValueObject } from '../data/value';

export type PathLike = string | Path;

export const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'list', 'object'] as const;

const TYPE_BY_ALIAS = new Map([
  ['int', 'integer'],
  ['float', 'number'],
  ['bool', 'boolean'],
  ['array', 'list'],
]);

/** A text and its data, kept in step. An edit changes only the characters that it must. */
export class Document {
  #opened: Opened;
  readonly #open: (text: string) => Opened;
  readonly #format: string;

  /** Made by `parseDocument`. `opened` spares the first read to a caller who has done it. */
  constructor(format: string, text: string, open: (text: string) => Opened, opened = open(text)) {
    this.#format = format;
    this.#opened = opened;
    this.#open = open;
  }

  /** With errors, what could be recovered. */
  get data(): Value {
    return this.#opened.data;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#opened.diagnostics;
  }

  toString(): string {
    return this.#opened.source.text;
  }

  has(path: PathLike): boolean {
    return valueAt(this.data, this.#resolve(path)) !== undefined;
  }

  /** Throws for a missing path, unless there is a default. With `as`, also for another type. */
  get(path: PathLike, options: { default?: Value; as?: string } = {}): Value {
    const steps = this.#resolve(path);
    if (options.default !== undefined && !this.has(steps)) return options.default;
    const value = this.#require(steps);
    if (options.as !== undefined) this.#requireType(steps, value, options.as);
    return value;
  }

  getString(path: PathLike): string {
    return this.get(path, { as: 'string' }) as string;
  }

  /** Throws for an integer that only a bigint can hold; `getInteger` gives that. */
  getNumber(path: PathLike): number {
    const value = this.get(path, { as: 'number' });
    if (typeof value === 'number') return value;
    throw this.#wrongType(this.#resolve(path), 'an integer too large for a number', 'number');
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
    const steps = this.#resolve(path);
    this.#require(steps);
    const node = nearestIn(this.#opened.outline, steps);
    return this.#opened.source.rangeOf((key && node.key) || node.span);
  }

  /** Missing parents are made. The length of a list, as an index, appends. */
  set(path: PathLike, value: unknown): this {
    const steps = this.#resolve(path);
    const before = this.#opened;
    try {
      this.#merge(steps, fromJavaScript(value, this.#format, steps));
      return this;
    } catch (error) {
      this.#opened = before;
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
      this.diagnostics.some(isError)
    )
      return void this.#replace(path, value);
    for (const key of keysOf(value))
      if (!isSameData(childOf(old, key), value[key])) this.#merge([...path, key], value[key]);
    for (const key of keysOf(old)) if (!Object.hasOwn(value, key)) this.delete([...path, key]);
  }

  #replace(path: Path, data: Value): this {
    return this.#edit(path, (editor, steps) => {
      this.#requireRoom(steps);
      const stored = editor.stored ? editor.stored(steps, data) : data;
      const isUnchanged = isSameData(valueAt(this.data, steps), stored);
      return [isUnchanged ? [] : editor.set(steps, data), withValueAt(this.data, steps, stored)];
    });
  }

  rename(path: PathLike, name: string): this {
    if (typeof name !== 'string') throw new TypeError('the new name must be a string');
    return this.#edit(path, (editor, steps) => {
      const value = this.#require(steps);
      if (typeof steps.at(-1) === 'number')
        throw new YiniError(EDIT_CODES['not-editable'], { path: steps, variant: 'item' });
      if (steps.at(-1) === name) return [[], this.data];
      const renamed = [...steps.slice(0, -1), name];
      if (this.has(renamed)) {
        const code = this.#opened.rules?.clashCode?.(renamed) ?? EDIT_CODES['name-taken'];
        throw new YiniError(borrowing(code, EDIT_CODES['name-taken']), { path: renamed });
      }
      return [
        editor.rename(steps, name),
        withValueAt(withValueAt(this.data, steps, undefined), renamed, value),
      ];
    });
  }

  delete(path: PathLike): this {
    return this.#edit(path, (editor, steps) => {
      this.#require(steps);
      const rest = withValueAt(this.data, steps, undefined) as Value;
      return [editor.delete(steps), editor.settled?.(steps, rest) ?? rest];
    });
  }

  /** Takes the new text only if it reads back, without error, as the data that was meant. */
  #edit(
    path: PathLike,
    plan: (editor: Editor, steps: Path) => [readonly TextEdit[], Value | undefined],
  ): this {
    const before = withoutErrors(this.#opened);
    const steps = this.#resolve(path);
    const notEditable = EDIT_CODES['not-editable'];
    if (before.editor === undefined)
      throw new YiniError(notEditable, { details: { format: this.#format } });
    if (steps.length === 0)
      throw new YiniError(borrowing(before.rules?.emptyPathCode ?? notEditable, notEditable), {
        variant: 'root',
      });
    try {
      const [edits, meant] = plan(before.editor, steps);
      const after = edits.length === 0 ? before : this.#open(applyEdits(before.source.text, edits));
      const error = after.diagnostics.find(isError);
      if (error || !isSameData(after.data, meant)) {
        const details = { code: error?.code ?? '', message: error?.message ?? '' };
        throw new YiniError(EDIT_CODES['would-break'], {
          path: steps,
          details,
          variant: error ? undefined : 'data',
        });
      }
      this.#opened = after;
      return this;
    } catch (error) {
      throw error instanceof YiniError ? error.within(before) : error;
    }
  }

  /** Reads `list.0` as an index and `object[0]` as a key, by what stands there. */
  #resolve(path: PathLike): Path {
    if (typeof path !== 'string' && !(Array.isArray(path) && path.every(isStep))) {
      throw new TypeError('a path is a string, or an array of keys and indexes');
    }
    let parent: Value | undefined = this.data;
    return (typeof path === 'string' ? parsePath(path) : (path as Path)).map((written) => {
      let step = written;
      if (Array.isArray(parent) && /^\d+$/.test(String(step))) step = Number(step);
      else if (childOf(parent, String(step)) !== undefined) step = String(step);
      parent = childOf(parent, step);
      return step;
    });
  }

  #require(path: Path): Value {
    let value = this.data;
    for (const [index, step] of path.entries()) {
      const child = childOf(value, step);
      if (child === undefined) throw this.#missing(path.slice(0, index + 1), value);
      value = child;
    }
    return value;
  }

  /** Refuses a path that runs through a scalar, or that would leave a hole in a list. */
  #requireRoom(path: Path): void {
    let parent: Value | undefined = this.data;
    for (const [index, step] of path.entries()) {
      const container: Value = parent === undefined ? (typeof step === 'number' ? [] : {}) : parent;
      const fits =
        typeof step === 'number'
          ? Array.isArray(container) && step <= container.length
          : isValueObject(container);
      if (!fits) throw this.#missing(path.slice(0, index + 1), container);
      parent = childOf(container, step);
    }
  }

  #missing(path: Path, parent: Value): YiniError {
    const general = EDIT_CODES['missing-path'];
    const code = borrowing(this.#opened.rules?.missingCode?.(path) ?? general, general);
    const parentPath = path.slice(0, -1);
    const step = path[path.length - 1];
    const details = {
      parent: formatPath(parentPath) || 'the root',
      found: describeType(typeOf(parent)),
    };
    const refuse = (variant?: string, more = {}): YiniError =>
      new YiniError(code, { path, variant, details: { ...details, ...more } }).within(this.#opened);

    if (Array.isArray(parent) && typeof step === 'number')
      return refuse('index', { length: parent.length });
    if (!isValueObject(parent) || typeof step === 'number') return refuse('parent');
    const keys = keysOf(parent);
    const similar = nearest(step, keys);
    if (similar !== undefined)
      return refuse('similar', { similar: formatPath([...parentPath, similar]) });
    return keys.length === 0
      ? refuse('empty')
      : refuse(undefined, { keys: keys.slice(0, 20).join(', ') });
  }

  /** A format may have types of its own, so the word as given is tried before what it is short for. */
  #requireType(path: Path, value: Value, given: string): void {
    const { rules } = this.#opened;
    const byFormat = rules?.isOfType?.(path, given);
    const type = (byFormat === undefined && TYPE_BY_ALIAS.get(given)) || given;
    if (byFormat === undefined && !(TYPES as readonly string[]).includes(type)) {
      throw new TypeError(`"${type}" is no type; use ${TYPES.join(', ')}`);
    }
    const found: TypeName = typeOf(value);
    const isWhole = typeof value === 'bigint' || Number.isInteger(value);
    if (byFormat ?? (type === 'integer' ? isWhole : type === found)) return;
    throw this.#wrongType(path, describeType(rules?.declaredType?.(path) ?? found), type);
  }

  #wrongType(path: Path, found: string, wanted: string): YiniError {
    const general = EDIT_CODES['wrong-type'];
    const code = borrowing(this.#opened.rules?.wrongTypeCode ?? general, general);
    return new YiniError(code, { path, details: { found, wanted: describeType(wanted) } }).within(
      this.#opened,
    );
  }
}

/** A format's own code, in the words of the general one that it stands for. */
function borrowing({ code, name }: Code, general: Code): Code {
  return { ...general, code, name };
}

function isStep(step: unknown): boolean {
  return typeof step === 'string' || (Number.isInteger(step) && (step as number) >= 0);
}
