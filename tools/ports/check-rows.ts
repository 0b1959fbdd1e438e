// Holds grammar/first-fault.json to the names of the grammar and of codes.json.
import type { Code } from '../../src/core/diagnostics/catalogue';
import type { EditionValue } from '../../src/yini/edition-value';
import type { FirstFault, Row } from '../../src/yini/first-fault/rows';
import {
  ANCHORS,
  compileRows,
  type WrittenRows,
  type WrittenStep,
} from '../../src/yini/first-fault/written-rows';
import { GrammarError } from '../tables/recognizer';

type Edition = Omit<EditionValue, 'firstFault'>;

/** What every reader of the rows fills in by itself. */
const GIVEN_DETAILS = ['text', 'found', 'codePoint'];
const GIVEN_SETS = ['ignoredLine', 'otherMistake'];

/** The rows for one edition. `defined` has the rules of every edition, since a name need only be in one. */
export function checkedRows(
  written: WrittenRows,
  edition: Edition,
  defined: readonly string[],
): FirstFault {
  checkNames(written, edition, defined);
  const firstFault = compileRows(written, edition);
  const { rows } = firstFault;
  if (!rows.some(fitsEveryStall)) refuse('the last row must fit every stall');
  for (const row of rows) checkWording(row, edition);
  checkMistakeTokens(rows, edition, defined);
  return firstFault;
}

function checkNames(
  written: WrittenRows,
  { grammar: { tables }, meanings }: Edition,
  defined: readonly string[],
): void {
  const roles = Object.keys(meanings.starts);
  const tokens = [...tables.tokens, ...defined.filter((name) => /^[A-Z]/.test(name))];
  const sets = [...tokens, ...roles, ...GIVEN_SETS, ...Object.keys(written.sets)];
  const requireSet = (set: WrittenStep = ''): void =>
    requireNames(typeof set === 'string' ? [set] : Object.values(set), sets, 'token, role or set');

  Object.values(written.sets).forEach((set) => requireSet(set));
  for (const pair of Object.entries(written.brackets)) requireNames(pair, tokens, 'token');
  for (const condition of Object.values(written.conditions)) {
    for (const field of [...ANCHORS, 'expects', 'part'] as const) requireSet(condition[field]);
    requireNames([condition.in], [...roles, ...defined], 'role or parser rule');
  }
  const names = new Set<string>();
  for (const row of Object.values(written.rows).flat()) {
    const { name, when = [], ahead = [], then = [] } = row;
    if (names.has(name)) refuse(`two rows have the name "${name}"`, name);
    names.add(name);
    for (const set of [row.previous, ...ahead, ...then]) requireSet(set);
    requireNames(when, Object.keys(written.conditions), 'condition');
    const spelt = Object.keys(meanings.spellings);
    requireNames([row.starts, row.from, row.after], spelt, 'rule with a spelling');
    const fields = when.flatMap((each) => Object.keys(written.conditions[each]));
    if (row.previous) fields.push('previous');
    const twice = fields.find((field, index) => fields.indexOf(field) < index);
    if (twice) refuse(`the row "${name}" has two conditions on ${twice}`, name);
  }
}

function fitsEveryStall({ ahead, anchors, ...row }: Row): boolean {
  const conditions = [row.in, row.expects, row.touches, row.starts, row.part];
  return (
    ahead.length + Object.keys(anchors).length === 0 &&
    conditions.every((condition) => condition === undefined)
  );
}

function checkWording(row: Row, { grammar: { tables }, meanings, codes }: Edition): void {
  const code: Code | undefined = codes[row.code];
  if (code === undefined)
    refuse(`codes.json has no code ${row.code || `for ${tables.tokens[row.ahead[0].types[0]]}`}`);
  if (row.variant && !code.variants?.[row.variant])
    refuse(`the code ${row.code} has no variant ${row.variant}`);
  const message = code.variants?.[row.variant ?? '']?.message ?? code.message ?? '';
  const given = Object.keys({ ...meanings.spellings, ...row.details });
  requireNames(
    message.match(/(?<=\{)\w+(?=\})/g) ?? [],
    [...GIVEN_DETAILS, ...given],
    `detail that the row for ${row.code} gives to its message`,
  );
}

/** Each token that codes.json lists must draw its code from some row, unless no stall can show it. */
function checkMistakeTokens(
  rows: readonly Row[],
  { grammar: { tables }, codes }: Edition,
  defined: readonly string[],
): void {
  const { matches } = tables.lexer;
  for (const { name: code, tokens = [] } of Object.values(codes)) {
    for (const token of tokens) {
      const type = tables.tokens.indexOf(token);
      const made = matches.filter((match) => match.type === type);
      // An edition may switch the token off.
      if (made.length === 0 && defined.includes(token)) continue;
      const isHidden = made.every(({ hidden }) => hidden);
      const takes = (row: Row): boolean =>
        (isHidden ? row.anchors.comment : row.ahead[0]?.types)?.includes(type) ?? false;
      const decides = (row: Row): boolean =>
        (row.ahead.length === 0 || takes(row)) &&
        fitsEveryStall({ ...row, ahead: row.ahead.slice(1) });
      const reached = rows.slice(0, rows.findIndex(decides) + 1);
      if (!reached.some((row) => row.code === code && takes(row)))
        refuse(`no row reaches the token ${token}, which codes.json lists under ${code}`, token);
    }
  }
}

function requireNames(
  sets: readonly (string | undefined)[],
  known: readonly string[],
  kind: string,
): void {
  const names = sets.flatMap((set) => (set ? set.split('|') : []));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) refuse(`${unknown} is no ${kind}`, unknown);
}

function refuse(reason: string, rule?: string): never {
  throw new GrammarError(`In grammar/first-fault.json, ${reason}.`, {
    file: 'first-fault.json',
    rule,
  });
}
