// The editions of YINI: the main grammar, and each difference from it under grammar/editions/.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Meanings } from '../../src/yini/meanings';
import { Join, type Sources } from '../meanings/yini/join';
import {
  isLiteral,
  readMeaningsFile,
  withDifferences,
  type MeaningsFile,
} from '../meanings/yini/meanings-file';
import { joinYini } from '../meanings/yini/yini';
import { GrammarError } from '../tables/recognizer';
import { folderOf, NOTICE, type File } from './modules';

export const MAIN_GRAMMAR = 'Yini';
const DEFAULT_EDITION = 'default';

export class Editions {
  private readonly usedLiterals = new Set<string>();
  private readonly main: MeaningsFile;

  /** `flat` holds a copy of every `.g4` file. */
  constructor(
    private readonly grammarFolder: string,
    private readonly flat: string,
  ) {
    this.main = readMeaningsFile(grammarFolder, 'meanings.json') as MeaningsFile;
  }

  meaningsOf(grammar: string, compiled: Pick<Sources, 'lexer' | 'parser' | 'tables'>): Meanings {
    const chain = this.chainOf(grammar);
    const name = this.nameOf(grammar);
    const file = chain.reduceRight(
      (base, each) => withDifferences(base, this.differencesOf(each)),
      this.main,
    );
    const joined = new Join({
      ...compiled,
      file,
      fileName: `grammar/${pathOf(grammar)}`,
      sourceOf: (rule) => this.sourceOf(rule, chain),
    });
    // The severities of the default edition are those that codes.json gives first, so it ends a lineage.
    const names = chain.map((each) => this.nameOf(each));
    const lineage = names.includes(DEFAULT_EDITION)
      ? names.slice(0, names.indexOf(DEFAULT_EDITION))
      : names;
    const meanings = joinYini(joined, name, lineage);
    for (const key of joined.usedLiterals) this.usedLiterals.add(key);
    return meanings;
  }

  /** To be asked after every edition has been joined. */
  requireUsedLiterals(): void {
    const unused = Object.keys(this.main.escapes).find(
      (key) => isLiteral(key) && !this.usedLiterals.has(key),
    );
    if (unused === undefined) return;
    throw new GrammarError(
      `grammar/meanings.json gives the escape ${unused} a meaning, but no rule spells it. Remove that line.`,
    );
  }

  /** The modules through which the code finds every edition, so that it need not name one. */
  indexFiles(grammars: readonly string[]): File[] {
    const others = grammars.filter(
      (each) => each !== MAIN_GRAMMAR && this.nameOf(each) !== DEFAULT_EDITION,
    );
    const named = [
      MAIN_GRAMMAR,
      ...others.toSorted((a, b) => b.localeCompare(a, 'en', { numeric: true })),
    ];
    const names = `${NOTICE}
/** The newest released edition, then the others from the newest down. */
export const EDITIONS = ${JSON.stringify(named.map((each) => this.nameOf(each)))} as const;

export type EditionName = (typeof EDITIONS)[number];
`;
    const loader = (each: string): string =>
      `  '${this.nameOf(each)}': () => require('../${folderOf(each)}/edition'),`;
    const loaders = `${NOTICE}
import type { EditionName } from './edition-names';

export const LOADERS: Record<EditionName, () => typeof import('./edition')> = {
${named.map(loader).join('\n')}
};
`;
    const reference = (each: string): string =>
      `  '${this.nameOf(each)}': () => require('../${folderOf(each)}/reference'),`;
    const references = `${NOTICE}
import type { Grammar } from '../../src/core/engine/contract';

export const REFERENCES: Record<string, Grammar['loadReference']> = {
${grammars.map(reference).join('\n')}
};
`;
    return [
      ['yini/references.ts', references],
      ['yini/edition-names.ts', names],
      ['yini/editions.ts', loaders],
    ];
  }

  private nameOf(grammar: string): string {
    return grammar === MAIN_GRAMMAR
      ? this.main.edition
      : folderOf(grammar.slice(MAIN_GRAMMAR.length));
  }

  /** A grammar, then the one whose lexer it imports, and so on down to the main one. */
  private chainOf(grammar: string): string[] {
    const imported = /^import (\w+)Lexer;/m.exec(this.lexerText(grammar))?.[1];
    return imported === undefined ? [grammar] : [grammar, ...this.chainOf(imported)];
  }

  private differencesOf(grammar: string): Partial<MeaningsFile> {
    if (grammar === MAIN_GRAMMAR) return {};
    const path = pathOf(grammar);
    const own = existsSync(join(this.grammarFolder, path))
      ? readMeaningsFile(this.grammarFolder, path)
      : {};
    return { title: this.nameOf(grammar), ...own };
  }

  /** The ATN has all of a rule but the order of the characters in a set, for which this is needed. */
  private sourceOf(rule: string, chain: readonly string[]): string {
    const definition = new RegExp(`^(?:fragment\\s+)?${rule}\\b[^:]*:(.*(?:\\n\\s+.*)*)`, 'm');
    return chain.map((each) => definition.exec(this.lexerText(each))?.[1]).find(Boolean) ?? '';
  }

  private lexerText(grammar: string): string {
    return readFileSync(join(this.flat, `${grammar}Lexer.g4`), 'utf8');
  }
}

function pathOf(grammar: string): string {
  return grammar === MAIN_GRAMMAR ? 'meanings.json' : `editions/${grammar}.meanings.json`;
}
