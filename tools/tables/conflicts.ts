// Finds where a parser is not LL(1), and says so with an example.
import { LL1Analyzer, Token, type DecisionState } from 'antlr4ng';
import { shortestSpellings, type Lexer } from '../../src/conformance/sentences/lexer-tour';
import { Scanner } from '../../src/core/engine/table/scanner';
import { printable } from '../../src/core/text/printable';
import { GrammarError, type Recognizer } from './recognizer';
import { twoReadings, type Reading } from './two-readings';

/** One edit can cause many conflicts, which mostly have one cure. */
const MOST_SHOWN = 3;
/** What a token that no text gives costs in an example: more than any that has one. */
const UNSPELT = 1000;

export function requireLl1(parser: Recognizer, lexer: Lexer): void {
  const analyzer = new LL1Analyzer(parser.atn);
  const conflicts = new Map<string, { decision: DecisionState; shared: number[] }>();
  for (const decision of parser.atn.decisionToState) {
    const starts = analyzer.getDecisionLookahead(decision).flatMap((set) => set?.toArray() ?? []);
    const shared = [...new Set(starts.filter((type, index) => starts.indexOf(type) !== index))];
    const rule = parser.ruleNames[decision.ruleIndex];
    if (shared.length > 0 && !conflicts.has(rule)) conflicts.set(rule, { decision, shared });
  }
  if (conflicts.size === 0) return;

  const examples = new Examples(parser, lexer);
  const lines = [...conflicts].flatMap(([rule, { decision, shared }], index) => {
    const names = shared.map((type) => lexer.tokens[Math.max(type, 0)]).join(', ');
    const example = index < MOST_SHOWN ? examples.linesFor(rule, decision) : [];
    return [
      `The rule ${rule} is not LL(1): more than one way on starts with ${names}.`,
      ...example,
    ];
  });
  throw new GrammarError(lines.join('\n'), { rule: [...conflicts.keys()][0] });
}

class Examples {
  private readonly spellings: ReadonlyMap<number, string>;

  constructor(
    private readonly parser: Recognizer,
    private readonly lexer: Lexer,
  ) {
    this.spellings = shortestSpellings(lexer);
  }

  linesFor(rule: string, decision: DecisionState): string[] {
    const costOf = (type: number): number => this.spellings.get(type)?.length ?? UNSPELT;
    const found = twoReadings(this.parser, decision, costOf);
    if (found === undefined) return [];
    const { shared, readings, isAmbiguous } = found;
    const [one, other] = readings.map(({ parts }) => parts.map((part) => `${part} `).join(''));
    // Where the rule may end or go on, the cause can lie in what its caller puts after it.
    const { caller } = readings[0];
    const mayEnd = one !== other && (one.startsWith(other) || other.startsWith(one));
    const subject = mayEnd && caller ? `${rule}, within ${caller},` : rule;
    const way = ({ parts }: Reading): string => `${subject} is ${parts.join(' ') || 'empty'}`;
    if (isAmbiguous && one === other) {
      return [
        `The input ${this.shown(shared)} has two readings: by two ways through the rule, ${way(readings[0])}. Remove one of them.`,
      ];
    }
    if (isAmbiguous) {
      return [
        `The input ${this.shown(shared)} has two readings. Remove one of them:`,
        ...readings.map((reading) => `    ${way(reading)}`),
      ];
    }
    return [
      `The input ${this.shown(shared)} has two readings, and only what follows tells them apart. ` +
        'Write what they share once, before the choice:',
      ...readings.map((reading) => `    ${way(reading)}, as in ${this.shown(reading.types)}`),
    ];
  }

  /** A blank stands only between tokens that would run together. A token with no text goes by its name. */
  private shown(types: readonly number[]): string {
    const { tokens, lexer } = this.lexer;
    const texts = types
      .filter((type) => type !== Token.EOF)
      .map((type) => this.spellings.get(type) ?? `<${tokens[type]}>`);
    const text = texts.reduceRight((rest, first) => {
      const endIn = (whole: string): number => new Scanner(lexer, whole, 0).next().end;
      const runsOn = endIn(first) === first.length && endIn(first + rest) > first.length;
      return first + (runsOn ? ' ' : '') + rest;
    }, '');
    return printable(JSON.stringify(text));
  }
}
