// Holds grammar/first-fault.json to the names of the grammar and of codes.json.
import type { Code } from '../../src/core/diagnostics/catalogue';
import type { Tables } from '../../src/core/engine/tables';
import { CODES } from '../../src/yini/codes';
import {
  ANCHORS,
  compileRows,
  SPELLING_FIELDS,
  TOKEN_FIELDS,
  type WrittenRow,
  type WrittenRows,
} from '../../src/yini/first-fault/rows';
import type { Meanings } from '../../src/yini/meanings';
import { GrammarError } from '../tables/recognizer';

export interface CompiledEdition {
  readonly tables: Tables;
  readonly meanings: Meanings;
}

const SET_FIELDS = [...ANCHORS, ...TOKEN_FIELDS, 'ahead'] as const;
const OTHER_FIELDS = ['in', 'touches', 'at', 'isLastCharacter', 'overrules', 'details', 'code'];
const FIELDS: readonly string[] = [...SET_FIELDS, ...SPELLING_FIELDS, ...OTHER_FIELDS];

/** What every reader of the rows fills in by itself. */
const GIVEN_DETAILS = ['text', 'found', 'codePoint'];

/** A name need only be in one of the editions. */
export function checkRows(written: WrittenRows, editions: readonly CompiledEdition[]): void {
  const rules = editions.flatMap(({ tables }) => tables.parser.rules.map(({ name }) => name));
  const spelt = editions.flatMap(({ meanings }) => Object.keys(meanings.spellings));
  const tokens = editions.flatMap(({ tables }) => tables.tokens);
  const sets = [...tokens, ...rules, ...Object.keys(written.sets)];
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

  for (const { tables, meanings } of editions) {
    for (const row of compileRows(tables, meanings.spellings, written).rows) {
      const code = (CODES as Record<string, Code | undefined>)[row.code];
      if (code === undefined)
        refuse(
          `codes.json has no code ${row.code || `for ${tables.tokens[row.ahead[0].types[0]]}`}`,
        );
      if (row.variant && !code.variants?.[row.variant])
        refuse(`the code ${row.code} has no variant ${row.variant}`);
      const message = code.variants?.[row.variant ?? '']?.message ?? code.message;
      const details = [...spelt, ...GIVEN_DETAILS, ...Object.keys(row.details ?? {})];
      const needed = message.match(/(?<=\{)\w+(?=\})/g)?.join(' ');
      requireNames(needed, details, `detail that the row for ${row.code} gives to its message`);
    }
  }
}

function requireNames(text: string | undefined, known: readonly string[], kind: string): void {
  const unknown = text?.match(/[^\s|!*&@]+/g)?.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`${unknown} is no ${kind}`);
}

function shown(row: WrittenRow): string {
  return JSON.stringify(row);
}

function refuse(reason: string): never {
  throw new GrammarError(`In grammar/first-fault.json, ${reason}.`);
}
