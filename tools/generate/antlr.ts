import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GrammarError, recognizerOf, type Recognizer } from '../tables/recognizer';

/** The tool ends before Java's optimising compiler pays off. A JVM may ignore these. */
const QUICK_START = ['-XX:+IgnoreUnrecognizedVMOptions', '-XX:TieredStopAtLevel=1'];

/** The ANTLR tool, as antlr4ng-cli ships it. */
export function antlrJar(): string {
  const folder = dirname(require.resolve('antlr4ng-cli/package.json'));
  return join(folder, readdirSync(folder).find((name) => name.endsWith('.jar')) as string);
}

export function readRecognizer(interpFile: string): Recognizer {
  return recognizerOf(readFileSync(interpFile, 'utf8'));
}

/** Generates code beside the grammars of a folder. A warning counts as an error. */
export function runAntlr(
  folder: string,
  grammars: readonly string[],
  language = 'TypeScript',
): void {
  const options = [`-Dlanguage=${language}`, '-encoding', 'UTF-8', '-Werror'];
  const { error, status, stdout, stderr } = spawnSync(
    'java',
    [...QUICK_START, '-Dline.separator=\n', '-jar', antlrJar(), ...options, ...grammars],
    { cwd: folder, encoding: 'utf8' },
  );
  if (error) throw new GrammarError(`ANTLR needs Java 11 or later on the PATH (${error.message}).`);
  if (status !== 0) throw new GrammarError((stdout + stderr).trim());
}
