import { grammar, T } from '../../../../generated/vsml/grammar';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { asText, kindOf, refuse, requireTrimmedLine, type Admit } from '../../kit/write/admission';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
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
  return requireTrimmedLine(asText(value, 'VSML', path, warn), CODES['unwritable-text'], path);
};

export function writeVsml(data: Value): string {
  return entriesOf(data as ValueObject)
    .map(([name, section]) => `${sectionLines(name, section).join('\n')}\n`)
    .join('\n');
}

export function sectionLines(name: string, section: Value): string[] {
  return [`[${name}]`, ...entriesOf(section as ValueObject).map(([key, text]) => `${key}=${text}`)];
}
