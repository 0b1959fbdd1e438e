// An edition whose usual forms generation could not prove has all that tools write for it read back.
import { isSameData, nestedAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { entriesOf, isScalar, type Value } from '../../core/data/value';
import type { Mode } from '../../core/diagnostics/diagnostic';
import type { YiniError } from '../../core/diagnostics/yini-error';
import type { Binding, Stall } from '../../core/engine/contract';
import { tableEngine } from '../../core/engine/table/table-engine';
import { Source } from '../../core/text/source';
import { applyEdits, type TextEdit } from '../../core/text/text-edit';
import type { Edition } from '../edition';
import { readToFirstFault } from '../first-fault';

export function readsBack(text: string, data: Value, edition: Edition, mode: Mode): boolean {
  const reading = readToFirstFault(new Source(text), edition, mode);
  return reading.error === undefined && isSameData(reading.data, data);
}

/** The path of the innermost value that fails where nothing stands beside it. */
export function pathOfCulprit(data: Value, fails: (data: Value) => boolean): Path {
  const path: (string | number)[] = [];
  for (let value = data; !isScalar(value);) {
    const entries = Array.isArray(value) ? [...value.entries()] : entriesOf(value);
    const alone = (step: string | number, entry: Value): Value =>
      [...path, step].reduceRight<Value>(
        (inner, each) => (typeof each === 'number' ? [inner] : nestedAt([each], inner)),
        entry,
      );
    const found = entries.find(([step, entry]) => fails(alone(step, entry)));
    if (found === undefined) break;
    path.push(found[0]);
    value = found[1];
  }
  return path;
}

/** Tells whether a fix leaves a text without errors. */
export function fixCheck(
  { text }: Source,
  edition: Edition,
  mode: Mode,
): (fix: TextEdit) => boolean {
  return (fix) => !readToFirstFault(new Source(applyEdits(text, [fix])), edition, mode).error;
}

/** Adds to a refusal which rule of the grammar stands against the text that a tool would have written. */
export function namingRule(refusal: YiniError, text: string, edition: Edition): YiniError {
  const source = new Source(text);
  const rule = stalledRule(source, edition) ?? reportingRule(source, edition);
  return rule
    ? refusal.adding(`the grammar's rule ${rule} does not allow what would be written`)
    : refusal;
}

/** A stall tells of only those open rules that have a handler. */
const TRACKING_ALL: Binding = (event) => (event === 'exit' ? [{ method() {}, receiver: 0 }] : []);

/** Undefined if the text is a sentence of the grammar. */
export function stalledRule(source: Source, { grammar, meanings }: Edition): string | undefined {
  let rule: string | undefined;
  const repair = (stall: Stall): { isLast: boolean } => {
    const open = [...stall.openRules()].map(({ name }) => name);
    const isWhole = (name: string): boolean =>
      ['header', 'member', 'list', 'object', 'field', 'operand', 'document'].includes(
        meanings.rules[name].role,
      );
    rule = open.find(isWhole) ?? grammar.startRule;
    return { isLast: true };
  };
  const listener = { binding: TRACKING_ALL, noticedTokens: [], notice() {}, fault() {} };
  tableEngine({ grammar, source, listener, recovery: { repair } });
  return rule;
}

function reportingRule(source: Source, edition: Edition): string | undefined {
  const { rules } = edition.meanings;
  const { error } = readToFirstFault(source, edition, 'lenient');
  const name = (error ?? readToFirstFault(source, edition, 'strict').error)?.code.name;
  return Object.keys(rules).find((rule) => rules[rule].reports?.some(({ code }) => code === name));
}
