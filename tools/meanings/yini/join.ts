// What the parts of the join share: the grammar, its meanings, and the ways to stop.
import type { Code } from '../../../src/core/diagnostics/catalogue';
import type { Tables } from '../../../src/core/engine/tables';
import { Scanner } from '../../../src/core/engine/table/scanner';
import { printable } from '../../../src/core/text/printable';
import { GrammarError } from '../../tables/recognizer';
import type { MeaningsFile } from './meanings-file';
import { charactersOf, spell, type Part, type Rules } from '../spellings';

export interface Sources {
  readonly lexer: Rules;
  readonly parser: Rules;
  readonly tables: Tables;
  readonly file: MeaningsFile;
  /** The family YINI of codes.json, by name. */
  readonly codes: Readonly<Record<string, Code>>;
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

  constructor(readonly sources: Sources) {
    this.lexer = sources.lexer;
    this.file = sources.file;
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

  /** The tokens that a parser rule consists of. */
  tokensOf(rule: string): string[] {
    const { parser, tables } = this.sources;
    const parts = parser.shapesOf(rule).flatMap(({ parts: each }) => each);
    return parts
      .flatMap(({ symbols }) => symbols?.toArray() ?? [])
      .map((type) => tables.tokens[type]);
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
