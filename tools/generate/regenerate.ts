// Derives from grammar/ the ANTLR classes and the tables of each grammar, and parts of the manual.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { Tables } from '../../src/core/engine/tables';
import { compileEditions, type Atns, type CompiledEdition } from '../compile/compile';
import { DEFAULT_EDITION, MAIN_GRAMMAR } from '../compile/editions';
import { readGrammarTexts } from '../compile/file-access';
import type { GrammarTexts } from '../compile/grammar-files';
import { diagramFiles } from '../manual/diagrams';
import { errorsPage } from '../manual/errors';
import { formatMeanings } from '../meanings/formats/formats';
import { Lock } from '../meanings/formats/lock';
import { Rules } from '../meanings/spellings';
import { tellOfLackingRoles } from '../ports/roles';
import { portFiles, TABLE_FOLDERS } from '../ports/tables';
import { compileTables } from '../tables/compile';
import { GrammarError } from '../tables/recognizer';
import { textMateFiles } from '../textmate/files';
import { readRecognizer, runAntlr } from './antlr';
import { codeFiles } from './codes';
import { indexFiles } from './edition-index';
import {
  classModule,
  editionModule,
  firstFaultModule,
  folderOf,
  GRAMMAR_MODULE,
  referenceModule,
  tablesModule,
  type File,
} from './modules';

const ROOT = join(__dirname, '../..');

/** Picks no grammar, which leaves what every run derives from codes.json. */
const CODES_ALONE = 'codes';

/** Gives the editions of YINI that it derived. After a `GrammarError`, nothing is written. */
export function regenerate(
  only: readonly string[],
  accepted: readonly string[] = [],
): CompiledEdition[] {
  const scratch = fs.mkdtempSync(join(tmpdir(), 'yini-generate-'));
  try {
    const { files, editions } = generate(scratch, only, new Lock(accepted));
    for (const folder of only.length === 0 ? ['generated', 'docs/diagrams', ...TABLE_FOLDERS] : [])
      fs.rmSync(join(ROOT, folder), { recursive: true, force: true });
    for (const [path, content] of files) {
      fs.mkdirSync(dirname(join(ROOT, path)), { recursive: true });
      fs.writeFileSync(join(ROOT, path), content);
    }
    return editions;
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** Each pair of `<Name>Lexer.g4` and `<Name>Parser.g4` under grammar/ is one grammar. */
function generate(
  scratch: string,
  only: readonly string[],
  lock: Lock,
): { files: File[]; editions: CompiledEdition[] } {
  const texts = readGrammarTexts();
  const paths = Object.keys(texts).filter((path) => path.endsWith('.g4'));
  // In one flat folder imports resolve, and no path of this machine gets into the output.
  for (const path of paths) fs.writeFileSync(join(scratch, basename(path)), texts[path]);
  const all = paths.flatMap((path) => /^(\w+)Parser\.g4$/.exec(basename(path))?.[1] ?? []).sort();
  const unknown = only.find((name) => name !== CODES_ALONE && !all.includes(name));
  if (unknown) throw new GrammarError(`There is no ${unknown}Parser.g4 under grammar/.`);

  // The editions build on each other, so they are derived together.
  const isEdition = (name: string): boolean => name.startsWith(MAIN_GRAMMAR);
  const names = only.length === 0 || only.some(isEdition) ? all.filter(isEdition) : [];
  const formats = all.filter(
    (name) => !isEdition(name) && (only.length === 0 || only.includes(name)),
  );
  const grammars = [...names, ...formats];
  if (grammars.length > 0) runAntlr(scratch, withVocabularies(grammars, scratch));
  const editions = names.length > 0 ? compileEditions(texts, (name) => atnsOf(name, scratch)) : [];
  const files: File[] = [
    ...(editions.length > 0 ? editionFiles(editions, texts, scratch) : []),
    ...formats.flatMap((name) => naming(name, () => formatFiles(name, scratch, lock))),
    ...codeFiles(),
    lock.file,
    ['docs/errors.md', errorsPage()],
  ];
  return { files, editions };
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

function editionFiles(
  editions: readonly CompiledEdition[],
  texts: GrammarTexts,
  scratch: string,
): File[] {
  tellOfLackingRoles(editions);
  return [
    ...editions.flatMap((edition) => filesOfEdition(edition, texts, scratch)),
    ...under('generated', indexFiles(editions)),
  ];
}

function filesOfEdition(edition: CompiledEdition, texts: GrammarTexts, scratch: string): File[] {
  const { grammarName: name, grammar, meanings, parser } = edition;
  return naming(name, () => [
    ...grammarFiles(name, grammar.tables, scratch),
    [`generated/${folderOf(name)}/edition.ts`, editionModule(meanings)],
    ...portFiles(edition),
    ...(meanings.name === DEFAULT_EDITION ? defaultEditionFiles(edition) : []),
    ...(name === MAIN_GRAMMAR ? under('docs', diagramFiles(parser, texts)) : []),
  ]);
}

function defaultEditionFiles(edition: CompiledEdition): File[] {
  const { grammarName, grammar, meanings, lexer, firstFault } = edition;
  return [
    [
      `generated/${folderOf(grammarName)}/first-fault.ts`,
      firstFaultModule(firstFault, grammar.tables),
    ],
    ...textMateFiles(grammar, meanings, new Rules(lexer)),
  ];
}

function formatFiles(name: string, scratch: string, lock: Lock): File[] {
  const { lexer, parser } = atnsOf(name, scratch);
  // First, since it can name the rule behind a fault that compiling would only stumble over.
  const meanings = formatMeanings(name, lexer, lock);
  const files = grammarFiles(name, compileTables(lexer, parser), scratch);
  return meanings === undefined
    ? files
    : [...files, [`generated/${folderOf(name)}/meanings.ts`, meanings]];
}

function atnsOf(name: string, scratch: string): Atns {
  const [lexer, parser] = ['Lexer', 'Parser'].map((kind) =>
    readRecognizer(join(scratch, `${name}${kind}.interp`)),
  );
  return { lexer, parser };
}

/** What every grammar gets: ANTLR's classes, and the tables. */
function grammarFiles(name: string, tables: Tables, scratch: string): File[] {
  const classes = ['Lexer', 'Parser', 'ParserListener'].map((kind): File => [
    `${name}${kind}.ts`,
    classModule(fs.readFileSync(join(scratch, `${name}${kind}.ts`), 'utf8')),
  ]);
  return under(`generated/${folderOf(name)}`, [
    ...classes,
    ['reference.ts', referenceModule(name)],
    ['tables.ts', tablesModule(tables)],
    ['grammar.ts', GRAMMAR_MODULE],
  ]);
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
      ? new GrammarError(`In the grammar ${name}:\n${error.message}`, error.place)
      : error;
  }
}
