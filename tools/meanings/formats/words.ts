// The rules of a format whose spellings its code takes from the grammar.
import { GrammarError, type Recognizer } from '../../tables/recognizer';
import { rulesCalledBy } from './shapes';
import type { FormatMeanings } from './format-meanings';
import { Rules } from '../spellings';

/** By rule: every spelling, and first the one to write. */
export type Words = ReadonlyMap<string, readonly string[]>;

/** The writer writes numbers and quoted strings without asking the lexer, and parts words by blanks. */
const NO_WORD = /^$|\s|^[+-]?\.?\d|^["']/;

export function wordsOf({ words }: FormatMeanings, lexer: Recognizer): Words {
  const rules = new Rules(lexer);
  return new Map(
    words.map((rule) => {
      const all = rules.spellingsOf(rule, { isExact: true });
      // A word that takes any letter case is listed in capitals first.
      const [first] = all;
      const isAnyCase = first === first.toUpperCase() && all.includes(first.toLowerCase());
      return [rule, isAnyCase ? [...new Set([first.toLowerCase(), ...all])] : all];
    }),
  );
}

export function wordFaults(words: Words, lexer: Recognizer): string[] {
  const unfit = [...words].flatMap(([rule, spellings]) => {
    const spelling = spellings.find((each) => NO_WORD.test(each));
    return spelling === undefined
      ? []
      : `The rule ${rule} matches ${JSON.stringify(spelling)}. A word may not be empty, hold a blank or a line break, or start like a number or a string.`;
  });
  const shared = lexer.ruleNames.flatMap((caller) =>
    sharedSpellingFaults(rulesCalledBy(caller, lexer), words),
  );
  return [...unfit, ...new Set(shared)];
}

/** Within one token, only their spellings tell the code which of two words it has. */
function sharedSpellingFaults(rules: readonly string[], words: Words): string[] {
  return rules.flatMap((rule, index) =>
    rules.slice(0, index).flatMap((other) => {
      const spelling = words.get(rule)?.find((each) => words.get(other)?.includes(each));
      return spelling === undefined
        ? []
        : `The rules ${other} and ${rule} both match ${JSON.stringify(spelling)}, which can have only one meaning.`;
    }),
  );
}

/** By rule: the text that each of its letters stands for. */
export function escapesOf(
  { escapes, file }: FormatMeanings,
  lexer: Recognizer,
): Map<string, Record<string, string>> {
  const rowOf = (rule: string, letter: string): [string, string] => {
    const [shown, meaning] = [JSON.stringify(letter), escapes[rule][letter]];
    if (!/^.$/u.test(letter))
      throw new GrammarError(
        `The rule ${rule} matches ${shown}, but an escape's letter is one character on its line.`,
      );
    if (typeof meaning !== 'string')
      throw new GrammarError(
        `The rule ${rule} matches ${shown}, which has no meaning. Say what it stands for under "escapes", "${rule}" in ${file}:\n  ${shown}: "\\uXXXX",`,
      );
    return [letter, meaning];
  };
  return new Map(
    Object.keys(escapes).map((rule) => {
      const letters = new Rules(lexer).spellingsOf(rule, { isExact: true });
      return [rule, Object.fromEntries(letters.map((letter) => rowOf(rule, letter)))];
    }),
  );
}
