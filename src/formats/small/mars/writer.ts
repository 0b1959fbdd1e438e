import { grammar, T } from '../../../../generated/mars/grammar';
import { WORDS } from '../../../../generated/mars/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import {
  hasLineBreak,
  isNumeric,
  kindOf,
  plainNumber,
  refuse,
  type Admit,
} from '../../kit/write/admission';
import { spaced, textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import { YiniError } from '../../../core/diagnostics/yini-error';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import { CODES } from './codes';
import { dataOfBytes, INDICATORS, type Indicator, type Version } from './indicators';

export const ENTRY_DEPTH = 2;
const [SPACER] = WORDS.COMMENT_MARK;

/** A list of numbers is what encoded bytes that are no text read as, so it is written as those. */
function isBinary(value: Value): value is number[] {
  const isByte = (item: Value): boolean => typeof item === 'number' && (item & 0xff) === item;
  return (
    Array.isArray(value) &&
    value.every(isByte) &&
    Array.isArray(dataOfBytes(Uint8Array.from(value as number[])))
  );
}

/** Whether text is judged is left to `spell`, since an encoded entry can hold any. */
export const admitShape: Admit = (value, path) => {
  if (path.length > ENTRY_DEPTH) return value;
  if (isValueObject(value) !== path.length < ENTRY_DEPTH)
    refuse(CODES['unwritable-shape'], path, kindOf(value));
  if (path.length > 0 && !isName(String(path.at(-1)), path.length))
    refuse(CODES['unwritable-name'], path, 'this name');
  if (value === null || (typeof value === 'number' && !isNumeric(value)))
    refuse(CODES['unwritable-type'], path, kindOf(value));
  const odd =
    Array.isArray(value) && !isBinary(value)
      ? value.findIndex((item) => typeof item !== 'string')
      : -1;
  return odd < 0
    ? value
    : refuse(
        CODES['unwritable-type'],
        [...path, odd],
        `${kindOf((value as Value[])[odd])} in a list`,
      );
};

export const admitToMars: Admit = (value, path, warn) => {
  if (typeof value === 'string') requirePlain(value, path);
  return admitShape(value, path, warn);
};

function isName(name: string, depth: number): boolean {
  return depth === ENTRY_DEPTH
    ? soleTokenType(grammar, name, 'ENTRY_NAME') === T.KEY
    : soleTokenType(grammar, `${name}]`, 'SECTION') === T.SECTION_NAME;
}

function requirePlain(text: string, path: Path): string {
  const code = CODES['unwritable-text'];
  if (hasLineBreak(text)) refuse(code, path, 'a line break');
  if (text.includes('`')) refuse(code, path, 'a backtick');
  return path.length > ENTRY_DEPTH && text.includes(';')
    ? refuse(code, path, 'a ; in an item')
    : text;
}

function holds({ kind }: Indicator, value: Value): boolean {
  if (isBinary(value)) return kind === 'bytes';
  if (Array.isArray(value)) return kind === 'combo' || kind === 'list';
  if (typeof value === 'string') return kind === 'text' || kind === 'bytes';
  if (typeof value === 'boolean') return kind === 'boolean';
  return (
    kind === 'float' ||
    (kind === 'integer' && (typeof value === 'bigint' || Number.isInteger(value)))
  );
}

export function indicatorFor(
  value: Value,
  version: Version,
  path: Path,
  current?: Indicator,
): Indicator {
  const found = [...(current ? [current] : []), ...INDICATORS].find(
    (each) => each.versions.includes(version) && holds(each, value),
  );
  if (found) return found;
  const what = typeof value === 'number' ? 'a fraction' : kindOf(value);
  throw new YiniError(CODES['wrong-type'], { path, details: { what, version } });
}

export function spell(value: Value, { kind, coder }: Indicator, path: Path): string {
  if (coder)
    return coder.encode(
      typeof value === 'string'
        ? new TextEncoder().encode(value)
        : Uint8Array.from(value as number[]),
    );
  if (typeof value === 'string') return requirePlain(value, path);
  if (typeof value === 'boolean') return (value ? WORDS.TRUE_SPELLING : WORDS.FALSE_SPELLING)[0];
  if (!Array.isArray(value))
    return kind === 'integer' ? plainNumber(value as number) : String(value);
  const items = value.map((item, index) => requirePlain(item as string, [...path, index]));
  if (kind === 'combo') return items.map((item) => `${item};`).join('');
  const isLoneEmpty = items.length === 1 && items[0] === '';
  return isLoneEmpty
    ? refuse(CODES['unwritable-text'], path, 'a list of one empty string in syntax 1.3')
    : items.join(';');
}

export function entryLine(value: Value, version: Version, path: Path): string {
  const indicator = indicatorFor(value, version, path);
  return `{${indicator.name}~${path[1]}/${spell(value, indicator, path)}}`;
}

export function sectionLines(name: string, section: Value, version: Version): string[] {
  const entries = entriesOf(section as ValueObject).map(([key, value]) =>
    entryLine(value, version, [name, key]),
  );
  return [`${WORDS.OPEN_STARTER[0]}${name}]`, ...entries, `${WORDS.OPEN_ENDER[0]}${name}]`];
}

export function writeMars(data: Value): string {
  const sections = entriesOf(data as ValueObject);
  const isLate = (value: Value): boolean =>
    typeof value === 'boolean' || (typeof value === 'number' && !Number.isInteger(value));
  const version = sections.some(([, section]) => Object.values(section as ValueObject).some(isLate))
    ? '1.3'
    : '1.2';
  const lines = spaced(
    sections.map(([name, section]) => sectionLines(name, section, version)),
    SPACER,
  );
  return textOfLines([`$<${version}>`, ...lines]);
}
