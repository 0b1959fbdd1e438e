// Holds grammar/first-fault.json to the names of the grammar and of codes.json.
import type { Code } from '../../src/core/diagnostics/catalogue';
import type { EditionValue } from '../../src/yini/edition-value';
import {
  ANCHORS,
  compileRows,
  SPELLING_FIELDS,
  TOKEN_FIELDS,
  type FirstFault,
  type WrittenRow,
  type WrittenRows,
} from '../../src/yini/first-fault/rows';
import { GrammarError } from '../tables/recognizer';

const SET_FIELDS = [...ANCHORS, ...TOKEN_FIELDS, 'ahead'] as const;
const OTHER_FIELDS = ['in', 'touches', 'at', 'isLastCharacter', 'overrules', 'details', 'code'];
const FIELDS: readonly string[] = [...SET_FIELDS, ...SPELLING_FIELDS, ...OTHER_FIELDS];

/** What every reader of the rows fills in by itself. */
const GIVEN_DETAILS = ['text', 'found', 'codePoint'];

/** The rows for one edition. `defined` has the rules of every edition, since a name need only be in one. */
export function checkedRows(
  written: WrittenRows,
  { grammar: { tables }, meanings, codes }: Omit<EditionValue, 'firstFault'>,
  defined: readonly string[],
): FirstFault {
  const own = tables.parser.rules.map(({ name }) => name);
  const rules = [...own, ...defined.filter((name) => /^[a-z]/.test(name))];
  const spelt = Object.keys(meanings.spellings);
  const sets = [...tables.tokens, ...own, ...defined, ...Object.keys(written.sets)];
  const rows = Object.values(written.rows).flat();

  for (const set of [...Object.values(written.sets), ...Object.entries(written.brackets).flat()])
    requireNames(set, sets, 'token, rule or set');
  for (const row of rows) {
    requireNames(Object.keys(row).join(' '), FIELDS, 'field of a row');
    for (const field of SET_FIELDS) requireNames(row[field], sets, 'token, rule or set');
    for (const field of SPELLING_FIELDS) requireNames(row[field], spelt, 'rule with a spelling');
    requireNames(row.in, rules, 'parser rule');
    requireNames(row.at, ANCHORS, 'token to point at');
    if (row.code === undefined && row.ahead === undefined) refuse(`${shown(row)} has no code`);
  }
  const last = rows[rows.length - 1];
  if (Object.keys(last).some((field) => field !== 'code' && field !== 'details'))
    refuse(`the last row must fit every stall, but is ${shown(last)}`);

  const firstFault = compileRows(written, tables, meanings.spellings, codes);
  for (const row of firstFault.rows) {
    const code: Code | undefined = codes[row.code];
    if (code === undefined)
      refuse(`codes.json has no code ${row.code || `for ${tables.tokens[row.ahead[0].types[0]]}`}`);
    if (row.variant && !code.variants?.[row.variant])
      refuse(`the code ${row.code} has no variant ${row.variant}`);
    const message = code.variants?.[row.variant ?? '']?.message ?? code.message ?? '';
    const details = [...spelt, ...GIVEN_DETAILS, ...Object.keys(row.details ?? {})];
    const needed = message.match(/(?<=\{)\w+(?=\})/g)?.join(' ');
    requireNames(needed, details, `detail that the row for ${row.code} gives to its message`);
  }
  return firstFault;
}

function requireNames(text: string | undefined, known: readonly string[], kind: string): void {
  const unknown = text?.match(/[^\s|!*&@]+/g)?.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`${unknown} is no ${kind}`, unknown);
}

function shown(row: WrittenRow): string {
  return JSON.stringify(row);
}

function refuse(reason: string, rule?: string): never {
  throw new GrammarError(`In grammar/first-fault.json, ${reason}.`, {
    file: 'first-fault.json',
    rule,
  });
}
