import type { Scalar } from '../../core/data/value';
import { writeBracketed } from './brackets';
import { bare, doubleQuoted } from '../kit/write/spelling';
import type { Printer } from './printer';

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
const STYLE = { indent: '    ', key: spellKey, scalar: spellScalar };

/** A bare JavaScript literal that evaluates to the data. */
export const jsPrinter: Printer = {
  write: (data, sink) => writeBracketed(data, STYLE, sink),
};

function spellKey(key: string): string {
  // Bare or quoted, this key would set the prototype. Only a computed one is an own key.
  if (key === '__proto__') return `[${singleQuoted(key)}]`;
  return IDENTIFIER.test(key) ? key : singleQuoted(key);
}

function spellScalar(value: Scalar): string {
  if (typeof value === 'string') return singleQuoted(value);
  return typeof value === 'bigint' ? `${value}n` : bare(value);
}

function singleQuoted(text: string): string {
  const content = doubleQuoted(text).slice(1, -1);
  return `'${content.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
