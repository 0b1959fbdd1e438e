// The cases of each format that has a grammar, and the grammars of that format.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Coverage } from '../../src/conformance/coverage';
import { loadCases } from '../../src/conformance/file-access';
import type { Grammar } from '../../src/core/engine/contract';
import { runOf } from '../../src/core/engine/engines';
import { FORMATS, YINI_FORMAT } from '../../src/formats/registry';
import type { EditionValue } from '../../src/yini/edition-value';
import { casesUnder, type Cases } from './outcomes';

export const ROOT = join(__dirname, '../..');

export interface Suite extends Cases {
  /** Its folders under generated/: the grammar and its editions. */
  readonly folders: readonly string[];
  /** Editions of YINI that were compiled in memory, and take the place of all the generated ones. */
  readonly editions?: readonly EditionValue[];
}

/** Of the formats named, or of all that have a grammar. */
export function loadSuites(only?: readonly string[]): Suite[] {
  const generated = readdirSync(join(ROOT, 'generated'));
  return FORMATS.filter(({ name }) => (only ?? generated).includes(name)).map((format) => ({
    format: format.name,
    cases: loadCases(join(ROOT, 'spec-tests', format.name)),
    folders: generated.filter((folder) => folder.split('-')[0] === format.name),
    open: ({ input, options, name }, engine) =>
      format.load().open(input, { ...options, fileName: name, engine }),
  }));
}

/** Those of YINI's cases that are about one of these editions, each read by it. */
export function suiteUnder(
  editions: readonly EditionValue[],
  suite = loadSuites([YINI_FORMAT.name])[0],
): Suite {
  return { ...suite, cases: casesUnder(editions, suite.cases), editions };
}

export function grammarIn(folder: string): Grammar {
  return require(join(ROOT, 'generated', folder, 'grammar')).grammar;
}

/** The tokens, and the elements of rules, that no case reaches. */
export function gapsIn({ format, cases, folders, open }: Suite): string[] {
  const coverage = new Coverage(folders.map(grammarIn));
  for (const each of cases) {
    const run = runOf((engine) => open(each, engine));
    if (run) coverage.add(run, format === 'yini' ? ['STRING_PARTS'] : []);
  }
  return coverage.gaps;
}
