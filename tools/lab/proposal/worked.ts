// Proposals to learn from. Each is made in the draft, and so changes no released edition.
import type { GrammarTexts } from '../../compile/grammar-files';
import { UNTOUCHED, type Experiment } from './proposal';

export interface WorkedProposal extends Experiment {
  readonly title: string;
  readonly summary: string;
}

const LEXER = 'editions/YiniRc8DraftLexer.g4';
const PARSER = 'editions/YiniRc8DraftParser.g4';
const MEANINGS = 'editions/YiniRc8Draft.meanings.json';

export function workedProposals(texts: GrammarTexts): WorkedProposal[] {
  const withRules = (path: string, ...lines: string[]): GrammarTexts => ({
    [path]: `${texts[path]}\n${lines.join('\n')}\n`,
  });
  const withTextBefore = (path: string, anchor: string, added: string): GrammarTexts => {
    const at = texts[path].indexOf(anchor);
    if (at < 0) throw new Error(`A worked proposal needs ${anchor.trim()} in grammar/${path}.`);
    return { [path]: texts[path].slice(0, at) + added + texts[path].slice(at) };
  };
  const withMeanings = (...lines: string[]): GrammarTexts =>
    withTextBefore(MEANINGS, '  "rules"', indented(lines, 2));
  const textRules: string[] = JSON.parse(texts['meanings.json']).text;
  const listOf = (names: string[]): string => `[${names.map((name) => `"${name}"`).join(', ')}]`;

  return [
    {
      title: 'A new word',
      summary: 'enabled and disabled as booleans: two fragments of the lexer',
      sample: '^ Server\ncache   = on\nlogging = enabled\ntracing = DISABLED\n',
      edits: withRules(
        LEXER,
        '// 8.1 One more pair of words.',
        "fragment TRUE_SPELLING  : 'true' | 'yes' | 'on' | 'enabled' ;",
        "fragment FALSE_SPELLING : 'false' | 'no' | 'off' | 'disabled' ;",
      ),
    },
    {
      title: 'A duration',
      summary: '30s with no quotes: a token that stands for its own text',
      sample: '^ Server\nport    = 8080\ntimeout = 30s\nretries = [250ms, 2m]\n',
      edits: {
        ...withRules(
          LEXER,
          '// A duration reads as a string of its own text.',
          "DURATION : DIGIT+ ('ms' | 's' | 'm' | 'h') ;",
        ),
        ...withRules(
          PARSER,
          'stringLiteral',
          '    : RAW_STRING | RAW_TRIPLE_STRING | CLASSIC_STRING | CLASSIC_TRIPLE_STRING | BLOCK_STRING',
          '    | DURATION',
          '    ;',
        ),
        ...withMeanings(`"text": ${listOf([...textRules, 'DURATION'])},`),
      },
    },
    {
      title: 'inf',
      summary: 'A word that stands for a number, and is still no reserved word',
      sample: '^ Limits\nusers = 100\nbytes = inf\ninf   = "still a name"\n',
      edits: {
        ...withRules(LEXER, "INF : 'inf' ;"),
        ...withRules(
          PARSER,
          'numberLiteral : NUMBER | PLUS_NUMBER | HEX_NUMBER_OR_MEMBER | INF ;',
          '',
          '// 3.4 No word is reserved.',
          'name : NAME | BACKTICKED_NAME | TRUE_WORD | FALSE_WORD | NULL_WORD | STRICT | LENIENT | INF ;',
        ),
        ...withMeanings('"words": { "INF": { "number": "Infinity" } },'),
      },
    },
    {
      title: 'A deprecation',
      summary: 'A warning for headers that repeat their marker: a rule, a role and a code',
      sample: '^1 App\nname = "Harbour"\n^^ Server\nport = 8080\n',
      edits: {
        ...withRules(
          PARSER,
          '// 5.2 A header gives its level as a number. The other form is reported.',
          'sectionHeader   : (repeatedMarkers | levelNumber) name ;',
          'repeatedMarkers : MARKERS ;',
        ),
        ...withTextBefore(
          MEANINGS,
          '"colonInSection"',
          '"repeatedMarkers": { "reports": "repeated-markers" }, ',
        ),
        ...withTextBefore('codes.json', '    "level-skipped"', indented(DEPRECATION, 4)),
      },
    },
  ].map((proposal) => ({ ...UNTOUCHED, ...proposal }));
}

const DEPRECATION = [
  '"repeated-markers": {',
  '  "code": "YINI-5.2z",',
  '  "section": "5.2",',
  '  "severity": { "lenient": "warning", "strict": "error" },',
  '  "message": "a header of the form {text} is deprecated",',
  '  "help": "give the level as a number, as in ^2",',
  '  "rule": "A header gives its level as a number."',
  '},',
];

function indented(lines: readonly string[], spaces: number): string {
  return lines.map((line) => `${' '.repeat(spaces)}${line}\n`).join('');
}
