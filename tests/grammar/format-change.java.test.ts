// An edit of a small format's lexer gives the right value, or stops generation with the reason.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { readRecognizer, runAntlr } from '../../tools/generate/antlr';
import { formatMeanings } from '../../tools/meanings/formats/formats';
import { Lock } from '../../tools/meanings/formats/lock';
import { ProjectCopy, SLOW } from '../test-support/project-copy';

const copy = new ProjectCopy();
afterAll(() => copy.remove());

const lexerOf = (name: string) => `grammar/formats/${name}Lexer.g4`;

/** Each takes an old spelling away, so that `written` shows the writer to follow. */
const FOLLOWED = [
  {
    name: 'Acorn',
    edits: [
      ["'#'", "'--'"],
      ['[A-Za-z0-9_-]', '[A-Za-zé0-9_-]'],
    ],
    text: '-- note\ncafé: open\n',
    data: { café: 'open' },
    written: 'café: open\n',
  },
  {
    name: 'Cowboy',
    edits: [["'text'", "'prose' | 'story'"]],
    text: 'story\nOnce.\n',
    data: { text: ['Once.'] },
    written: 'prose\nOnce.\n',
  },
  {
    name: 'Ebenezer',
    edits: [
      ["'s' ->", "('str' | 'text') ->"],
      ["'{{'", "'<<<'"],
      ["'}}'", "'>' | 'end'"],
    ],
    text: '@@ EBENEZER\n@@\n<<< ACCOUNT\ntext name Cash\nend\n',
    data: { EBENEZER: {}, ACCOUNT: [{ name: 'Cash' }] },
    written: '@@ EBENEZER\n@@\n\n<<< ACCOUNT\nstr name Cash\n>\n',
  },
  {
    name: 'Econtent',
    edits: [
      ["'begin'", "'open' | 'b|egin'"],
      ["'end'", "'close'"],
    ],
    text: '@@b|egin|kind:label@@\nx\n@@close@@\n',
    data: { _: [[{ kind: 'label', _: 'x' }]] },
    written: '@@open|kind:label@@\nx\n@@close@@\n\n',
  },
  {
    name: 'Eve',
    edits: [
      ["FLAG_MARK    : '?'", "FLAG_MARK : '!' | '!!'"],
      ["[Tt] 'rue'", "('Yes' | 'On')"],
      ["'None'", "'Nil'"],
    ],
    text: '[\n!!a = On\n!!!b = Yes\n$Quit = Nil\n];\n',
    data: { a: true, '!b': true, Quit: null },
    // A name such as !b needs the later edition, in which no flags are written.
    toWrite: { a: true, Quit: null },
    written: '[\n  !a = Yes\n  $Quit = Nil\n];\n',
  },
  {
    name: 'Jngl',
    edits: [
      ['/bfnrt]', '/befrt]'],
      ["'null'", "'~'"],
    ],
    text: 'a: "\\e\\u000A"\nb: ~\n',
    data: { a: '\x1B\n', b: null },
    written: 'a: "\\e\\u000a"\nb: ~\n',
  },
  {
    name: 'Jsinf',
    edits: [["FENCE_CHARACTER : '-'", "FENCE_CHARACTER : '~'"]],
    text: '~~~~\na\nb\n~~~\n',
    data: { value: 'a\nb' },
    written: '~~~\na\nb\n~~~\n',
  },
  {
    name: 'Mallard',
    edits: [
      ["'int'", "('whole' | 'integer')"],
      ["'true'", "'yes' | 'on'"],
      ["'//'", "'#'"],
    ],
    text: 'integer a: 1; # note\nbool b: on;\n',
    data: { a: 1, b: true },
    written: 'whole a: 1;\nbool b: yes;\n',
  },
  {
    name: 'Mars',
    edits: [
      ["'[s~'", "'[start:'"],
      ["'true'", "'yes'"],
    ],
    text: '$<1.3>\n[start:A]\n{sB~b/YES}\n[e~A]\n',
    data: { A: { b: true } },
    written: '$<1.3>\n[start:A]\n{sB~b/yes}\n[e~A]\n',
  },
  {
    name: 'Simpledata',
    edits: [["'null' | 'NULL'", "'nil' | 'none'"]],
    text: 'a: [none]\n',
    data: { a: [null] },
    written: 'a: [nil]\n',
  },
  {
    name: 'Vsml',
    edits: [["'#' ;", "'#' | ';' ;"]],
    text: '[A]\n;a=1\nb=2\n',
    data: { A: { b: '2' } },
    written: '[A]\nb=2\n',
  },
];

/** The grammar, the text to replace, its replacement, and what the message must hold. */
const STOPPED = [
  ['Acorn', "'.' WORD", "'::' WORD", 'rule DOTTED_NAME has changed', '".a" was DOTTED_NAME'],
  ['Acorn', '[A-Za-z0-9_-]', '[A-Za-z0-9_$-]', 'rule WORD matches "$"'],
  ['Cowboy', '[0-9]+', "[0-9] ('_'? [0-9])*", 'rule DIGITS has changed', '"0_0" was STRING'],
  ['Cowboy', "'testdoc'", "'text'", '"text\\nkey:1", made from "<TEXT_WORD>', 'RECORD_TYPE'],
  ['Ebenezer', "'++' ;", "'++' | '{{' ;", 'rules PLAIN_MARK and LEFT_MARK both match "{{"'],
  ['Ebenezer', '(LINE_BREAK | EOF)', 'LINE_BREAK?', 'rule CLOSE_MARKER has changed'],
  ['Econtent', "'@' WORD '@'  ", "'@' WORD '@:'", 'rule PLAIN_TAG has changed', '"@a@:"'],
  ['Eve', "'None'", "('None' | 'true')", 'NONE_WORD', '= true,"'],
  ['Eve', "[Qq] 'uit'", '[a-z]+', 'rule DEFINER_WORD has a loop'],
  ['Gamefile', `'"' ~["\\r\\n]* '"'`, `'"' ('\\\\"' | ~["\\r\\n])* '"'`, 'rule QUOTED_ITEM'],
  ['Jngl', '/bfnrt]', '/befnrt]', 'ESCAPE_LETTER matches "e", which has no meaning', '"e": "\\u'],
  ['Jngl', "'u' HEX", "'x' HEX HEX | 'u' HEX", 'rule DOUBLE_QUOTED has changed', '\\\\xaa'],
  ['Jsinf', '[\\-./\\\\#$\'"] ;', '[\\-./\\\\#$\'"+] ;', 'rule EXTRA_CHARACTER has changed'],
  ['Mallard', "'true'", "'true' | '1'", 'rule TRUE_SPELLING matches "1"'],
  ['Mallard', "'false'", "'false' | 'true'", 'TRUE_SPELLING and FALSE_SPELLING both match "true"'],
  ['Mallard', "'int'               -> mode(KEY_PART)", "'int'", 'gives INT_TYPE BAD_TYPE'],
  ['Mars', "'$<' ~[`\\r\\n]* '>'", "'$v<' ~[`\\r\\n]* '>'", 'rule VERSION_TAG', '"$<>" was'],
  [
    'Simpledata',
    'BAD_NUMBER :',
    "HEX : '0x' [0-9a-f]+ -> type(INTEGER) ; BAD_NUMBER :",
    'rule HEX has no meaning',
    '"0xa" was BAD_NUMBER, and is now INTEGER',
  ],
  ['Simpledata', "NULL_WORD  : 'null' | 'NULL' ;", '', 'rule NULL_WORD is gone'],
  ['Vsml', '(~[\\r\\n=]* ~', "(('\\\\=' | ~[\\r\\n=])* ~", 'rule KEY has changed in more than'],
  ['Vsml', "'=' -> mode(VALUE)", "'='", 'rule EQUALS has changed', '"=" is still EQUALS'],
  ['Vsml', ']* -> channel(HIDDEN)', ']* -> skip', 'rule COMMENT has changed'],
  ['Vsml', "'#' ;", "'#' | '[' ;", 'The text "[name]\\nkey=text" gives NEWLINE KEY'],
].map(([name, before, after, ...parts], index) => ({
  name,
  before,
  after,
  parts,
  twin: `${name}${index}Lexer`,
}));

// Generation ends at its first fault, so each edit gets a lexer of its own, all from one run of ANTLR.
describe('an edit that the code cannot follow', () => {
  const folder = join(copy.root, 'twins');

  beforeAll(() => {
    fs.mkdirSync(folder);
    for (const { name, before, after, twin } of STOPPED) {
      const edited = copy.edited(lexerOf(name), before, after);
      fs.writeFileSync(join(folder, `${twin}.g4`), edited.replace(`${name}Lexer;`, `${twin};`));
    }
    runAntlr(
      folder,
      STOPPED.map(({ twin }) => `${twin}.g4`),
    );
  }, SLOW);

  test.each(STOPPED)('$name: $after is refused', ({ name, twin, parts }) => {
    const lexer = readRecognizer(join(folder, `${twin}.interp`));
    for (const part of parts) expect(() => formatMeanings(name, lexer)).toThrow(part);
  });

  test('a changed rule passes once it is accepted by name, and the lock file keeps that', () => {
    const lexer = readRecognizer(join(folder, 'Cowboy2Lexer.interp'));
    expect(() => formatMeanings('Cowboy', lexer, new Lock(['STRING']))).toThrow(
      'make generate ONLY=Cowboy ACCEPT="STRING DIGITS"',
    );
    const lock = new Lock(['DIGITS']);
    formatMeanings('Cowboy', lexer, lock);
    const [before, after] = [new Lock(), lock].map(({ file }) => file[1].split('\n'));
    expect(after.filter((line, index) => line !== before[index])).toEqual([
      expect.stringContaining('"DIGITS"'),
    ]);
  });
});

describe('an edit of words, marks, escapes or the characters of names', () => {
  const generate = (names: string[]) => copy.make('generate', `ONLY=${names.join(' ')}`);
  let withoutRow: ReturnType<typeof generate>;

  beforeAll(() => {
    for (const { name, edits } of FOLLOWED)
      for (const [before, after] of edits) copy.edit(lexerOf(name), before, after);
    withoutRow = generate(['Jngl']);
    copy.edit('grammar/formats/meanings/Jngl.json', '"b": "\\b",', '"b": "\\b", "e": "\\u001B",');
    expect(generate(FOLLOWED.map(({ name }) => name)).stderr).toBe('');
    expect(copy.make('build').stderr).toBe('');
  }, SLOW);

  test('make generate stops until a new escape has its meaning', () => {
    expect(withoutRow.stderr).toContain('The rule ESCAPE_LETTER matches "e"');
    expect(withoutRow.status).not.toBe(0);
  });

  test.each(FOLLOWED)('$name reads and writes the new spellings', ({ name, ...expected }) => {
    const format = name.toLowerCase();
    fs.writeFileSync(join(copy.root, 'input'), expected.text);
    for (const engine of ['table', 'reference']) {
      const { stdout, stderr } = copy.yini('parse', 'input', '--from', format, '--engine', engine);
      expect(stderr || JSON.parse(stdout)).toEqual(expected.data);
    }
    fs.writeFileSync(
      join(copy.root, 'data.json'),
      JSON.stringify(expected.toWrite ?? expected.data),
    );
    expect(copy.yini('convert', 'data.json', '--to', format).stdout).toBe(expected.written);
  });
});
