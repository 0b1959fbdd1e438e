// Loads cases in the layout that spec-tests/README.md describes.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join, sep } from 'node:path';
import { EDITIONS } from '../yini/options';
import { hasError, type Case } from './case';

const SIDE_FILES = { options: '.options.json', json: '.json', diagnostics: '.diagnostics' };

const OPTIONS_BY_NAME_PART = new Map<string, Case['options']>([
  ['strict', { mode: 'strict' }],
  ...EDITIONS.map((spec) => [spec, { spec }] as const),
]);

/** Every case under a folder, by name. Throws for files that would otherwise test nothing. */
export function loadCases(folder: string): Case[] {
  const files = filesUnder(folder).filter((name) => extname(name) !== '.md');
  const inputs = files.filter((name) => sideSuffixOf(name) === undefined);
  const stems = new Set(inputs.map(stemOf));
  const stray = files.find((name) => !stems.has(stemOf(name)));
  if (stray !== undefined) throw new Error(`${join(folder, stray)} has no input beside it.`);
  return inputs.map((name) => loadCase(name, join(folder, name)));
}

/** The paths of the files within a folder, sorted, with forward slashes and no dot files. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !basename(name).startsWith('.') && statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
}

export function loadCase(name: string, path: string): Case {
  const side = (suffix: string): string | undefined =>
    existsSync(stemOf(path) + suffix) ? readFileSync(stemOf(path) + suffix, 'utf8') : undefined;
  const lines = side(SIDE_FILES.diagnostics)?.split('\n') ?? [];
  const expected = {
    json: side(SIDE_FILES.json),
    diagnostics: lines.map((line) => line.trim()).filter(Boolean),
  };
  if (expected.json === undefined && !hasError(expected)) {
    throw new Error(`${path} expects neither data nor an error.`);
  }
  const nameParts = basename(stemOf(path)).split('.').slice(1);
  const options: Case['options'] = Object.assign(
    { mode: 'lenient' },
    ...nameParts.map((part) => OPTIONS_BY_NAME_PART.get(part)),
    JSON.parse(side(SIDE_FILES.options) ?? '{}'),
  );
  return { name, path, input: readFileSync(path), options, expected };
}

function sideSuffixOf(path: string): string | undefined {
  return Object.values(SIDE_FILES).find((suffix) => path.endsWith(suffix));
}

function stemOf(path: string): string {
  return path.slice(0, path.length - (sideSuffixOf(path) ?? extname(path)).length);
}
