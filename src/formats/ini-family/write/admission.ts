import type { Path } from '../../../core/data/path';
import {
  entriesOf,
  isValueObject,
  objectFrom,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { CONVERT_CODES, unsupported, YiniError } from '../../../core/diagnostics/yini-error';
import { asText, hasLineBreak, kindOf, type Admit } from '../../kit/write/admission';
import { OWN_VALUE, ownersName, type Dialect } from '../dialect';
import type { Speller } from './speller';

type Warn = Parameters<Admit>[2];

const UNSUPPORTED = CONVERT_CODES['unsupported-value'];

export function isSection(
  { sectionDepth }: Dialect,
  value: Value | undefined,
  path: Path,
): boolean {
  return isValueObject(value) && path.length <= sectionDepth;
}

/** Whether a path leads to the value of a key that has the name of a subsection. */
export function isOwnValue({ sharesNames, sectionDepth }: Dialect, path: Path): boolean {
  return sharesNames === true && path.length === sectionDepth + 1 && path.at(-1) === OWN_VALUE;
}

/** What a dialect can hold. */
export class Admission {
  private readonly dialect: Dialect;

  constructor(private readonly speller: Speller) {
    this.dialect = speller.dialect;
  }

  readonly admit: Admit = (value, path, warn) => {
    const { dialect } = this;
    const isItem = typeof path.at(-1) === 'number';
    if (value === null || (path.length === 0 && !isValueObject(value)))
      this.refuse(kindOf(value), path);
    if (dialect.mayNest && typeof value === 'object' && path.length > 0) {
      const details = { format: dialect.title, what: kindOf(value) };
      throw new YiniError(UNSUPPORTED, { path: [...path], variant: 'flat', details });
    }
    if (typeof value === 'object' && isItem) this.refuse(`${kindOf(value)} inside a list`, path);
    if (isSection(dialect, value, path)) return this.admitSection(value as ValueObject, path, warn);
    if (!isItem) this.requireKey(path);
    if (Array.isArray(value)) return this.admitList(value, path, warn);
    if (isValueObject(value)) return this.admitIndexed(value, path);
    if (value === dialect.bareKey && value === true) return value;
    const text = asText(value, dialect.title, path, warn);
    if (typeof value === 'boolean') return dialect.textOfBoolean?.(value) ?? text;
    const key = String(path.findLast((step) => typeof step === 'string'));
    if (this.speller.assignment(text, { key }) !== undefined) return text;
    const [spelling = text] = dialect.spellings(text, key);
    const flawed = dialect.flawOf?.({
      key,
      value: spelling,
      line: key + dialect.separator + spelling,
    });
    if (flawed === 'nul') this.refuse('text with a NUL character', path);
    if (flawed === 'long') this.refuse('a line of this length', path);
    const flaw = hasLineBreak(text) ? 'these line breaks' : 'these blanks, quotes or marks';
    return this.refuse(`text with ${flaw}`, path);
  };

  private admitSection(section: ValueObject, path: Path, warn: Warn): ValueObject {
    const { dialect } = this;
    if (path.length > 0 && !this.speller.hasHeader(path))
      this.refuse('a section of this name', path);
    if (dialect.lowerCased === undefined) return section;
    const names = new Set<string>();
    const entries = entriesOf(section).map(([name, value]) => {
      const place = [...path, name];
      const known = ownersName(
        dialect,
        name,
        isValueObject(value) ? 'section' : 'key',
        path.length,
      );
      if (names.has(known)) this.refuse('two names that differ only in letter case', place);
      if (known !== name) this.warnOfLoss('the capitals of the name', place, warn);
      names.add(known);
      return [known, value] as const;
    });
    return objectFrom(entries);
  }

  private requireKey(path: Path): void {
    const { dialect, speller } = this;
    const key = String(path.at(-1));
    if (path.length === 1 && dialect.rootEntries !== 'read')
      this.refuse('a value outside a section', path);
    if (isOwnValue(dialect, path)) return this.requireKey(path.slice(0, -1));
    const isIndex = path.length > dialect.sectionDepth + 1;
    if ((isIndex ? speller.index(key) : speller.key([key])) === undefined)
      this.refuse('a key of this name', path);
    if (ownersName(dialect, key, 'key') !== key) this.refuse('a key with capitals', path);
  }

  private admitList(list: Value[], path: Path, warn: Warn): Value {
    const { listMark, repeatedKeys, sectionDepth } = this.dialect;
    const holdsLists = listMark !== undefined || repeatedKeys === 'listed';
    if (!holdsLists || path.length > sectionDepth + 1) this.refuse('a list', path);
    if (list.length === 0) this.refuse('an empty list', path);
    if (list.length > 1 || listMark !== undefined) return list;
    const item = this.admit(list[0], [...path, 0], warn);
    this.warnOfLoss('the list around its one item', path, warn);
    return item;
  }

  private admitIndexed(object: ValueObject, path: Path): Value {
    const { hasIndexes, sectionDepth } = this.dialect;
    if (!hasIndexes || path.length > sectionDepth + 1)
      this.refuse(sectionDepth === 0 ? 'an object' : 'an object this deep', path);
    return Object.keys(object).length > 0 ? object : this.refuse('an empty object', path);
  }

  private warnOfLoss(what: string, path: Path, warn: Warn): void {
    const details = { format: this.dialect.title, what };
    warn({ code: CONVERT_CODES['lossy-value'], path: [...path], details });
  }

  private refuse(what: string, path: Path): never {
    throw unsupported(this.dialect.title, what, path);
  }
}
