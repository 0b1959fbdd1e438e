import { grammar, T } from '../../../generated/ini/grammar';
import { soleTokenType } from '../../core/engine/vocabulary';
import { asText, kindOf, type Admit } from '../kit/write/admission';
import { unsupported } from '../../core/diagnostics/yini-error';
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../core/data/value';

export const admitToIni: Admit = (value, path, warn) => {
  const key = path.at(-1);
  const cannotHold = (what: string): Error => unsupported('INI', what, path);
  const isInList = typeof key === 'number';
  if (key === undefined && !isValueObject(value)) throw cannotHold(kindOf(value));
  if (value === null) throw cannotHold('null');
  if (typeof value === 'object' && isInList) throw cannotHold(`${kindOf(value)} inside a list`);
  if (isValueObject(value)) {
    if (key === undefined || soleTokenType(grammar, key as string, 'HEADER') === T.SECTION_NAME)
      return value;
    throw cannotHold(
      'a section name that is empty or has a dot, a ], a line break or outer blanks',
    );
  }
  if (!isInList && soleTokenType(grammar, key as string) !== T.KEY) {
    throw cannotHold(
      'a key that is empty, starts with ; # or [, ends in [], or has =, a line break or outer blanks',
    );
  }
  if (Array.isArray(value)) {
    if (value.length === 0) throw cannotHold('an empty list');
    return value;
  }
  const text = asText(value, 'INI', path, warn);
  if (spell(text) === undefined)
    throw cannotHold('text with a line break, or that needs quotes and holds both kinds');
  return text;
};

export function writeIni(data: Value): string {
  return sectionsOf(data as ValueObject, []).join('\n');
}

function sectionsOf(object: ValueObject, path: readonly string[]): string[] {
  const entries = entriesOf(object);
  const lines = entries.flatMap(([key, value]) => {
    if (isValueObject(value)) return [];
    return Array.isArray(value) ? value.map((item) => line(`${key}[]`, item)) : [line(key, value)];
  });
  // The header of a subsection makes its parents too.
  const needsHeader = path.length > 0 && (lines.length > 0 || entries.length === 0);
  const own = (needsHeader ? `[${path.join('.')}]\n` : '') + lines.join('');
  const inner = entries.flatMap(([key, value]) =>
    isValueObject(value) ? sectionsOf(value, [...path, key]) : [],
  );
  return own === '' ? inner : [own, ...inner];
}

function line(key: string, text: Value): string {
  return text === '' ? `${key} =\n` : `${key} = ${spell(text as string)}\n`;
}

/** Bare if the lexer reads it back so, else in the quotes that it does not hold. */
function spell(text: string): string | undefined {
  const typeOf = (written: string): number | undefined => soleTokenType(grammar, written, 'VALUE');
  // An opening quote could pair up with one in a comment that is added later.
  if (text === '' || (typeOf(text) === T.BARE_TEXT && !/^["'#]/.test(text))) return text;
  const quoted = [`"${text}"`, `'${text}'`].find((written) => typeOf(written) === T.QUOTED_TEXT);
  return quoted ?? (typeOf(text) === T.BARE_TEXT ? text : undefined);
}
