// What the parts of the join share: the grammar, its meanings, and the ways to stop.
import type { Code, Wordings } from '../../../src/core/diagnostics/catalogue';
import type { ParserState, Tables } from '../../../src/core/engine/tables';
import { Scanner } from '../../../src/core/engine/table/scanner';
import { printable } from '../../../src/core/text/printable';
import type { Role } from '../../../src/yini/roles';
import { GrammarError } from '../../tables/recognizer';
import type { MeaningsFile } from './meanings-file';
import { charactersOf, spell, type Part, type Rules } from '../spellings';

export interface Sources {
  readonly lexer: Rules;
  readonly parser: Rules;
  readonly tables: Tables;
  readonly file: MeaningsFile;
  /** The family YINI of codes.json, by name. */
  readonly codes: Readonly<Record<string, Code & Wordings>>;
  /** Where a line is to be added, such as `grammar/meanings.json`. */
  readonly fileName: string;
  /** A lexer rule as the grammar writes it, after its colon. */
  sourceOf(rule: string): string;
}

/** A set with more characters than this is text, not a spelling. */
const WIDEST_SPELLING = 128;

export class Join {
  readonly lexer: Rules;
  readonly file: MeaningsFile;
  /** The keys of the escapes that have no rule of their own, and that the grammar has. */
  readonly usedLiterals = new Set<string>();
  /** The parser rules that a text can reach. */
  readonly usedRules: ReadonlySet<string>;

  constructor(readonly sources: Sources) {
    this.lexer = sources.lexer;
    this.file = sources.file;
    this.usedRules = this.reachedFrom(['document']);
  }

  /** A rule's spellings in the order in which the grammar has them, and as tools write them. */
  writtenSpellingsOf(rule: string): string[] {
    const spellings = this.lexer.shapesOf(rule, { laps: 0 }).flatMap(({ parts }) => {
      // ANTLR sorts the characters of a set.
      const source = parts.length === 1 ? this.sources.sourceOf(parts[0].rule) : '';
      const placeOf = (text: string): number => (source + text).indexOf(text);
      return spell(parts).sort((a, b) => placeOf(a) - placeOf(b));
    });
    const inCapitals = (text: string): string =>
      this.file.capitals.includes(rule) && this.lexer.matches(rule, text.toUpperCase())
        ? text.toUpperCase()
        : text;
    return [...new Set(spellings.map(inCapitals))];
  }

  roleOf(rule: string): Role {
    const entry = this.file.rules[rule];
    if (typeof entry === 'string') return entry;
    return entry.role === undefined || entry.role === 'neighbours' ? 'through' : entry.role;
  }

  rulesWith(role: Role): string[] {
    return [...this.usedRules].filter((rule) => this.roleOf(rule) === role);
  }

  /** The tokens that stand in the rules with a role, or in the `through` rules that they call. */
  tokensWith(role: Role): string[] {
    const rules = this.reachedFrom(this.rulesWith(role), (rule) => this.roleOf(rule) === 'through');
    const moves = [...rules].flatMap((rule) => this.movesOf(rule));
    const types = moves.flatMap(({ on, call }) => (call === undefined ? on : []));
    return [...new Set(types)].map((type) => this.sources.tables.tokens[type]);
  }

  callsOf(rule: string): string[] {
    const { rules } = this.sources.tables.parser;
    return this.movesOf(rule).flatMap(({ call }) => (call === undefined ? [] : rules[call].name));
  }

  /** Some parser rules, and all that they lead to by calls of the rules that are followed. */
  reachedFrom(
    rules: readonly string[],
    isFollowed = (_rule: string): boolean => true,
  ): Set<string> {
    const reached = new Set(rules);
    // The set grows while it is walked.
    for (const rule of reached)
      for (const called of this.callsOf(rule).filter(isFollowed)) reached.add(called);
    return reached;
  }

  /** Stops unless the lexer takes `sample`, with `after` behind it, for one of these tokens. */
  requireReached(rule: string, sample: string, tokens: readonly string[], after = ''): void {
    const { tables } = this.sources;
    const { type, end } = new Scanner(tables.lexer, sample + after, 0).next();
    if (tokens.includes(tables.tokens[type]) && end === sample.length) return;
    throw new GrammarError(
      `The rule ${rule} allows ${shown(sample)}, but the lexer reads that as ${tables.tokens[type]}. ` +
        'Choose another spelling, or change that rule too.',
    );
  }

  /** Stops at a spelling that nothing explains, with the line that would. */
  lacksMeaning(rule: string, spelling: string, field: string, line: string, advice = ''): never {
    throw new GrammarError(
      `The rule ${rule} has the spelling ${shown(spelling)}, which has no meaning.\n` +
        `${advice}${advice ? ' Then add' : 'Add'} this line under "${field}" in ${this.sources.fileName}, ` +
        `and fill in the question marks:\n\n    ${line},\n`,
    );
  }

  /** Stops at a rule that no table could describe. */
  cannotRead(rule: string, reason: string): never {
    throw new GrammarError(`The rule ${rule} cannot be given a meaning: ${reason}`);
  }

  /** One text that some parts match. */
  sampleOf(parts: readonly Part[]): string {
    const sampleOfPart = ({ rule, symbols }: Part): string => {
      if (symbols === undefined)
        return this.sampleOf(this.lexer.shapesOf(rule, { laps: 0 })[0].parts);
      return isText({ rule, symbols }) ? 'a' : charactersOf(symbols)[0];
    };
    return parts.map(sampleOfPart).join('');
  }

  private movesOf(rule: string): ParserState['moves'] {
    const { rules, states } = this.sources.tables.parser;
    const start = rules.find(({ name }) => name === rule)?.start;
    if (start === undefined) throw new GrammarError(`The grammar has no rule ${rule}.`);
    const own = new Set([start]);
    for (const state of own) for (const { to } of states[state].moves) own.add(to);
    return [...own].flatMap((state) => states[state].moves);
  }
}

export function isText({ symbols }: Part): boolean {
  return symbols !== undefined && symbols.length > WIDEST_SPELLING;
}

/** The run of sets around one of them that a single rule spells out. */
export function runAround(parts: readonly Part[], index: number): Part[] {
  const belongs = (part?: Part): boolean =>
    part?.symbols !== undefined && !isText(part) && part.rule === parts[index].rule;
  let [start, end] = [index, index + 1];
  while (belongs(parts[start - 1])) start--;
  while (belongs(parts[end])) end++;
  return parts.slice(start, end);
}

export function shown(spelling: string): string {
  return spelling === '' ? 'nothing' : printable(spelling);
}
