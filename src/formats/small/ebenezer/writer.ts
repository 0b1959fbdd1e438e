import { grammar, T } from '../../../../generated/ebenezer/grammar';
import { WORDS } from '../../../../generated/ebenezer/meanings';
import { asWarning } from '../../../core/diagnostics/catalogue';
import { soleTokenType } from '../../../core/engine/vocabulary';
import {
  asDouble,
  kindOf,
  refuse,
  requireTrimmedLine,
  type Admit,
} from '../../kit/write/admission';
import { spaced, textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import { YiniError } from '../../../core/diagnostics/yini-error';
import {
  isScalar,
  entriesOf,
  isValueObject,
  objectFrom,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { CODES } from './codes';
import { ACCOUNT, FORMS, HEADER, isAlwaysList, misplacement, type Form } from './known-sections';
import { closersOf, LETTERS } from './words';

export const NEW_HEADER = { version: '0.1', format: '0.1' };

const AMOUNTS = ['balance', 'amount'];

/** The name of the section that holds the value at a path; undefined at the top level. */
function sectionOf(path: Path): string | undefined {
  return path.slice(0, -1).findLast((step) => typeof step === 'string');
}

function formAt(path: Path): Form | undefined {
  return FORMS.get(sectionOf(path) as string)?.get(String(path.at(-1)));
}

export const admitToEbenezer: Admit = (value, path, warn) => {
  const name = path.at(-1);
  if (typeof name === 'number')
    return isValueObject(value)
      ? value
      : refuse(CODES['unwritable-list'], path, `${kindOf(value)} in a list`);
  if (name === undefined) {
    if (!isValueObject(value)) refuse(CODES['unwritable-shape'], path, kindOf(value));
    if (Object.hasOwn(value, HEADER)) return value;
    warn({ code: asWarning(CODES['header-count']), variant: 'added', path: [] });
    return objectFrom([[HEADER, NEW_HEADER], ...entriesOf(value)]);
  }
  if (name === '' || /\s/.test(name)) refuse(CODES['unwritable-name'], path, 'this name');
  return !isScalar(value) ? admitSection(name, value, path) : admitProperty(value, path);
};

function admitSection(name: string, value: Value[] | ValueObject, path: Path): Value {
  const broken =
    name === HEADER && Array.isArray(value) ? 'header-count' : misplacement(name, sectionOf(path));
  if (broken) throw new YiniError(CODES[broken], { path: [...path], variant: name });
  const code = CODES['unwritable-list'];
  if (!Array.isArray(value))
    return isAlwaysList(name) ? refuse(code, path, `${name} as one object, not a list`) : value;
  if (value.length === 0) refuse(code, path, 'an empty list');
  return value.length === 1 && !isAlwaysList(name)
    ? refuse(code, path, 'a list of one item')
    : value;
}

function admitProperty(value: Value, path: Path): Value {
  const code = CODES['unwritable-value'];
  if (value === null || typeof value === 'boolean') refuse(code, path, kindOf(value));
  if (path.length === 1)
    refuse(CODES['unwritable-shape'], path, `${kindOf(value)} outside a section`);
  const held =
    typeof value === 'string'
      ? requireTrimmedLine(value, code, path)
      : (asDouble(value as number) ?? refuse(code, path, `the number ${value}`));
  const form = formAt(path);
  if (
    form === undefined ||
    form.fits(typeFor(held, path), soleTokenType(grammar, String(held), 'VALUE'))
  )
    return held;
  throw new YiniError(CODES['wrong-form'], {
    path: [...path],
    details: { name: String(path.at(-1)), form: form.description },
  });
}

function typeFor(value: Value, path: Path): number {
  if (typeof value === 'string') return T.STRING_TYPE;
  const isWhole = Number.isSafeInteger(value) && !AMOUNTS.includes(String(path.at(-1)));
  return isWhole ? T.INTEGER_TYPE : T.FLOAT_TYPE;
}

export function letterFor(value: Value, path: Path): string {
  return LETTERS[typeFor(value, path)];
}

/** The lines of a property, of a section, or of a list of sections. The path ends in its name. */
export function linesOf(value: Value, path: Path): string[] {
  const name = path.at(-1);
  if (Array.isArray(value))
    return spaced(value.map((item) => linesOf(item, path))).filter(
      (line) => line !== '' || path.length === 1,
    );
  if (!isValueObject(value))
    return [`${letterFor(value, path)} ${name}${value === '' ? '' : ` ${value}`}`];
  const [opener] =
    name === HEADER ? WORDS.HEADER_MARK : name === ACCOUNT ? WORDS.LEFT_MARK : WORDS.PLAIN_MARK;
  const members = entriesOf(value).sort(
    ([, a], [, b]) => Number(typeof a === 'object') - Number(typeof b === 'object'),
  );
  return [
    `${opener} ${name}`,
    ...members.flatMap(([key, member]) => linesOf(member, [...path, key])),
    closersOf(opener)[0],
  ];
}

export function writeEbenezer(data: Value): string {
  const sections = entriesOf(data as ValueObject).sort(
    ([a], [b]) => Number(b === HEADER) - Number(a === HEADER),
  );
  return textOfLines(spaced(sections.map(([name, section]) => linesOf(section, [name]))));
}
