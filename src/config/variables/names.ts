// From the name of a variable to the path of a setting, and back.
import { valueAt, valuesIn } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { DataFault } from '../../core/diagnostics/yini-error';
import { nearest } from '../../core/text/nearest';
import { either } from '../../schema/phrases';
import { CONFIG_CODES } from '../codes';
import type { Layers } from '../layers';
import { stepsIn } from '../merge';
import type { Checker } from '../schemas/checker';

const LEVEL_SEPARATOR = '__';

export class VariableNames {
  constructor(
    readonly prefix: string,
    private readonly checker?: Checker,
  ) {}

  /** The prefix `APP` serves for `APP_PORT` too. */
  wordsOf(variable: string): string[] {
    const rest = variable.slice(this.prefix.length);
    return (/[^_]$/.test(this.prefix) ? rest.replace(/^_/, '') : rest).split(LEVEL_SEPARATOR);
  }

  nameOf(path: Path): string {
    const start = this.prefix.replace(/[a-z\d]$/i, '$&_');
    return start + path.map(wordOf).join(LEVEL_SEPARATOR);
  }

  /** The setting that a variable names, or why there is none. */
  find(variable: string, layers: Layers): { path: Path } | { fault: DataFault } {
    let path: Path = [];
    for (const word of this.wordsOf(variable)) {
      const present = matchesIn(stepsIn(valueAt(layers.data, path)), word);
      const steps = present.length > 0 ? present : matchesIn(this.stepsAt(path, layers), word);
      if (steps.length === 0) return { fault: this.unknown(variable, layers) };
      if (steps.length > 1) {
        const details = { keys: either(steps.map((step) => `\`${step}\``)) };
        return { fault: { code: CONFIG_CODES['ambiguous-variable'], details } };
      }
      path = [...path, steps[0]];
    }
    return { path };
  }

  private stepsAt(path: Path, layers: Layers): Path {
    const value = valueAt(layers.data, path);
    const known = Array.isArray(value) ? [] : (this.checker?.keysAt(path, layers.data) ?? []);
    return [...new Set([...stepsIn(value), ...known])];
  }

  private unknown(variable: string, layers: Layers): DataFault {
    const code = CONFIG_CODES['unknown-variable'];
    const words = this.wordsOf(variable);
    const path =
      this.nearestByLevel([], words, layers) ?? nearestInData(words.join(LEVEL_SEPARATOR), layers);
    if (path === undefined) return { code };
    return { code, variant: 'similar', path, details: { similar: this.nameOf(path) } };
  }

  /** Corrects each word, and splits one in which a single underscore stands for two. */
  private nearestByLevel(path: Path, words: readonly string[], layers: Layers): Path | undefined {
    if (words.length === 0) return path;
    const [word, ...rest] = words;
    const steps = this.stepsAt(path, layers);
    const start = steps.find((step) => word.toUpperCase().startsWith(`${wordOf(step)}_`));
    const split =
      start !== undefined &&
      this.nearestByLevel(
        [...path, start],
        [word.slice(wordOf(start).length + 1), ...rest],
        layers,
      );
    if (split) return split;
    const similar = nearest(word, steps.map(wordOf));
    const step = steps.find((each) => wordOf(each) === similar);
    return step === undefined ? undefined : this.nearestByLevel([...path, step], rest, layers);
  }
}

/** A shell takes no `-`, `.` or space in a name, so an underscore stands for those. */
function wordOf(step: string | number): string {
  return String(step)
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '_');
}

/** Those that the word spells best: exactly, else in another letter case, else with underscores. */
function matchesIn(steps: Path, word: string): Path {
  const ways = [
    steps.filter((step) => String(step) === word),
    steps.filter((step) => String(step).toUpperCase() === word.toUpperCase()),
    steps.filter((step) => wordOf(step) === wordOf(word)),
  ];
  return ways.find((found) => found.length > 0) ?? [];
}

/** Finds the key of a name that leaves out a level. */
function nearestInData(name: string, { data }: Layers): Path | undefined {
  const paths = new Map(
    Array.from(valuesIn(data), ([path]) => [path.map(wordOf).join(LEVEL_SEPARATOR), path]),
  );
  const similar = nearest(name, [...paths.keys()]);
  return similar === undefined ? undefined : paths.get(similar);
}
