import { T } from '../../../../generated/jngl/grammar';
import { WORDS } from '../../../../generated/jngl/meanings';
import { soleTokenType } from '../../../core/engine/vocabulary';
import { kindOf, refuse, type Admit } from '../../kit/write/admission';
import { textOfLines } from '../../../core/text/lines';
import {
  isNonFinite,
  isScalar,
  entriesOf,
  isValueObject,
  type Value,
  type ValueObject,
} from '../../../core/data/value';
import { requireReadableDepth } from '../../kit/write/requirements';
import { exactly } from '../../kit/write/spelling';
import { CODES } from './codes';
import { quoted } from './escapes';
import { grammar } from './syntax';

export const INDENT = '  ';

export const admitToJngl: Admit = (value, path) => {
  if (path.length === 0 && isScalar(value)) refuse(CODES['unwritable-root'], path, kindOf(value));
  if (isNonFinite(value)) refuse(CODES['unwritable-number'], path, kindOf(value));
  requireReadableDepth('JNGL', value, path);
  return value;
};

export function spellKey(key: string): string {
  const isBare = !`"'`.includes(key[0]) && soleTokenType(grammar, `${key}:`) === T.KEY;
  return isBare ? key : quoted(key);
}

/** Any value on one line, in bracket style. */
export function spell(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(spell).join(', ')}]`;
  if (isValueObject(value))
    return `{${entriesOf(value)
      .map(([key, inner]) => `${spellKey(key)}: ${spell(inner)}`)
      .join(', ')}}`;
  if (value === null) return WORDS.NULL_WORD[0];
  if (typeof value === 'boolean') return (value ? WORDS.TRUE_WORD : WORDS.FALSE_WORD)[0];
  return typeof value === 'string' ? quoted(value) : exactly(value);
}

export function isBlock(value: Value): value is Value[] | ValueObject {
  return !isScalar(value) && Object.keys(value).length > 0;
}

/** A list or object in block style. Its first line starts with `lead`, the others with `indent`. */
export function blockLines(
  block: Value[] | ValueObject,
  indent: string,
  lead = indent,
  lines: string[] = [],
): string[] {
  const inner = indent + INDENT;
  for (const [step, value] of Array.isArray(block) ? block.entries() : entriesOf(block)) {
    const head = typeof step === 'number' ? `${lead}-` : `${lead}${spellKey(step)}:`;
    lead = indent;
    if (!isBlock(value)) lines.push(`${head} ${spell(value)}`);
    else if (typeof step === 'number') blockLines(value, inner, `${head} `, lines);
    else {
      lines.push(head);
      blockLines(value, inner, inner, lines);
    }
  }
  return lines;
}

export function writeJngl(data: Value): string {
  return textOfLines(isBlock(data) ? blockLines(data, '') : [spell(data)]);
}
