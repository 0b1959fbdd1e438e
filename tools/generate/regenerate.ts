// Derives from grammar/ the ANTLR classes and the tables of each grammar, and parts of the manual.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { Tables } from '../../src/core/engine/tables';
import { diagramFiles } from '../manual/diagrams';
import { errorsPage } from '../manual/errors';
import { formatMeanings } from '../meanings/formats/formats';
import { Rules } from '../meanings/spellings';
import type { CompiledEdition } from '../ports/check-rows';
import { portFiles, TABLE_FOLDERS } from '../ports/tables';
import { compileTables } from '../tables/compile';
import { GrammarError, readRecognizer, type Recognizer } from '../tables/recognizer';
import { textMateFiles } from '../textmate/files';
import { runAntlr } from './antlr';
import { Editions, MAIN_GRAMMAR } from './editions';
import {
  classModule,
  editionModule,
  folderOf,
  GRAMMAR_MODULE,
  referenceModule,
  tablesModule,
  type File,
} from './modules';

const ROOT = join(__dirname, '../..');
const GRAMMAR = join(ROOT, 'grammar');

/** Prints what is wrong with a grammar, if anything, and says whether all went well. */
export function regenerate(only: readonly string[]): boolean {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'yini-generate-'));
  try {
    const files = generate(scratch, only);
    for (const folder of only.length === 0 ? ['generated', 'docs/diagrams', ...TABLE_FOLDERS] : [])
      fs.rmSync(join(ROOT, folder), { recursive: true, force: true });
    for (const [path, content] of files) {
      fs.mkdirSync(dirname(join(ROOT, path)), { recursive: true });
      fs.writeFileSync(join(ROOT, path), content);
    }
    return true;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    console.error(error.message);
    return false;
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** Each pair of `<Name>Lexer.g4` and `<Name>Parser.g4` under grammar/ is one grammar. */
function generate(scratch: string, only: readonly string[]): File[] {
  const paths = fs
    .readdirSync(GRAMMAR, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.g4'));
  // In one flat folder imports resolve, and no path of this machine gets into the output.
  for (const path of paths) fs.copyFileSync(join(GRAMMAR, path), join(scratch, basename(path)));
  const all = paths.flatMap((path) => /^(\w+)Parser\.g4$/.exec(basename(path))?.[1] ?? []).sort();
  const unknown = only.find((name) => !all.includes(name));
  if (unknown) throw new GrammarError(`There is no ${unknown}Parser.g4 under grammar/.`);

  // The editions build on each other, so they are derived together.
  const isEdition = (name: string): boolean => name.startsWith(MAIN_GRAMMAR);
  const editions = only.length === 0 || only.some(isEdition) ? all.filter(isEdition) : [];
  const formats = (only.length === 0 ? all : only).filter((name) => !isEdition(name));
  runAntlr(scratch, withVocabularies([...editions, ...formats], scratch));
  return [
    ...(editions.length > 0 ? editionFiles(editions, scratch) : []),
    ...formats.flatMap((name) => naming(name, () => formatFiles(name, scratch))),
    ['docs/errors.md', errorsPage()],
  ];
}

/** A dialect takes its token numbers from the lexer that it overrides. */
function withVocabularies(names: readonly string[], scratch: string): string[] {
  const grammars = names.flatMap((name) => [`${name}Lexer.g4`, `${name}Parser.g4`]);
  const vocabularies = grammars.flatMap((grammar) => {
    const vocabulary = /tokenVocab\s*=\s*(\w+)/.exec(
      fs.readFileSync(join(scratch, grammar), 'utf8'),
    );
    return vocabulary ? `${vocabulary[1]}.g4` : [];
  });
  return [...new Set([...vocabularies, ...grammars])];
}

function editionFiles(names: readonly string[], scratch: string): File[] {
  const editions = new Editions(GRAMMAR, scratch);
  const joined: CompiledEdition[] = [];
  const modules = names.flatMap((name) =>
    naming(name, (): File[] => {
      const { lexer, parser, tables, files } = compiled(name, scratch);
      const meanings = editions.meaningsOf(name, {
        lexer: new Rules(lexer),
        parser: new Rules(parser),
        tables,
      });
      joined.push({ tables, meanings });
      return [
        ...files,
        [`generated/${folderOf(name)}/edition.ts`, editionModule(meanings)],
        ...(name === `${MAIN_GRAMMAR}Default` ? textMateFiles(tables, new Rules(lexer)) : []),
      ];
    }),
  );
  editions.requireUsedLiterals();
  const diagrams = diagramFiles(readRecognizer(join(scratch, `${MAIN_GRAMMAR}Parser.interp`)));
  return [
    ...modules,
    ...portFiles(joined),
    ...under('generated', editions.indexFiles(names)),
    ...under('docs', diagrams),
  ];
}

function formatFiles(name: string, scratch: string): File[] {
  // First, since it can name the rule behind a fault that compiling would only stumble over.
  const meanings = formatMeanings(name, readRecognizer(join(scratch, `${name}Lexer.interp`)));
  const { files } = compiled(name, scratch);
  return meanings === undefined
    ? files
    : [...files, [`generated/${folderOf(name)}/meanings.ts`, meanings]];
}

interface Compiled {
  readonly lexer: Recognizer;
  readonly parser: Recognizer;
  readonly tables: Tables;
  /** What every grammar gets: ANTLR's classes, and the tables. */
  readonly files: File[];
}

function compiled(name: string, scratch: string): Compiled {
  const [lexer, parser] = ['Lexer', 'Parser'].map((kind) =>
    readRecognizer(join(scratch, `${name}${kind}.interp`)),
  );
  const tables = compileTables(lexer, parser);
  const classes = ['Lexer', 'Parser', 'ParserListener'].map((kind): File => [
    `${name}${kind}.ts`,
    classModule(fs.readFileSync(join(scratch, `${name}${kind}.ts`), 'utf8')),
  ]);
  const files: File[] = [
    ...classes,
    ['reference.ts', referenceModule(name)],
    ['tables.ts', tablesModule(tables)],
    ['grammar.ts', GRAMMAR_MODULE],
  ];
  return { lexer, parser, tables, files: under(`generated/${folderOf(name)}`, files) };
}

function under(folder: string, files: readonly File[]): File[] {
  return files.map(([path, content]) => [`${folder}/${path}`, content]);
}

/** Says in which grammar a fault lies. */
function naming<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof GrammarError
      ? new GrammarError(`In the grammar ${name}:\n${error.message}`)
      : error;
  }
}
