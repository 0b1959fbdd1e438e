import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { compiled, T } from '../../../../generated/yini/tables';
import { Random } from '../../../conformance/sentences/random';
import { SentenceGenerator } from '../../../conformance/sentences/sentences';
import { Source } from '../../text/source';
import { END_OF_INPUT, type CompiledGrammar, type Token } from '../contract';
import { hiddenTypesOf } from '../vocabulary';
import { Scanner } from './scanner';
import { WindowLexer } from './window-lexer';

const GENERATED = join(__dirname, '../../../../generated');
const GRAMMARS: CompiledGrammar[] = readdirSync(GENERATED, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('tables.ts'))
  .map((file) => require(join(GENERATED, file)).compiled);

function listed(next: () => Token): string {
  let list = '';
  for (;;) {
    const { type, start, end } = next();
    list += `${Math.abs(type)} ${start} ${end}\n`;
    if (type === END_OF_INPUT) return list;
  }
}

function scanned({ tables }: CompiledGrammar, text: string): string {
  const scanner = new Scanner(tables.lexer, text, 0);
  return listed(() => scanner.next());
}

function lexed(grammar: CompiledGrammar, text: string, between = () => {}): string {
  const lexer = new WindowLexer(grammar.tables, new Source(text), [...hiddenTypesOf(grammar)]);
  return listed(() => (between(), lexer.next()));
}

function tokenSoup(grammar: CompiledGrammar, seed: number, length: number): string {
  const generator = new SentenceGenerator(grammar, new Random(seed));
  let text = '\n';
  while (text.length < length) text += generator.anyToken();
  return text;
}

test("gives the scanner's tokens, though all grammars together overflow its table", () => {
  expect(GRAMMARS.length).toBeGreaterThan(20);
  for (const seed of [1, 2]) {
    for (const grammar of GRAMMARS) {
      const text = tokenSoup(grammar, seed, 10_000);
      expect(lexed(grammar, text)).toBe(scanned(grammar, text));
    }
  }
});

test('is not disturbed by other lexers that run between its tokens', () => {
  const others = GRAMMARS.map((grammar) => [grammar, tokenSoup(grammar, 3, 300)] as const);
  const text = tokenSoup(compiled, 3, 9000);
  let turn = 0;
  const interrupt = () => void lexed(...others[turn++ % others.length]);
  expect(lexed(compiled, text, interrupt)).toBe(scanned(compiled, text));
});

test.each(['"é🌍 text"', '// é🌍\tnote\r\n', '§§ name', '1.5e', '/* 🌍 */', '\uD83C', '"open'])(
  "reads %j wherever the window's end cuts it",
  (piece) => {
    for (let lead = 4080; lead < 4100; lead++) {
      for (const filler of ['\n', ' ']) {
        const text = filler.repeat(lead) + piece;
        expect(lexed(compiled, text)).toBe(scanned(compiled, text));
      }
    }
  },
);

test('makes no token of what is hidden, unless it is asked for', () => {
  const lexer = new WindowLexer(compiled.tables, new Source('a /* b */ // c'), [T.LINE_COMMENT]);
  const types = [lexer.next(), lexer.next(), lexer.next()].map(({ type }) => type);
  expect(types).toEqual([T.NAME, -T.LINE_COMMENT, END_OF_INPUT]);
});
