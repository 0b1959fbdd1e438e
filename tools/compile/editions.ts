// The editions of YINI: the main grammar, and each difference from it under grammar/editions/.
import { folderOf } from '../generate/modules';
import {
  readMeaningsFile,
  withDifferences,
  type MeaningsFile,
} from '../meanings/yini/meanings-file';
import { GrammarError } from '../tables/recognizer';
import type { GrammarFiles } from './grammar-files';

export const MAIN_GRAMMAR = 'Yini';
export const DEFAULT_EDITION = 'default';

const PARSER_FILE = new RegExp(`(?:^|/)(${MAIN_GRAMMAR}\\w*)Parser\\.g4$`);

export class Editions {
  /** Such as `Yini` and `YiniRc5`. */
  readonly grammars: readonly string[];
  readonly main: MeaningsFile;

  constructor(private readonly files: GrammarFiles) {
    this.grammars = Object.keys(files.texts)
      .flatMap((path) => PARSER_FILE.exec(path)?.[1] ?? [])
      .sort();
    // The schema asks for no field, since an edition gives only those that differ.
    const schema = files.json('meanings.schema.json') as { properties: object };
    const required = Object.keys(schema.properties).filter((field) => field !== '$schema');
    this.main = files.checkedJson(meaningsPathOf(MAIN_GRAMMAR), { ...schema, required });
  }

  nameOf(grammar: string): string {
    return grammar === MAIN_GRAMMAR
      ? this.main.edition
      : folderOf(grammar.slice(MAIN_GRAMMAR.length));
  }

  grammarOf(name: string): string {
    const grammar = this.grammars.find((each) => this.nameOf(each) === name);
    if (grammar !== undefined) return grammar;
    const names = this.grammars.map((each) => this.nameOf(each)).join(', ');
    throw new GrammarError(`There is no edition ${name}. The editions are ${names}.`);
  }

  /** The main grammar's meanings, under the differences of each edition up to this one. */
  meaningsFileOf(grammar: string): MeaningsFile {
    return this.chainOf(grammar).reduceRight(
      (base, each) => withDifferences(base, this.differencesOf(each)),
      this.main,
    );
  }

  /** The severities of the default edition are those that codes.json gives first, so it ends a lineage. */
  lineageOf(grammar: string): string[] {
    const names = this.chainOf(grammar).map((each) => this.nameOf(each));
    return names.includes(DEFAULT_EDITION) ? names.slice(0, names.indexOf(DEFAULT_EDITION)) : names;
  }

  /** A grammar, then the one whose lexer it imports, and so on down to the main one. */
  chainOf(grammar: string): string[] {
    return this.files
      .withImports(`${grammar}Lexer`)
      .flatMap((path) => /(\w+)Lexer\.g4$/.exec(path)?.[1] ?? []);
  }

  private differencesOf(grammar: string): Partial<MeaningsFile> {
    if (grammar === MAIN_GRAMMAR) return {};
    const path = meaningsPathOf(grammar);
    const own = path in this.files.texts ? readMeaningsFile(this.files, path) : {};
    return { title: this.nameOf(grammar), ...own };
  }
}

export function meaningsPathOf(grammar: string): string {
  return grammar === MAIN_GRAMMAR ? 'meanings.json' : `editions/${grammar}.meanings.json`;
}
