// Values as the command line gives and shows them.
import { typeOf, valuesIn } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { nearestIn } from '../../core/editing/outline';
import { YINI_FORMAT } from '../../formats/registry';
import type { Value } from '../../core/data/value';
import { jsonPrinter } from '../../formats/common/json/writer';
import { printToString } from '../../formats/print/printer';
import { readStatements } from '../../yini/places/read-statements';

const LEAD = 'value = ';

/** The value of a YINI literal. Undefined unless the text is one from its first character to its last. */
export function literalIn(text: string): Value | undefined {
  const { data, diagnostics, statements } = readStatements(LEAD + text);
  const [member] = statements;
  const isWhole =
    member?.kind === 'member' &&
    member.value.start === LEAD.length &&
    member.end === LEAD.length + text.length;
  return isWhole && text !== '' && diagnostics.length === 0 ? data.value : undefined;
}

/** Each number in a literal, by its path in that literal, as it was typed. */
export function numbersIn(literal: string): [Path, string][] {
  const opened = YINI_FORMAT.load().open(LEAD + literal, {});
  return [...valuesIn(opened.data)]
    .filter(([, value]) => typeOf(value) === 'number')
    .map(([path]) => [path.slice(1), opened.source.slice(nearestIn(opened.outline, path).span)]);
}

/** JSON with every digit of its integers, and no line break at the end. */
export function jsonOf(value: Value, indent: number): string {
  return printToString(jsonPrinter(indent), value).slice(0, -1);
}
