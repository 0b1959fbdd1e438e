import { grammar, T } from '../../../../generated/econtent/grammar';
import { WORDS } from '../../../../generated/econtent/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { firstTypeIn } from '../../kit/read/first-line';
import { asText, kindOf, refuse, requireTrimmedLine, type Admit } from '../../kit/write/admission';
import { spaced, textOfLines } from '../../../core/text/lines';
import type { Path } from '../../../core/data/path';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import { CODES } from './codes';
import { isSwitchedOff, TEXT_KEY } from './listener';

/** The lengths of the paths into the content. */
export const DEPTH = { parts: 1, part: 2, segment: 3, field: 4 };

export const admitToEcontent: Admit = (value, path, warn) => {
  const shape = CODES['unwritable-shape'];
  if (value === null || (path.length === 0 && !isValueObject(value)))
    refuse(shape, path, kindOf(value));
  if (path.length === 0) return value;
  if (path[0] === TEXT_KEY) return admitContent(value, path);

  if (Array.isArray(value) || (isValueObject(value) && path.length > 1))
    refuse(shape, path, kindOf(value));
  const name = requireWord(String(path.at(-1)), path);
  if (path.length === 1 && isSwitchedOff(name, !isValueObject(value)))
    refuse(CODES['unwritable-word'], path, 'a name that starts with _');
  if (isValueObject(value))
    return Object.keys(value).length > 0 ? value : refuse(shape, path, 'an empty group');
  return requireTrimmedLine(
    asText(value, 'Extended Content', path, warn),
    CODES['unwritable-value'],
    path,
  );
};

function requireWord(word: string, path: Path): string {
  return soleTokenType(grammar, `@${word}@`) === T.PLAIN_TAG
    ? word
    : refuse(CODES['unwritable-word'], path, JSON.stringify(word));
}

function admitContent(value: Value, path: Path): Value {
  const misfit = (what = kindOf(value)): never => refuse(CODES['unwritable-content'], path, what);
  if (path.length === DEPTH.segment) {
    const isSegment =
      isValueObject(value) && Object.keys(value).length === 2 && Object.hasOwn(value, TEXT_KEY);
    return isSegment ? value : misfit('a segment without just _ and one other key');
  }
  if (Array.isArray(value) && path.length < DEPTH.segment) {
    if (value.length === 0) misfit('an empty list');
    const hasTwoTexts = value.some(
      (part, index) => typeof part === 'string' && typeof value[index + 1] === 'string',
    );
    return hasTwoTexts ? misfit('two strings in a row') : value;
  }
  if (typeof value !== 'string' || path.length === DEPTH.parts) return misfit();
  if (path.length === DEPTH.part)
    return value === ''
      ? misfit('an empty string')
      : requireText(value, path, [T.TEXT, T.SEGMENT_MARKER]);
  if (path.at(-1) === TEXT_KEY) return requireText(value, path, [T.TEXT]);
  requireWord(String(path.at(-1)), path);
  return requireWord(value, path);
}

/** `starts` are the tokens that a line of text may start with in this place. */
function requireText(text: string, path: Path, starts: number[]): string {
  const code = CODES['unwritable-text'];
  if (text.startsWith('\n') || text.endsWith('\n'))
    refuse(code, path, 'a line break at either end of a text');
  if (text.includes('\r')) refuse(code, path, 'a carriage return');
  const isText = (line: string): boolean =>
    line === '' || starts.includes(firstTypeIn(grammar, line));
  return text.split('\n').every(isText)
    ? text
    : refuse(code, path, 'a line that reads as a tag or a marker');
}

export function partLines(part: Value): string[] {
  if (typeof part === 'string') return part === '' ? [] : part.split('\n');
  const segments = (part as ValueObject[]).flatMap((segment, index) => {
    const [kind, label] = entriesOf(segment).find(([key]) => key !== TEXT_KEY) as [string, string];
    const begin = index === 0 ? `${WORDS.BEGIN_WORD[0]}|` : '';
    return [`@@${begin}${kind}:${label}@@`, ...partLines(segment[TEXT_KEY])];
  });
  return [...segments, `@@${WORDS.END_WORD[0]}@@`];
}

export function tagLines(name: string, value: Value): string[] {
  if (isValueObject(value))
    return entriesOf(value).flatMap(([entry, text]) => tagLines(`${name}|${entry}`, text));
  return [value === '' ? `@${name}@` : `@${name}@ ${value}`];
}

export function writeEcontent(data: Value): string {
  const parts = ((data as ValueObject)[TEXT_KEY] ?? []) as Value[];
  const tags = entriesOf(data as ValueObject).flatMap(([name, value]) =>
    name === TEXT_KEY ? [] : tagLines(name, value),
  );
  return textOfLines(spaced([...parts.map(partLines), tags]));
}
