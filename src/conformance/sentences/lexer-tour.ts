// Texts that take every step of a lexer's DFA, so that no spelling is left to chance.
import { stateAt } from '../../core/engine/packed-tables';
import type { LexerTables, Match, Tables } from '../../core/engine/tables';
import { countUpTo } from '../../core/text/source';

export type Lexer = Pick<Tables, 'tokens' | 'lexer'>;

export interface Spelling {
  readonly mode: string;
  readonly text: string;
  /** By lexer: the token that the whole text is, if it is one. */
  readonly tokens: readonly (string | undefined)[];
}

/** A state of each lexer, after one text. */
interface Place {
  readonly states: readonly number[];
  readonly text: string;
  readonly entrances: { readonly from: Place; readonly characters: readonly string[] }[];
}

/** The plainest first, since the first to take a step is the one that longer texts use. */
const FAMILIAR = [
  ...'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  ...'_!"#$%&\'()*+,-./:;<=>?@[\\]^`{|}~ \t\n\ré😀',
];
/** A step that more characters take is one through free text, for which the first stands. */
const MOST_LISTED = 32;

/** For each of these tokens, and each step on a way to it, a shortest text that takes the step. */
export function spellingsOf(lexer: Lexer, wanted: ReadonlySet<string>): Spelling[] {
  return tour([lexer], ([match]) => {
    const token = match && lexer.tokens[match.type];
    return token && wanted.has(token) ? token : undefined;
  });
}

/** The same, for the texts that two lexers take for different tokens, or go on from differently. */
export function changedSpellings(one: Lexer, other: Lexer): Spelling[] {
  return tour([one, other], (matches) => {
    const [first, second] = [one, other].map((lexer, index) => effectOf(matches[index], lexer));
    return first === second ? undefined : `${first} ${second}`;
  });
}

/** By type: a shortest text that is the token, in the plainest characters. */
export function shortestSpellings({ lexer }: Lexer): Map<number, string> {
  const spellings = new Map<number, string>();
  for (const { states, text } of lexer.modes.flatMap(({ name }) => placesIn([lexer], name))) {
    const { type } = lexer.matches[stateAt(lexer, states[0]).match];
    if (!spellings.has(type)) spellings.set(type, text);
  }
  return spellings;
}

function effectOf(match: Match | undefined, { tokens, lexer }: Lexer): string {
  const commands = match?.modeCommands?.map(([name, mode]) => [name, lexer.modes[mode ?? 0].name]);
  return JSON.stringify(match && [tokens[match.type], match.hidden, match.more, commands]) ?? '';
}

/** Places with one label are one goal. The shortest spellings come first. */
function tour(
  lexers: readonly Lexer[],
  labelOf: (matches: (Match | undefined)[]) => string | undefined,
): Spelling[] {
  const tables = lexers.map(({ lexer }) => lexer);
  const matchesAt = ({ states }: Place): (Match | undefined)[] =>
    tables.map((table, index) => {
      const { match } = stateAt(table, states[index]);
      return match === 0 ? undefined : table.matches[match];
    });
  const modes = new Set(tables.flatMap(({ modes: own }) => own.map(({ name }) => name)));
  const spellings = [...modes].flatMap((mode) => {
    const goals = new Map<string, Place[]>();
    for (const place of placesIn(tables, mode)) {
      const label = labelOf(matchesAt(place));
      if (label !== undefined) goals.set(label, [...(goals.get(label) ?? []), place]);
    }
    return [...goals.values()].flatMap((goal) => {
      const tokens = matchesAt(goal[0]).map((match, at) => match && lexers[at].tokens[match.type]);
      return textsTo(goal).map((text) => ({ mode, text, tokens }));
    });
  });
  return spellings.sort((a, b) => a.text.length - b.text.length);
}

/** Every place that the lexers come to together, each by a shortest text. */
function placesIn(tables: readonly LexerTables[], mode: string): Place[] {
  const alphabet = alphabetOf(tables);
  const starts = tables.map(({ modes }) => modes.find(({ name }) => name === mode)?.start ?? 0);
  const places = new Map<string, Place>([['start', { states: starts, text: '', entrances: [] }]]);
  // The map grows while it is walked.
  for (const from of places.values()) {
    const rows = tables.map((table, index) => stateAt(table, from.states[index]).targets);
    const steps = new Map<Place, string[]>();
    for (const [character, classes] of alphabet) {
      const states = rows.map((targets, index) => targets[classes[index]]);
      if (states.every((state) => state === 0)) continue;
      const key = states.join();
      const to = places.get(key) ?? { states, text: from.text + character, entrances: [] };
      places.set(key, to);
      if (!steps.get(to)?.push(character)) steps.set(to, [character]);
    }
    for (const [to, all] of steps)
      to.entrances.push({ from, characters: all.length > MOST_LISTED ? all.slice(0, 1) : all });
  }
  return [...places.values()];
}

/**
 * Walks back from the goal, so that each step is followed by the shortest way there. A set of
 * characters that many steps take, such as the hex digits, is gone through once.
 */
function textsTo(goal: readonly Place[]): string[] {
  const rests = new Map(goal.map((place) => [place, '']));
  const texts = new Set<string>();
  const listed = new Set<string>();
  for (const [{ entrances }, rest] of rests) {
    for (const { from, characters } of entrances) {
      if (!rests.has(from)) rests.set(from, characters[0] + rest);
      const set = characters.join('');
      for (const character of listed.has(set) ? [characters[0]] : characters)
        texts.add(from.text + character + rest);
      listed.add(set);
    }
  }
  return [...texts];
}

/** The familiar characters, and one for each kind that they leave out, with their class by lexer. */
function alphabetOf(tables: readonly LexerTables[]): [string, number[]][] {
  const firsts = tables.map(({ ranges }) => ranges.filter((_, index) => index % 2 === 0));
  const classesOf = (character: string): number[] =>
    tables.map(({ ranges }, index) => {
      return ranges[2 * countUpTo(firsts[index], character.codePointAt(0) as number) - 1];
    });
  const alphabet = FAMILIAR.map((each): [string, number[]] => [each, classesOf(each)]);
  const kinds = new Set(alphabet.map(([, classes]) => classes.join()));
  for (const character of firsts.flat().map((first) => String.fromCodePoint(first))) {
    const classes = classesOf(character);
    if (!kinds.has(classes.join())) alphabet.push([character, classes]);
    kinds.add(classes.join());
  }
  return alphabet;
}
