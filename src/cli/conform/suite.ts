// Loads a folder of cases, or one case, in our layout or in that of the public YINI test suite.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import type { PublicExpectation } from '../../conformance/answer';
import { hasError, type Case, type Outcome } from '../../conformance/case';
import { filesUnder, loadCase, loadCases } from '../../conformance/file-access';
import type { Mode } from '../../core/diagnostics/diagnostic';
import type { EditionName } from '../../yini/options';

export interface SuiteCase {
  readonly name: string;
  readonly section: string;
  readonly path: string;
  readonly mode: Mode;
  /** The edition that it names. */
  readonly spec?: EditionName;
  /** It needs an option that the protocol cannot pass. */
  readonly needsOptions: boolean;
  /** A refused case has no `json`. */
  readonly expected: Outcome | PublicExpectation;
}

const PUBLIC_PLACE = /.*\/(lenient|strict)\/(valid|warning|invalid)\//;

/** The YINI cases that ship in the package. */
export function ownSuite(from = __dirname): string {
  const folder = join(from, 'spec-tests', 'yini');
  return existsSync(folder) || dirname(from) === from ? folder : ownSuite(dirname(from));
}

export function loadSuite(given: string): SuiteCase[] {
  const path = resolve(given);
  if (!existsSync(path)) throw new Error('there is no such folder or case');
  if (statSync(path).isFile()) return [singleCase(path)];
  const names = filesUnder(path).filter((name) => name.endsWith('.yini'));
  const cases = names.flatMap((name) => publicCase(name, join(path, name)) ?? []);
  return cases.length > 0 ? cases : loadCases(path).map(ownCase);
}

/** One of ours is named as in a run of the whole suite, and any other with its folder. */
function singleCase(path: string): SuiteCase {
  if (!path.endsWith('.yini')) throw new Error('the input of a case ends in .yini');
  const root = path.startsWith(ownSuite() + sep) ? ownSuite() : dirname(dirname(path));
  const name = relative(root, path).replaceAll(sep, '/');
  return publicCase(name, path) ?? ownCase(loadCase(name, path));
}

function ownCase({ name, path, options: { mode, spec, ...others }, expected }: Case): SuiteCase {
  return {
    name,
    section: sectionOf(name, path),
    path,
    mode: mode as Mode,
    spec: spec as EditionName | undefined,
    needsOptions: mode === 'auto' || Object.keys(others).length > 0,
    expected: hasError(expected) ? { diagnostics: expected.diagnostics } : expected,
  };
}

/** The mode and the kind are folders on the way to the case, above the named folder or below it. */
function publicCase(name: string, path: string): SuiteCase | undefined {
  const [, mode, kind] = PUBLIC_PLACE.exec(path.replaceAll(sep, '/')) ?? [];
  if (mode === undefined) return undefined;
  // Trimming also takes off a byte order mark.
  const beside = (suffix: string): string =>
    readFileSync(path.replace(/\.yini$/, suffix), 'utf8').trim();
  const warnings: { contains: string }[] =
    kind === 'warning' ? JSON.parse(beside('.warning.json')) : [];
  const expected = {
    json: kind === 'invalid' ? undefined : beside('.json'),
    warningTexts: warnings.map(({ contains }) => contains),
  };
  const section = sectionOf(name, path);
  return { name, section, path, mode: mode as Mode, needsOptions: false, expected };
}

function sectionOf(name: string, path: string): string {
  return name.includes('/') ? posix.dirname(name) : basename(dirname(path));
}
