import { appendFileSync, cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { generatePorts } from './targets';

const GRAMMAR = join(__dirname, '../../grammar');
const MINUTES = 60_000;

const LEXER_AND_PARSER = {
  Java: ['YiniLexer.java', 'YiniParser.java'],
  Python3: ['YiniLexer.py', 'YiniParser.py'],
  Go: ['yini_lexer.go', 'yini_parser.go'],
  CSharp: ['YiniLexer.cs', 'YiniParser.cs'],
  Cpp: ['YiniLexer.cpp', 'YiniParser.cpp'],
  JavaScript: ['YiniLexer.js', 'YiniParser.js'],
  PHP: ['YiniLexer.php', 'YiniParser.php'],
  Swift: ['YiniLexer.swift', 'YiniParser.swift'],
  Dart: ['YiniLexer.dart', 'YiniParser.dart'],
};

let scratch: string;

beforeEach(() => (scratch = mkdtempSync(join(tmpdir(), 'yini-ports-'))));
afterEach(() => rmSync(scratch, { recursive: true }));

test(
  'the grammar gives a lexer and a parser in each language, with no warning',
  () => {
    generatePorts(GRAMMAR, scratch);
    expect(readdirSync(scratch).sort()).toEqual(Object.keys(LEXER_AND_PARSER).sort());
    for (const [language, files] of Object.entries(LEXER_AND_PARSER))
      expect(readdirSync(join(scratch, language))).toEqual(expect.arrayContaining(files));
  },
  5 * MINUTES,
);

test('a warning fails it, with the language and the words of ANTLR', () => {
  const edited = join(scratch, 'grammar');
  cpSync(GRAMMAR, edited, { recursive: true });
  appendFileSync(join(edited, 'YiniRules.g4'), '\nextra : UNDEFINED_TOKEN ;\n');
  expect(() => generatePorts(edited, join(scratch, 'ports'))).toThrow(
    /^For Java:\nwarning.*UNDEFINED_TOKEN/,
  );
});
