// Values as the command line gives and shows them.
import type { Value } from '../../core/data/value';
import { jsonPrinter } from '../../formats/common/json/writer';
import { printToString } from '../../formats/print/printer';
import { readStatements } from '../../yini/places/statement-listener';

/** The value of a YINI literal. Undefined unless the text is one from its first character to its last. */
export function literalIn(text: string): Value | undefined {
  const lead = 'value = ';
  const { data, diagnostics, statements } = readStatements(lead + text);
  const [member] = statements;
  const isWhole =
    member?.kind === 'member' &&
    member.value.start === lead.length &&
    member.end === lead.length + text.length;
  return isWhole && text !== '' && diagnostics.length === 0 ? data.value : undefined;
}

/** JSON with every digit of its integers, and no line break at the end. */
export function jsonOf(value: Value, indent: number): string {
  return printToString(jsonPrinter(indent), value).slice(0, -1);
}
