// What the listener in src/yini/read/ takes for granted about the parser's rules. A grammar may allow
// less than this, and may put line breaks anywhere. To allow more, the listener must learn it first.
import { GrammarError } from '../../tables/recognizer';
import type { Join } from './join';

const ONE_TOKEN = '[A-Z_0-9]+';

const KNOWN_SHAPES: Readonly<Record<string, string>> = {
  document: '(line)* (terminator)?',
  line: '(marker | sectionHeader | member)?',
  marker: 'YINI_MARKER (STRICT | LENIENT)?',
  terminator: 'TERMINATOR',
  sectionHeader: '(MARKERS | NUMBERED_MARKER) name',
  member:
    'name (EQUALS | COLON | colonInSection) (value)? | name colonList | hexMember (joinedOperand)*',
  colonInSection: 'COLON',
  colonList: 'COLON (item | comma)*',
  value: 'concatenation | plainScalar | inlineList | inlineObject',
  concatenation: 'stringLiteral (joinedOperand)*',
  joinedOperand: 'PLUS (stringLiteral | plainScalar) | PLUS_NUMBER',
  plainScalar: 'numberLiteral | booleanLiteral | nullLiteral',
  inlineList: 'OPEN_BRACKET (item | comma)* CLOSE_BRACKET',
  inlineObject: 'OPEN_BRACE (objectMember | comma)* CLOSE_BRACE',
  item: 'value',
  comma: 'COMMA',
  objectMember: 'name (COLON | EQUALS | equalsInObject) value | hexMember (joinedOperand)*',
  equalsInObject: 'EQUALS',
  hexMember: 'HEX_NUMBER_OR_MEMBER | HEX_MEMBER',
  gap: '',
  ignoredLine: ONE_TOKEN,
  name: ONE_TOKEN,
  stringLiteral: ONE_TOKEN,
  numberLiteral: ONE_TOKEN,
  booleanLiteral: ONE_TOKEN,
  nullLiteral: ONE_TOKEN,
};

const LAYOUT = ['gap', 'ignoredLine', 'NEWLINE', 'MULTILINE_COMMENT'];

/** Only some editions have these. */
const OPTIONAL_RULES = ['colonInSection', 'colonList'];

export function requireKnownSyntax({ sources: { parser, tables } }: Join): void {
  const isNamed = (rule: string): boolean => rule in KNOWN_SHAPES;
  for (const [rule, known] of Object.entries(KNOWN_SHAPES)) {
    if (OPTIONAL_RULES.includes(rule) && !parser.has(rule)) continue;
    const elements = known === ONE_TOKEN ? `<${known}>` : known.replace(/\w+/g, '<$&>');
    const pattern = new RegExp(`^(${elements.replaceAll(' ', '')})$`);
    // Two laps tell `value*` from `value?`.
    for (const { parts } of parser.shapesOf(rule, { isNamed, laps: 2 })) {
      const choices = parts.map(
        ({ rule: called, symbols }) =>
          symbols?.toArray().map((type) => tables.tokens[type]) ?? [called],
      );
      for (const way of combinationsOf(choices)) {
        const meant = way.filter((element) => !LAYOUT.includes(element));
        if (pattern.test(meant.map((element) => `<${element}>`).join(''))) continue;
        throw new GrammarError(
          `The rule ${rule} allows ${way.join(' ') || 'nothing'}, which has no meaning. The listener knows: ` +
            `${known === ONE_TOKEN ? 'one token' : known || 'line breaks'}.\nA new spelling belongs in the lexer ` +
            'rule of a known token. A new form needs code in src/yini/read/, and then its shape in tools/meanings/yini/syntax.ts.',
        );
      }
    }
  }
}

function combinationsOf(choices: readonly (readonly string[])[]): string[][] {
  return choices.reduce<string[][]>(
    (ways, next) => ways.flatMap((way) => next.map((element) => [...way, element])),
    [[]],
  );
}
