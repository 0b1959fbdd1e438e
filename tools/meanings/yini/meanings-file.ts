// Reads grammar/meanings.json, and an edition's differences from it.
import type { NumberMeanings, QuotedMeaning, Word } from '../../../src/yini/meanings';
import type { Role } from '../../../src/yini/roles';
import type { GrammarFiles } from '../../compile/grammar-files';

/** grammar/meanings.schema.json describes each field. */
export interface MeaningsFile {
  readonly edition: string;
  readonly title: string;
  readonly rules: Record<string, Role | { role?: Role | 'neighbours'; reports: string }>;
  readonly words: Record<string, Word>;
  readonly bases: Record<string, { base: number; digits: string }>;
  readonly digits: Record<string, number | [number, number]>;
  readonly numberParts: Record<string, 'minus' | 'plus' | 'point' | 'exponent' | 'separator'>;
  readonly deprecatedPrefixes: string[];
  readonly integerBits: number;
  readonly joinedNumbers: NumberMeanings['joined'];
  readonly hashHexValue: NumberMeanings['hashHexValue'];
  readonly quoted: Record<string, QuotedEntry>;
  readonly text: string[];
  readonly escapes: Record<string, string | { base: number }>;
  readonly capitals: string[];
}

export interface QuotedEntry {
  readonly prefix?: string;
  readonly quotes: string[];
  readonly escapes?: string[];
  readonly layout?: QuotedMeaning['layout'];
}

/** `path` is that of the file within grammar/. */
export function readMeaningsFile(files: GrammarFiles, path: string): Partial<MeaningsFile> {
  return files.checkedJson(path, files.json('meanings.schema.json'));
}

/** An edition's rows go over those that it builds on, and its lists and settings replace theirs. */
export function withDifferences(base: MeaningsFile, edition: Partial<MeaningsFile>): MeaningsFile {
  const rows = Object.entries(edition).map(([field, value]) => [
    field,
    typeof value === 'object' && !Array.isArray(value)
      ? { ...(base[field as keyof MeaningsFile] as object), ...value }
      : value,
  ]);
  return { ...base, ...Object.fromEntries(rows) };
}

/** The rules that a file names, each with the field that it stands under. */
export function rulesNamedIn(file: MeaningsFile): [field: string, rule: string][] {
  const byField = {
    words: Object.keys(file.words),
    bases: Object.entries(file.bases).flatMap(([prefix, { digits }]) => [prefix, digits]),
    digits: Object.keys(file.digits),
    numberParts: Object.keys(file.numberParts),
    deprecatedPrefixes: file.deprecatedPrefixes,
    quoted: Object.entries(file.quoted).flatMap(
      ([token, { prefix = '', quotes, escapes = [] }]) => [token, prefix, ...quotes, ...escapes],
    ),
    text: file.text,
    escapes: Object.keys(file.escapes).filter((key) => !isLiteral(key)),
    capitals: file.capitals,
  };
  return Object.entries(byField).flatMap(([field, rules]) =>
    rules.filter(Boolean).map((rule): [string, string] => [field, rule]),
  );
}

/** The key of a spelling that has no rule of its own. */
export function literalOf(spelling: string): string {
  return `'${spelling}'`;
}

export function isLiteral(key: string): boolean {
  return key.startsWith("'");
}
