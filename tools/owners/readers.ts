// The programs that own the formats of the INI family, as readers to compare ours with.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { valuesIn } from '../../src/core/data/access';
import { isScalar, type Value } from '../../src/core/data/value';
import { OWN_VALUE } from '../../src/formats/ini-family/dialect';

/** The names that lead to a value, and then the value. The items of a list have the same names. */
export type Row = readonly (string | true)[];

/** For each file its rows, or null if the owner refuses it. */
export type OwnersReader = (files: readonly string[]) => (readonly Row[] | null)[];

const PHP_SCRIPT = `echo json_encode(array_map(
  fn ($name) => @parse_ini_file($name, true), file('php://stdin', FILE_IGNORE_NEW_LINES)));`;

export const OWNERS: Readonly<Record<string, OwnersReader | undefined>> = {
  python: inPython('python'),
  systemd: inPython('systemd'),
  desktop: inPython('desktop'),
  git: (files) => files.map(gitRows),
  mysql: (files) => files.map(mysqlRows),
  php: (files) =>
    answersOf<Value>('php', ['-r', PHP_SCRIPT], files).map((data) =>
      data === false ? null : rowsOf(data),
    ),
  env: (files) => files.map((file) => Object.entries(parse(readFileSync(file)))),
  properties: (files) => answersOf('java', [join(__dirname, 'ReadProperties.java')], files),
};

export function rowsOf(data: Value): Row[] {
  return [...valuesIn(data)]
    .filter(([, value]) => isScalar(value))
    .map(([path, value]) => [
      ...path.filter((step) => typeof step === 'string'),
      value as string | true,
    ]);
}

/** Rows as texts to compare. Only those with the same names keep their order. */
export function comparable(rows: readonly Row[]): string[] {
  return rows
    .toSorted((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)))
    .map((row) => `${nameOf(row)} = ${JSON.stringify(row.at(-1))}`);
}

/** Git has one name for a value, with dots in it. To PHP, an index is a key like any other. */
function nameOf(row: Row): string {
  const isOwnValue = row.length === 4 && row[2] === OWN_VALUE;
  const isIndex = row.length > 2 && /^\d+$/.test(String(row.at(-2)));
  return row.slice(0, isOwnValue || isIndex ? -2 : -1).join('.');
}

function inPython(dialect: string): OwnersReader {
  return (files) => answersOf('python3', [join(__dirname, 'read_with_owner.py'), dialect], files);
}

function gitRows(file: string): Row[] | null {
  const listing = outputOf('git', ['config', '--file', file, '--list', '--null']);
  return listing === null ? null : listing.split('\0').slice(0, -1).map(splitAt('\n'));
}

/** The program prints only the groups that it is asked for, and follows `!include`. */
function mysqlRows(file: string): Row[] | null {
  const groups = [...readFileSync(file, 'utf8').matchAll(/^\s*\[(.*?)\s*\]/gm)].map(
    ([, name]) => name,
  );
  const rows: Row[] = [];
  for (const group of new Set([...groups, 'client'])) {
    const listing = outputOf('my_print_defaults', [`--defaults-file=${file}`, group]);
    if (listing === null) return null;
    const options = `\n${listing}--`.split('\n--').slice(1, -1);
    rows.push(...options.map(splitAt('=')).map((option) => [group, ...option]));
  }
  return rows;
}

/** With no separator, it is a bare key. */
function splitAt(separator: string): (text: string) => Row {
  return (text) => {
    const at = text.indexOf(separator);
    return at < 0 ? [text, true] : [text.slice(0, at), text.slice(at + 1)];
  };
}

function answersOf<Answer>(program: string, flags: string[], files: readonly string[]): Answer[] {
  const output = outputOf(program, flags, files.map((file) => `${file}\n`).join(''));
  if (output === null) throw new Error(`${program} ${flags.join(' ')} failed.`);
  return JSON.parse(output);
}

/** Null if the program fails. Throws if it is not installed. */
function outputOf(program: string, flags: string[], input = ''): string | null {
  const { error, status, stdout } = spawnSync(program, flags, {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) throw error;
  return status === 0 ? stdout : null;
}
