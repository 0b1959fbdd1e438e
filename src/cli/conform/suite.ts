// Loads a folder of cases, in our layout or in that of the public YINI test suite.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, posix, resolve, sep } from 'node:path';
import { judgeAnswer, judgePublicAnswer, type Exam } from '../../conformance/answer';
import { filesUnder, loadCases } from '../../conformance/file-access';
import type { Mode } from '../../core/diagnostics/diagnostic';

const PUBLIC_PLACE = /.*\/(lenient|strict)\/(valid|warning|invalid)\//;

/** The YINI cases that ship in the package. */
export function ownSuite(from = __dirname): string {
  const folder = join(from, 'spec-tests', 'yini');
  return existsSync(folder) || dirname(from) === from ? folder : ownSuite(dirname(from));
}

/** `spec` is for the public layout, whose cases name no edition. */
export function loadSuite(given: string, spec?: string): Exam[] {
  const folder = resolve(given);
  if (!existsSync(folder)) throw new Error('there is no such folder');
  const names = filesUnder(folder).filter((name) => name.endsWith('.yini'));
  const exams = names.flatMap((name) => publicExam(folder, name, spec) ?? []);
  return exams.length > 0 ? exams : ownExams(folder);
}

function ownExams(folder: string): Exam[] {
  return loadCases(folder).map(({ name, path, options: { mode, spec, ...others }, expected }) => ({
    name,
    section: sectionOf(name, folder),
    question: { input: path, mode: mode as Mode, spec: spec as string | undefined },
    needsOptions: mode === 'auto' || Object.keys(others).length > 0,
    judge: (answer) => judgeAnswer(expected, answer),
  }));
}

/** The mode and the kind are folders on the way to the case, above the named folder or below it. */
function publicExam(folder: string, name: string, spec?: string): Exam | undefined {
  const input = join(folder, name);
  const [, mode, kind] = PUBLIC_PLACE.exec(input.replaceAll(sep, '/')) ?? [];
  if (mode === undefined) return undefined;
  // Trimming also takes off a byte order mark.
  const beside = (suffix: string): string =>
    readFileSync(input.replace(/\.yini$/, suffix), 'utf8').trim();
  const warnings: { contains: string }[] =
    kind === 'warning' ? JSON.parse(beside('.warning.json')) : [];
  const expected = {
    json: kind === 'invalid' ? undefined : beside('.json'),
    warningTexts: warnings.map(({ contains }) => contains),
  };
  return {
    name,
    section: sectionOf(name, folder),
    question: { input, mode: mode as Mode, spec },
    needsOptions: false,
    judge: (answer) => judgePublicAnswer(expected, answer),
  };
}

function sectionOf(name: string, folder: string): string {
  return name.includes('/') ? posix.dirname(name) : basename(folder);
}
