// Proves that the lexer cuts what the writer spells without asking it into the tokens that were meant.
import { stateAt } from '../../../src/core/engine/packed-tables';
import type { DfaState, Tables } from '../../../src/core/engine/tables';
import { DEEPEST_LEVEL, MOST_MARKERS } from '../../../src/core/limits';
import type { Meanings } from '../../../src/yini/meanings';
import type { Join } from '../yini/join';
import type { WrittenTokens } from './parser-proof';

const DEAD = 0;
const DIGITS = '0123456789';
// prettier-ignore
const MARKS = ['EQUALS', 'COLON', 'COMMA', 'OPEN_BRACKET', 'CLOSE_BRACKET', 'OPEN_BRACE', 'CLOSE_BRACE'];
// prettier-ignore
const COMMENTS = ['LINE_COMMENT', 'BLOCK_COMMENT', 'MULTILINE_COMMENT', 'SHEBANG', 'SEMICOLON_LINE', 'DISABLED_LINE'];

/** Some states of the DFA, in any of which it may be. */
type States = readonly number[];

export function lexesUsualForms(
  join: Join,
  { quoted }: Pick<Meanings, 'quoted'>,
  { names, scalars }: WrittenTokens,
  words: readonly string[],
): boolean {
  const dfa = new Dfa(join.sources.tables);
  const spelt = (rule: string): string => join.writtenSpellingsOf(rule)[0] ?? '';
  const marker = spelt('MARKER');
  const levels = Array.from({ length: DEEPEST_LEVEL }, (_, index) => index + 1);
  const headers = levels.map((level): [string, string] =>
    level > MOST_MARKERS ? ['NUMBERED_MARKER', marker + level] : ['MARKERS', marker.repeat(level)],
  );
  const fixed = [...MARKS, ...words, 'TERMINATOR'].map((token) => [token, spelt(token)]);
  const afterName = [' ', '\n', `${spelt('COLON')} `];
  const afterValue = [' ', '\n', spelt('COMMA'), spelt('CLOSE_BRACKET')];
  // The writer asks the lexer what may follow a command string.
  const values = scalars.filter((token) => quoted[token]?.layout !== 'block');
  const raw = quoted.RAW_STRING as Meanings['quoted'][string] | undefined;
  const spaces = dfa.repeating(dfa.after(dfa.start, ' '), dfa.classesOf(' '));
  return (
    [...fixed, ...headers].every(([token, text]) =>
      dfa.isToken(dfa.after(dfa.start, text), token),
    ) &&
    dfa.isToken(dfa.after(dfa.start, '\n'), 'NEWLINE') &&
    dfa.isToken(spaces, 'SPACE') &&
    dfa.isToken(numbersIn(dfa), 'NUMBER') &&
    raw !== undefined &&
    raw.quotes.every((quote) => {
      const text = dfa.repeating(
        dfa.after(dfa.start, raw.prefixes[0] + quote),
        dfa.classesBut(raw.special),
      );
      return dfa.isToken(dfa.after(text, quote), 'RAW_STRING');
    }) &&
    ['\n', ...MARKS.map(spelt)].every((text) => dfa.takesNoMore(dfa.after(dfa.start, text))) &&
    dfa.takesNoMore(spaces, dfa.classesOf(' \t')) &&
    [...names, 'MARKERS', 'NUMBERED_MARKER', 'TERMINATOR'].every((token) =>
      dfa.endsAt(token, afterName),
    ) &&
    values.every((token) => dfa.endsAt(token, afterValue)) &&
    // Fixes end a line after a comment, and leave the sign of an operand as its operator.
    COMMENTS.every((token) => dfa.endsAt(token, ['\n'])) &&
    join
      .writtenSpellingsOf('PLUS_SIGN')
      .every((sign) => dfa.isToken(dfa.after(dfa.start, sign), 'PLUS'))
  );
}

/** After any number as JavaScript writes it. */
function numbersIn(dfa: Dfa): States {
  const digit = dfa.classesOf(DIGITS);
  const digits = (from: States, first = digit): States =>
    dfa.repeating(dfa.next(from, first), digit);
  const signed = [...dfa.start, ...dfa.after(dfa.start, '-')];
  const whole = [...dfa.after(signed, '0'), ...digits(signed, dfa.classesOf(DIGITS.slice(1)))];
  const decimal = [...whole, ...digits(dfa.after(whole, '.'))];
  return [...decimal, ...digits(dfa.next(dfa.after(decimal, 'e'), dfa.classesOf('+-')))];
}

class Dfa {
  readonly start: States;
  private readonly states: readonly DfaState[];
  /** The first code point and the class of each range. */
  private readonly ranges: (readonly number[])[] = [];

  constructor(private readonly tables: Tables) {
    const { lexer } = tables;
    this.start = [lexer.modes[0].start];
    this.states = lexer.states.map((_, state) => stateAt(lexer, state));
    for (let at = 0; at < lexer.ranges.length; at += 2)
      this.ranges.push(lexer.ranges.slice(at, at + 2));
  }

  classesOf(characters: string): number[] {
    const classOf = (codePoint: number): number =>
      this.ranges.findLast(([first]) => first <= codePoint)?.[1] as number;
    return [...characters].map((character) => classOf(character.codePointAt(0) as number));
  }

  /** Of the characters from the space on, but for those in some ranges, given as pairs. */
  classesBut(pairs: readonly number[]): number[] {
    const isLeftOut = (first: number, last: number): boolean =>
      last < 0x20 ||
      pairs.some((from, at) => at % 2 === 0 && from <= first && last <= pairs[at + 1]);
    return this.ranges.flatMap(([first, id], index) =>
      isLeftOut(first, (this.ranges[index + 1]?.[0] ?? 0x110000) - 1) ? [] : id,
    );
  }

  next(from: States, classes: readonly number[]): States {
    return [
      ...new Set(from.flatMap((state) => classes.map((id) => this.states[state].targets[id]))),
    ];
  }

  after(from: States, text: string): States {
    return this.classesOf(text).reduce((states, id) => this.next(states, [id]), from);
  }

  /** After any number of these characters. */
  repeating(from: States, classes: readonly number[]): States {
    const reached = new Set(from);
    for (const state of reached)
      for (const target of this.next([state], classes)) reached.add(target);
    return [...reached];
  }

  /** Whether each state accepts this token, and the parser gets it unless it is a space. */
  isToken(states: States, token: string): boolean {
    return states.every((state) => {
      const { type, hidden = false } = this.tables.lexer.matches[this.states[state].match];
      return this.tables.tokens[type] === token && hidden === (token === 'SPACE');
    });
  }

  takesNoMore(states: States, but: readonly number[] = []): boolean {
    return states.every((state) =>
      this.states[state].targets.every((target, id) => target === DEAD || but.includes(id)),
    );
  }

  /** Whether no text of a token runs on into a longer token when one of these follows it. */
  endsAt(token: string, followers: readonly string[]): boolean {
    const { tokens, lexer } = this.tables;
    const ends = [...this.states.keys()].filter(
      (state) => tokens[lexer.matches[this.states[state].match].type] === token,
    );
    return followers.every((follower) => {
      let states: States = ends;
      for (const character of follower) {
        states = this.after(states, character);
        if (states.some((state) => this.states[state].match !== 0)) return false;
      }
      return states.every((state) => state === DEAD);
    });
  }
}
