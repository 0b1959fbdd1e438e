// Picks the forms that tools write in an edition: the usual ones, or else others that it reads.
import { DEEPEST_LEVEL, MOST_MARKERS } from '../../../src/core/limits';
import type { Brackets, Meanings, Usage } from '../../../src/yini/meanings';
import type { Role } from '../../../src/yini/roles';
import type { Join } from '../yini/join';
import { lexesUsualForms } from './lexer-proof';
import { parsesUsualForms } from './parser-proof';
import { CLEAN, FAULTY, Stepper, type Position } from './stepper';

const BREAK = 'NEWLINE';
const USUAL_WORDS = { true: 'TRUE_WORD', false: 'FALSE_WORD', null: 'NULL_WORD' };

/** With these as errors, even plain data may not read back. */
const ABOUT_SHAPE = ['orphan-member', 'top-section-count', 'empty-document'];

export function usageOf(join: Join, meanings: Omit<Meanings, 'usage'>): Usage {
  return new Chooser(join, meanings).usage();
}

class Chooser {
  private readonly stepper: Stepper;
  private readonly name: string;
  /** Where a member may start. */
  private readonly line: Position;
  private readonly needsMarker: boolean;
  private readonly equals: string;
  private readonly scalar: string;

  constructor(
    private readonly join: Join,
    private readonly meanings: Omit<Meanings, 'usage'>,
  ) {
    const stepper = (this.stepper = new Stepper(join.sources, meanings));
    const name = (this.name = this.tokensOf('name')[0] ?? 'NAME');
    const headers = [[], ['MARKERS', name, BREAK], ['NUMBERED_MARKER', name, BREAK]];
    const leads = [...headers, ...headers.map((header) => ['YINI_MARKER', BREAK, ...header])];
    const lead = best(leads, (tokens) => stepper.after([...tokens, name]).cost);
    this.needsMarker = lead[0] === 'YINI_MARKER';
    this.line = stepper.after(lead);
    const scalars = (['string', 'number', 'word'] as const).flatMap((role) => this.tokensOf(role));
    [this.equals, this.scalar] = best(
      pairs(this.marksOf('member', 'EQUALS'), scalars.length > 0 ? scalars : ['NUMBER']),
      (tokens) => stepper.after([name, ...tokens, BREAK], this.line).cost,
    );
  }

  usage(): Usage {
    const { join, stepper, name, scalar } = this;
    const colon = best(this.marksOf('field', 'COLON'), (mark) =>
      Math.min(
        ...this.bracketsOf('object').map(([a, b]) => this.costOf([a, name, mark, scalar, b])),
      ),
    );
    const words = this.words();
    const strings = this.tokensOf('string');
    const least = Math.min(...strings.map((token) => this.costOf([token])));
    const written = strings.filter((token) => this.costOf([token]) === least);
    const usage = {
      equals: this.spelt(this.equals),
      colon: this.spelt(colon),
      list: this.brackets('list', [scalar]),
      object: this.brackets('object', [name, colon, scalar]),
      ...this.levels(),
      strings: written.map((token) => join.sources.tables.tokens.indexOf(token)),
      words: Object.fromEntries([...words].map(([value, token]) => [value, this.spelt(token)])),
      needsMarker: this.needsMarker,
      needsTerminator: this.needsTerminator(),
    };
    const scalars = [...new Set(['RAW_STRING', ...written, 'NUMBER', ...words.values()])];
    const tokens = { names: this.tokensOf('name'), scalars };
    const isUsual =
      !usage.needsTerminator &&
      ABOUT_SHAPE.every((code) => stepper.costOfCode(code) < FAULTY) &&
      parsesUsualForms(stepper, tokens) &&
      lexesUsualForms(join, this.meanings, tokens, [...words.values()]);
    return { isUsual, ...usage };
  }

  private brackets(role: 'list' | 'object', entry: readonly string[]): Brackets {
    const separators = [...this.marksOf('separator', 'COMMA').map((mark) => [mark]), []];
    const choices = pairs(this.bracketsOf(role), separators).map(([[opener, closer], between]) => ({
      marks: [opener, closer, ...between],
      onLine: this.costOf([opener, ...entry, ...between, ...entry, closer]),
      spread: this.costOf([opener, BREAK, ...entry, ...between, BREAK, ...entry, BREAK, closer]),
    }));
    const { marks, onLine, spread } = best(choices, (each) => each.onLine + each.spread);
    const [opener, closer, separator = ''] = marks.map((mark) => this.spelt(mark));
    return { opener, closer, separator, fitsLine: onLine <= spread, spreads: spread <= onLine };
  }

  private bracketsOf(role: 'list' | 'object'): [string, string][] {
    const kind = role === 'list' ? 'BRACKET' : 'BRACE';
    return pairs(this.marksOf(role, `OPEN_${kind}`), this.marksOf(role, `CLOSE_${kind}`));
  }

  private levels(): Pick<Usage, 'firstNumbered' | 'deepest'> {
    const [repeated, numbered] = ['MARKERS', 'NUMBERED_MARKER'].map(
      (token) => this.stepper.after([token, this.name, BREAK], this.line).cost,
    );
    const deepest = numbered < FAULTY ? DEEPEST_LEVEL : repeated < FAULTY ? MOST_MARKERS : 0;
    return { firstNumbered: numbered < repeated ? 1 : MOST_MARKERS + 1, deepest };
  }

  /** By value, as `String` gives it. A finite number is written in digits. */
  private words(): Map<string, string> {
    const chosen = new Map(Object.entries(USUAL_WORDS));
    for (const [token, word] of Object.entries(this.meanings.words)) {
      const value = word && typeof word === 'object' ? word.number : String(word);
      if (Number.isFinite(Number(value))) continue;
      const rival = chosen.get(value);
      if (this.costOf([token]) < (rival ? this.costOf([rival]) : FAULTY)) chosen.set(value, token);
    }
    return chosen;
  }

  private needsTerminator(): boolean {
    const { stepper } = this;
    const member = stepper.after([this.name, this.equals, this.scalar, BREAK], this.line);
    const [without, ended] = [[], ['TERMINATOR', BREAK]].map(
      (tokens) => stepper.after([...tokens, 'EOF'], member).cost,
    );
    return Math.max(without, stepper.costOfCode('missing-terminator', ['lenient'])) > ended;
  }

  /** Of a member with this value. */
  private costOf(value: readonly string[]): number {
    const start = { ...this.line, cost: CLEAN };
    return this.stepper.after([this.name, this.equals, ...value, BREAK], start).cost;
  }

  private tokensOf(role: Exclude<Role, 'through'>): string[] {
    return this.meanings.starts[role].map((type) => this.join.sources.tables.tokens[type]);
  }

  /** The usual one comes first, and so wins where the grammar has no better one. */
  private marksOf(role: Role, usual: string): string[] {
    const layout = [BREAK, 'MULTILINE_COMMENT'];
    const others = this.join.tokensWith(role).filter((token) => !layout.includes(token));
    return [...new Set([usual, ...others])];
  }

  private spelt(token: string): string {
    return this.join.writtenSpellingsOf(token)[0] ?? '';
  }
}

/** The first of those that cost least. */
function best<Choice>(choices: readonly Choice[], costOf: (choice: Choice) => number): Choice {
  const costs = choices.map(costOf);
  return choices[costs.indexOf(Math.min(...costs))];
}

function pairs<A, B>(firsts: readonly A[], seconds: readonly B[]): [A, B][] {
  return firsts.flatMap((first) => seconds.map((second): [A, B] => [first, second]));
}
