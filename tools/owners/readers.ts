// The programs that own the formats of the INI family, as readers to compare ours with.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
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

/** The group and the option that part one file's options from the next one's. */
const NEXT = 'next-file';

export const OWNERS: Readonly<Record<string, OwnersReader | undefined>> = {
  python: inPython('python'),
  systemd: inPython('systemd'),
  desktop: inPython('desktop'),
  'desktop-lists': inPython('desktop-lists'),
  git: inBatches(gitRows),
  mysql: inBatches(mysqlRows),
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

/** For a program that reads many files at once, and fails if it refuses any of them. */
function inBatches(read: (files: readonly string[]) => Row[][] | null): OwnersReader {
  const readAll: OwnersReader = (files) => {
    if (files.length === 0) return [];
    const half = Math.ceil(files.length / 2);
    return (
      read(files) ??
      (files.length === 1
        ? [null]
        : [...readAll(files.slice(0, half)), ...readAll(files.slice(half))])
    );
  };
  return readAll;
}

/** Git includes each file, and says from which one an entry comes. */
function gitRows(files: readonly string[]): Row[][] | null {
  const includes = files.map((file) => `[include]\npath = ${JSON.stringify(resolve(file))}\n`);
  const flags = ['config', '--file', '-', '--includes', '--list', '--null', '--show-origin'];
  const fields = outputOf('git', flags, includes.join(''))?.split('\0');
  if (fields === undefined) return null;
  const rows = new Map(files.map((file) => [`file:${resolve(file)}`, [] as Row[]]));
  for (let at = 0; at + 1 < fields.length; at += 2)
    rows.get(fields[at])?.push(splitAt('\n')(fields[at + 1]));
  return [...rows.values()];
}

/** The program prints only the groups that it is asked for, and follows `!include`. */
function mysqlRows(files: readonly string[]): Row[][] | null {
  const groups = files.map((file) =>
    Array.from(
      readFileSync(file, 'utf8').matchAll(/^[ \t]*\[([^\n]*?)[ \t]*\]/gm),
      ([, name]) => name,
    ),
  );
  const folder = mkdtempSync(join(tmpdir(), 'yini-mysql-'));
  const all = join(folder, 'all.cnf');
  writeFileSync(
    all,
    files.map((file) => `[${NEXT}]\n${NEXT}\n!include ${resolve(file)}\n`).join(''),
  );
  const rows = files.map((): Row[] => []);
  try {
    for (const group of new Set([...groups.flat(), 'client'])) {
      const { stdout, stderr } = run('my_print_defaults', [
        `--defaults-file=${all}`,
        '--',
        group,
        NEXT,
      ]);
      // Of a fault in an included file, only the message tells.
      if (stderr.includes('error:')) return null;
      let index = -1;
      for (const option of `\n${stdout}--`.split('\n--').slice(1, -1)) {
        if (option === NEXT) index++;
        else if (groups[index].includes(group)) rows[index].push([group, ...splitAt('=')(option)]);
      }
    }
    return rows;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What `ini_get` gives for each directive, in a PHP that has started with a file. */
export function phpDirectives(file: string, names: readonly string[]): (string | false)[] {
  const script = `echo json_encode(array_map('ini_get', file('php://stdin', FILE_IGNORE_NEW_LINES)));`;
  return answersOf('php', ['-n', '-c', file, '-r', script], names);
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

/** Null if the program fails. */
function outputOf(program: string, flags: string[], input = ''): string | null {
  const { status, stdout } = run(program, flags, input);
  return status === 0 ? stdout : null;
}

/** Throws if the program is not installed. */
function run(program: string, flags: string[], input = ''): SpawnSyncReturns<string> {
  const result = spawnSync(program, flags, { input, encoding: 'utf8', maxBuffer: Infinity });
  if (result.status === null) throw result.error ?? new Error(`${program} was killed.`);
  return result;
}
