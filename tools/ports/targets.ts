// Generates the YINI grammar for the languages that ports are written in, into build/ports/.
import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runAntlr } from '../generate/antlr';
import { GrammarError } from '../tables/recognizer';

const ROOT = join(__dirname, '../..');

/** As ANTLR names its targets. */
export const LANGUAGES = [
  'Java',
  'Python3',
  'Go',
  'CSharp',
  'Cpp',
  'JavaScript',
  'PHP',
  'Swift',
  'Dart',
] as const;

/** Fills a folder for each language. Throws a `GrammarError` at the first warning of ANTLR. */
export function generatePorts(grammarFolder: string, target: string): void {
  rmSync(target, { recursive: true, force: true });
  for (const language of LANGUAGES) generatePort(grammarFolder, join(target, language), language);
}

export function generatePort(grammarFolder: string, folder: string, language: string): void {
  const grammars = readdirSync(grammarFolder).filter((name) => /^Yini.*\.g4$/.test(name));
  mkdirSync(folder, { recursive: true });
  // ANTLR writes beside its grammars, and so no path of this machine gets into the output.
  for (const name of grammars) copyFileSync(join(grammarFolder, name), join(folder, name));
  try {
    runAntlr(folder, ['YiniLexer.g4', 'YiniParser.g4'], language);
  } catch (error) {
    throw error instanceof GrammarError
      ? new GrammarError(`For ${language}:\n${error.message}`)
      : error;
  } finally {
    for (const name of grammars) rmSync(join(folder, name));
  }
}

function main(): void {
  try {
    generatePorts(join(ROOT, 'grammar'), join(ROOT, 'build', 'ports'));
    console.log(`Generated in build/ports/: ${LANGUAGES.join(', ')}`);
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

if (require.main === module) main();
