// antlr4ng-cli makes what is committed, and antlr-ng what is tried in memory. The two must agree.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { ATNSerializer } from 'antlr4ng';
import { readRecognizer, runAntlr } from '../../generate/antlr';
import type { Recognizer } from '../../tables/recognizer';
import { Editions } from '../editions';
import { GrammarFiles } from '../grammar-files';
import { inMemory } from '../in-memory';
import { TEXTS } from '../test-support/edition-with';

const files = new GrammarFiles(TEXTS);
const { grammars } = new Editions(files);
const folder = mkdtempSync(join(tmpdir(), 'yini-atns-'));

beforeAll(() => {
  for (const [path, text] of Object.entries(TEXTS))
    writeFileSync(join(folder, basename(path)), text);
  runAntlr(
    folder,
    grammars.flatMap((name) => [`${name}Lexer.g4`, `${name}Parser.g4`]),
  );
});

afterAll(() => rmSync(folder, { recursive: true }));

function plain({ atn, ruleNames, modes, vocabulary }: Recognizer) {
  const tokens = vocabulary.getSymbolicNames();
  return { atn: ATNSerializer.getSerialized(atn).join(), ruleNames, modes, tokens };
}

test.each(grammars)('both tools give the same ATNs for %s', (name) => {
  const { lexer, parser } = inMemory(name, files);
  expect(plain(lexer)).toEqual(plain(readRecognizer(join(folder, `${name}Lexer.interp`))));
  expect(plain(parser)).toEqual(plain(readRecognizer(join(folder, `${name}Parser.interp`))));
});
