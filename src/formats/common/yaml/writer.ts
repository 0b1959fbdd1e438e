// js-yaml spells the strings. The nesting is laid out here, to keep the order of integer-like keys
// and every digit of an integer, and to stream the text.
import { entriesOf, isValueObject, type Value, type ValueObject } from '../../../core/data/value';
import type { Sink, Printer } from '../../print/printer';
import { spellKey, spellScalar } from './scalars';

const INDENT = '  ';
/** A longer key must be announced by `?`. */
const LONGEST_IMPLICIT_KEY = 1024;

type Block = Value[] | ValueObject;

/** Block style, with list items indented under their key. */
export const yamlPrinter: Printer = {
  write(data, sink) {
    if (isBlock(data)) writeBlock('', data, '', sink);
    else sink(`${spellLeaf(data, '')}\n`);
  },
};

/** `lead` stands before the first entry, and `margin` before each of the others. */
function writeBlock(lead: string, block: Block, margin: string, sink: Sink): void {
  const inner = margin + INDENT;
  const writeEntry = (head: string, value: Value, beforeBlock: string): void => {
    if (isBlock(value)) writeBlock(head + beforeBlock, value, inner, sink);
    else sink(`${head} ${spellLeaf(value, margin)}\n`);
  };
  if (Array.isArray(block)) {
    block.forEach((item, index) => writeEntry(`${index > 0 ? margin : lead}-`, item, ' '));
  } else {
    entriesOf(block).forEach(([key, value], index) => {
      writeEntry((index > 0 ? margin : lead) + headOf(key, margin), value, `\n${inner}`);
    });
  }
}

function headOf(key: string, margin: string): string {
  const spelled = spellKey(key);
  return spelled.length < LONGEST_IMPLICIT_KEY ? `${spelled}:` : `? ${spelled}\n${margin}:`;
}

/** Empty lists and objects have no block form. */
function isBlock(value: Value): value is Block {
  if (Array.isArray(value)) return value.length > 0;
  return isValueObject(value) && Object.keys(value).length > 0;
}

function spellLeaf(value: Value, margin: string): string {
  if (Array.isArray(value)) return '[]';
  if (isValueObject(value)) return '{}';
  return spellScalar(value).replace(/\n(?= )/g, `\n${margin}`);
}
