// `make survey`: how many of this machine's config files read, and how many as their owner reads them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isError } from '../../src/core/diagnostics/diagnostic';
import { dialectOfFile } from '../../src/formats/ini-family/file-names';
import { formatNamed, formatOfFile, type Format } from '../../src/formats/registry';
import { writeAs } from '../../src/formats/write';
import { comparable, OWNERS, rowsOf, type Row } from './readers';

/** Files whose folder tells their owner. A user gives their dialect with `--option`. */
const DIALECT_BY_FOLDER: readonly (readonly [string, RegExp])[] = [
  ['php', /\/php[^/]*\/.*\.ini$/],
  ['systemd', /\/systemd\/.*\.(conf|network|link)$/],
];

function dialectOf(file: string): string | undefined {
  return dialectOfFile(file) ?? DIALECT_BY_FOLDER.find(([, path]) => path.test(file))?.[0];
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesUnder(path);
    return entry.isFile() ? [path] : [];
  });
}

function surveyOf(kind: string, files: readonly string[]): Record<string, number | string> {
  const format = formatNamed(kind) ?? (formatNamed('ini') as Format);
  const options = format.name === kind ? {} : { settings: { dialect: kind } };
  const readings = files.map((file) => format.load().open(readFileSync(file), options));
  const theirs = OWNERS[kind]?.(files);
  const counts = { files: files.length, read: 0, 'written back': 0, agree: 0 };
  for (const [index, { data, diagnostics }] of readings.entries()) {
    const file = files[index];
    const error = diagnostics.find(isError);
    if (error) console.log(`${file}:${error.range.start.line}: ${error.message}`);
    else counts.read++;
    if (!error && succeeds(file, () => writeAs(format, data, options, () => {})))
      counts['written back']++;
    const difference = theirs && differenceOf(error ? null : rowsOf(data), theirs[index]);
    if (difference) console.log(`${file}: ${difference}`);
    else counts.agree++;
  }
  return theirs ? counts : { ...counts, agree: 'no owner' };
}

function succeeds(file: string, action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    console.log(`${file}: ${error}`);
    return false;
  }
}

/** Two that refuse a file agree about it. */
function differenceOf(ours: Row[] | null, theirs: readonly Row[] | null): string | undefined {
  if (ours === null || theirs === null)
    return ours === theirs ? undefined : `only ${ours ? 'its owner' : 'our reader'} refuses it`;
  const [a, b] = [ours, theirs].map(comparable);
  const at = [...a, ...b].findIndex((_, index) => a[index] !== b[index]);
  return at < 0 ? undefined : `we have ${a[at]}, and its owner ${b[at]}`;
}

function main(folders: readonly string[]): void {
  const filesByKind = new Map<string, string[]>();
  for (const file of folders.flatMap(filesUnder)) {
    const kind = dialectOf(file) ?? formatOfFile(file)?.name;
    if (kind) filesByKind.set(kind, [...(filesByKind.get(kind) ?? []), file]);
  }
  const rows = [...filesByKind].map(([kind, files]) => [kind, surveyOf(kind, files)]);
  console.table(Object.fromEntries(rows));
}

main(process.argv.length > 2 ? process.argv.slice(2) : ['/etc', '/usr/lib/systemd', '/usr/share']);
