// Small grammars that use what YINI's does not, compiled by ANTLR and run from their tables.
import { CharStream, LexerInterpreter, Token } from 'antlr4ng';
import { Random } from '../../src/conformance/sentences/random';
import { isSentence, SentenceGenerator } from '../../src/conformance/sentences/sentences';
import { END_OF_INPUT, type Grammar } from '../../src/core/engine/contract';
import { Scanner } from '../../src/core/engine/table/scanner';
import { tableEngine } from '../../src/core/engine/table/table-engine';
import { Source } from '../../src/core/text/source';
import { antlrNg } from '../compile/antlr-ng/atns';
import { loadAntlrNg } from '../compile/file-access';
import { GrammarFiles } from '../compile/grammar-files';
import { interpretersOf } from '../compile/interpreters';
import { compileTables } from './compile';

const LETTERS = "A : 'a' ; B : 'b' ; OTHER : . ;";

const GRAMMARS = {
  Modes: {
    lexer: `
      WORD    : [a-z]+ ;
      FACE    : [\\u{1F600}-\\u{1F64F}]+ ;
      NOTE    : '<' .*? '>' -> channel(HIDDEN) ;
      TAG     : '$' ~[\\n]* '>' ;
      SPACE   : ' '+ -> skip ;
      LAST    : '!' EOF ;
      QUOTE   : '"' -> more, mode(QUOTED) ;
      OPEN    : '(' -> pushMode(INNER) ;
      OTHER   : . ;
      mode QUOTED;
      STRING  : '"' -> mode(DEFAULT_MODE) ;
      PART    : . -> more ;
      mode INNER;
      REOPEN  : '(' -> type(OPEN), pushMode(INNER) ;
      CLOSE   : ')' -> popMode ;
      TEXT    : ~[()]+ ;`,
    parser: `
      document : (WORD | FACE | STRING | group)* LAST? EOF ;
      group    : OPEN (TEXT | group)* CLOSE ;`,
  },
  Conflict: { lexer: LETTERS, parser: 'document : pair EOF ; pair : A A | A B ;' },
  Follow: { lexer: LETTERS, parser: 'document : maybe B EOF ; maybe : A B? ;' },
  Ambiguous: { lexer: LETTERS, parser: 'document : B B list EOF ; list : item* ; item : A A? ;' },
  Twice: { lexer: LETTERS, parser: 'document : A* A? EOF ;' },
  Uncalled: { lexer: LETTERS, parser: 'document : EOF ; lone : B A | B B ;' },
  LeftRecursive: { lexer: LETTERS, parser: 'document : sum EOF ; sum : sum A | B ;' },
  Predicate: { lexer: LETTERS, parser: 'document : {true}? A EOF ;' },
  Partial: { lexer: "A : 'a' ;", parser: 'document : A EOF ;' },
};

const antlr = antlrNg(loadAntlrNg().runTool, {});

function atnsOf(name: keyof typeof GRAMMARS) {
  const { lexer, parser } = GRAMMARS[name];
  const texts = {
    [`${name}Lexer.g4`]: `lexer grammar ${name}Lexer; ${lexer}`,
    [`${name}Parser.g4`]: `parser grammar ${name}Parser; options { tokenVocab = ${name}Lexer; } ${parser}`,
  };
  return antlr(name, new GrammarFiles(texts));
}

function compile(name: keyof typeof GRAMMARS): Grammar {
  const { lexer, parser } = atnsOf(name);
  return {
    startRule: 'document',
    tables: compileTables(lexer, parser),
    loadReference: interpretersOf(lexer, parser),
  };
}

test.each([
  ['Conflict', /rule pair is not LL\(1\).* A\./],
  ['Follow', /rule maybe is not LL\(1\).* B\./],
  ['LeftRecursive', /rule sum is left-recursive/],
  ['Predicate', /rule document has a predicate/],
  ['Partial', /no token matches the lone character/],
] as const)('refuses the grammar %s in its own terms', (name, message) => {
  expect(() => compile(name)).toThrow(message);
});

test.each([
  ['Conflict', /"a" has two readings, .*\n +pair is A A, as in "aa"\n +pair is A B, as in "ab"$/],
  [
    'Follow',
    /"ab" has two readings, .*\n +maybe, within document, is A B, as in "abb"\n.* is A, as in "ab"$/,
  ],
  ['Ambiguous', /"bbaa" has two readings\. .*\n +item, within list, is A A\n.* is A$/],
  ['Twice', /"a" has two readings: by two ways through the rule, document is A EOF/],
  ['Uncalled', /"b" has two readings, .*\n +lone is B A, as in "ba"\n/],
] as const)('the conflict in %s is shown by a shortest input', (name, message) => {
  expect(() => compile(name)).toThrow(message);
});

describe('a grammar with modes and commands', () => {
  let grammar: Grammar;
  beforeAll(() => (grammar = compile('Modes')));

  function visibleTokens(text: string): string[] {
    const scanner = new Scanner(grammar.tables.lexer, text, 0);
    const tokens: string[] = [];
    for (let next = scanner.nextVisible(); next.type !== END_OF_INPUT; next = scanner.nextVisible())
      tokens.push(`${grammar.tables.tokens[next.type]} ${text.slice(next.start, next.end)}`);
    return tokens;
  }

  test.each([
    ['skip and channel', 'a <x> b', ['WORD a', 'WORD b']],
    ['a non-greedy loop', '<x>a<y>', ['WORD a']],
    ['backing up', '<ab', ['OTHER <', 'WORD ab']],
    ['more and mode', '"a (😀" b', ['STRING "a (😀"', 'WORD b']],
    [
      'type and the mode stack',
      '(( ))a',
      ['OPEN (', 'OPEN (', 'TEXT  ', 'CLOSE )', 'CLOSE )', 'WORD a'],
    ],
    ['backing up out of a long run', '$a> b', ['TAG $a>', 'WORD b']],
    ['EOF', '!!', ['OTHER !', 'LAST !']],
    ['astral characters', '😀🙏🚀', ['FACE 😀🙏', 'OTHER 🚀']],
    ['a long token', `(${'é😀'.repeat(99)})`, ['OPEN (', `TEXT ${'é😀'.repeat(99)}`, 'CLOSE )']],
  ])('handles %s', (_, text, tokens) => {
    expect(visibleTokens(text)).toEqual(tokens);
  });

  test("cuts seeded texts as ANTLR's own lexer does", () => {
    const { vocabulary, ruleNames, channels = [], modes = [], atn } = atnsOf('Modes').lexer;
    const random = new Random(1);
    for (let count = 0; count < 500; count++) {
      const parts = Array.from({ length: 12 }, () => random.pick([...'ab <>()!é', '"x"']));
      const text = parts.join('');
      const input = CharStream.fromString(text);
      const expected = new LexerInterpreter('', vocabulary, ruleNames, channels, modes, atn, input)
        .getAllTokens()
        .filter(({ channel }) => channel === Token.DEFAULT_CHANNEL)
        .map((token) => `${vocabulary.getSymbolicName(token.type)} ${token.text}`);
      expect(visibleTokens(text)).toEqual(expected);
    }
  });

  test('tells the listener the ends of each rule, and goes on after a repair', () => {
    const source = new Source('a (b(c)) ((');
    const heard: string[] = [];
    class Listener {
      noticedTokens = [];
      notice() {}
      fault(fault: string) {
        heard.push(fault);
      }
      exitGroup({ start }: { start: number }, { end }: { end: number }) {
        heard.push(source.slice({ start, end }));
      }
    }
    const repair = () => ({ fault: 'unclosed', insert: [grammar.tables.tokens.indexOf('CLOSE')] });
    tableEngine({ grammar, source, listener: new Listener(), recovery: { repair } });
    expect(heard).toEqual(['(c)', '(b(c))', 'unclosed', 'unclosed', '(', '((']);
  });

  test('accepts the sentences drawn from its tables', () => {
    const generator = new SentenceGenerator(grammar, new Random(1));
    const texts = Array.from({ length: 100 }, () => generator.sentence(10));
    expect(texts.filter((text) => !isSentence(grammar, new Source(text)))).toEqual([]);
  });
});
