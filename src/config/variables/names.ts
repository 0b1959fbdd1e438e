// From the name of a variable to the path of a setting, and back.
import type { Path } from '../../core/data/path';
import { wordOf, type StepFinder } from './steps';

export const LEVEL_SEPARATOR = '__';

/** How far the name of a variable leads. */
export interface Finding {
  readonly variable: string;
  readonly path: Path;
  /** Where it stops short: the steps that the next word could mean, which are none or several. */
  readonly choices?: Path;
}

export class VariableNames {
  constructor(readonly prefix: string) {}

  /** The prefix `APP` serves for `APP_PORT` too. */
  wordsOf(variable: string): string[] {
    const rest = variable.slice(this.prefix.length);
    return (/[^_]$/.test(this.prefix) ? rest.replace(/^_/, '') : rest).split(LEVEL_SEPARATOR);
  }

  nameOf(path: Path): string {
    const start = this.prefix.replace(/[a-z\d]$/i, '$&_');
    return start + path.map(wordOf).join(LEVEL_SEPARATOR);
  }

  /** Follows all the names together, a level at a time. */
  follow(variables: readonly string[], finder: StepFinder): Finding[] {
    const ways = variables.map((variable) => ({
      variable,
      words: this.wordsOf(variable),
      path: [] as Path,
      choices: undefined as Path | undefined,
    }));
    for (let going = ways; going.length > 0;) {
      const answers = finder.matching(
        going.map(({ path, words }) => ({ path, word: words[path.length] })),
      );
      for (const [index, way] of going.entries()) {
        if (answers[index].length === 1) way.path = [...way.path, ...answers[index]];
        else way.choices = answers[index];
      }
      going = going.filter(({ path, words, choices }) => !choices && path.length < words.length);
    }
    return ways;
  }
}
