import { grammar, T } from '../../../generated/vsml/grammar';
import { soleTokenType } from '../../core/engine/vocabulary';
import {
  asText,
  hasLineBreak,
  hasOuterBlank,
  kindOf,
  refuse,
  type Admit,
} from '../../core/kit/admission';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../core/values';
import { CODES } from './codes';

export const admitToVsml: Admit = (value, path, warn) => {
  const name = String(path.at(-1));
  if (path.length < 2) {
    if (!isValueObject(value)) refuse(CODES['unwritable-shape'], path, kindOf(value));
    const isNamed = path.length === 0 || soleTokenType(grammar, name, 'HEADER') === T.SECTION_NAME;
    return isNamed ? value : refuse(CODES['unwritable-name'], path, 'this section name');
  }
  if (typeof value === 'object') refuse(CODES['unwritable-type'], path, kindOf(value));
  if (soleTokenType(grammar, name) !== T.KEY) refuse(CODES['unwritable-name'], path, 'this key');
  const text = asText(value, 'VSML', path, warn);
  if (hasLineBreak(text)) refuse(CODES['unwritable-text'], path, 'a line break');
  return hasOuterBlank(text)
    ? refuse(CODES['unwritable-text'], path, 'a blank at either end of a value')
    : text;
};

export function writeVsml(data: Value): string {
  return entriesOf(data as ValueObject)
    .map(([name, section]) => `${sectionLines(name, section).join('\n')}\n`)
    .join('\n');
}

export function sectionLines(name: string, section: Value): string[] {
  return [`[${name}]`, ...entriesOf(section as ValueObject).map(([key, text]) => `${key}=${text}`)];
}
