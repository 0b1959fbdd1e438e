// `make spec` and `make spec-accept`: show what follows from the grammars.
import { join } from 'node:path';
import type { CompiledEdition } from '../compile/compile';
import { readGrammarTexts } from '../compile/file-access';
import { runCommand } from '../generate/command';
import { baselineOf } from './baseline';
import { editIn } from './edit';

const ROOT = join(__dirname, '../..');

// These import grammar/'s JSON or what is generated, so each is loaded only when that is ready.
const late = {
  compile: (): typeof import('../compile/compile') => require('../compile/compile'),
  inMemory: (): typeof import('../compile/in-memory') => require('../compile/in-memory'),
  regenerate: (): typeof import('../generate/regenerate') => require('../generate/regenerate'),
  editions: (): typeof import('./editions') => require('./editions'),
  report: (): typeof import('./report') => require('./report'),
};

void runCommand(async () => {
  const [pair, only] = [process.env.EDITIONS, process.env.ONLY].map(namesIn);
  if (pair.length === 2) return late.editions().reportEditions(compiled(pair));
  if (pair.length > 0) {
    console.error('EDITIONS takes two editions with a space between them, such as "rc6 rc7".');
    return false;
  }
  const edit = editIn(ROOT);
  const baseline = baselineOf(ROOT);
  const isGenerated = only.length === 0;
  const editions = isGenerated
    ? late.regenerate().regenerate(edit.isOfYiniAlone ? ['Yini'] : [])
    : compiled(only);
  const isAccepting = process.argv.includes('--accept');
  return late.report().reportChange({ editions, isGenerated, baseline, edit, isAccepting });
});

function namesIn(list = ''): string[] {
  return [...new Set(list.match(/[^\s,]+/g))];
}

function compiled(names: readonly string[]): CompiledEdition[] {
  const texts = readGrammarTexts();
  return names.map((name) => late.compile().compileEdition(texts, name, late.inMemory().inMemory));
}
