// Says why a variable was left out, with no key that only another variable's value has.
import { describeType, valuesIn, type TypeName } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import type { DataFault } from '../../core/diagnostics/yini-error';
import { Guesser } from '../../core/text/nearest';
import { either } from '../../schema/phrases';
import { CONFIG_CODES } from '../codes';
import type { Checker } from '../schemas/checker';
import type { SecretKeys } from '../schemas/secret-keys';
import { LEVEL_SEPARATOR, type Finding, type VariableNames } from './names';
import { StepFinder, wordOf } from './steps';

/** Without `choices`, the name leads to a setting, and one of the other two is the reason. */
export interface Refusal extends Finding {
  /** The variable that sets it already. */
  readonly twin?: string;
  /** The type of the value that it would replace, which its text cannot be read as. */
  readonly wanted?: TypeName;
}

const EXAMPLES: Partial<Record<TypeName, string>> = {
  number: '8080 or 0.5',
  boolean: 'true or false',
  list: '["a", "b"] or 1,2',
  object: '{"key": "value"}',
};

/** A message is cut short before it comes to the end of this many keys. */
const MOST_NAMED = 50;

export function isUnknown({ choices }: Refusal): boolean {
  return choices?.length === 0;
}

export class Refusals {
  private readonly guesser = new Guesser();
  private readonly finder: StepFinder;
  private knownPaths?: Map<string, Path>;

  constructor(
    private readonly names: VariableNames,
    private readonly secrets: SecretKeys,
    private readonly data: Value,
    checker?: Checker,
  ) {
    this.finder = new StepFinder(data, checker);
  }

  faultOf(refusal: Refusal): DataFault {
    const { variable, choices, twin, wanted } = refusal;
    if (isUnknown(refusal)) return this.unknown(variable);
    const code = CONFIG_CODES['ambiguous-variable'];
    if (choices !== undefined) {
      const named = choices.slice(0, MOST_NAMED);
      if (named.some((step) => this.secrets.areIn([...refusal.path, step])))
        return { code, variant: 'withheld' };
      return { code, details: { keys: either(named.map((step) => `\`${step}\``)) } };
    }
    const path = this.asNamedBy(refusal);
    if (wanted === undefined)
      return { code, variant: 'repeated', path, details: { other: twin as string } };
    const details = { wanted: describeType(wanted), example: EXAMPLES[wanted] ?? '' };
    return { code: CONFIG_CODES['wrong-type'], path, details };
  }

  /** From the first secret key on, the path is spelt as the variable's own name spells it. */
  private asNamedBy({ variable, path }: Refusal): Path {
    const words = this.names.wordsOf(variable);
    return path.map((step, index) =>
      typeof step === 'string' && this.secrets.areIn(path.slice(0, index + 1))
        ? words[index]
        : step,
    );
  }

  private unknown(variable: string): DataFault {
    const code = CONFIG_CODES['unknown-variable'];
    const words = this.names.wordsOf(variable);
    const path = this.nearestByLevel([], words) ?? this.nearestInData(words.join(LEVEL_SEPARATOR));
    if (path === undefined) return { code };
    const similar = this.names.nameOf(path);
    // The schema can make a list of another variable's text after the names have been followed.
    return similar === variable
      ? { code }
      : { code, variant: 'similar', path, details: { similar } };
  }

  /** Corrects each word, and splits one in which a single underscore stands for two. */
  private nearestByLevel(path: Path, words: readonly string[]): Path | undefined {
    if (words.length === 0) return path;
    if (this.guesser.isSpent) return undefined;
    const [word, ...rest] = words;
    const all = this.finder.allAt(path);
    const steps = all.filter((step) => !this.secrets.areIn([...path, step]));
    const open = new Set(steps.map(wordOf));
    const similar = this.guesser.nearest(word, all.map(wordOf), (each) => open.has(each));
    const start = steps.find((step) => word.toUpperCase().startsWith(`${wordOf(step)}_`));
    const split =
      start !== undefined &&
      this.nearestByLevel([...path, start], [word.slice(wordOf(start).length + 1), ...rest]);
    if (split) return split;
    const step = steps.find((each) => wordOf(each) === similar);
    return step === undefined ? undefined : this.nearestByLevel([...path, step], rest);
  }

  /** Finds the key of a name that leaves out a level. */
  private nearestInData(name: string): Path | undefined {
    if (this.guesser.isSpent) return undefined;
    this.knownPaths ??= new Map(
      Array.from(valuesIn(this.data), ([path]) => path)
        .filter((path) => !this.secrets.areIn(path))
        .map((path) => [path.map(wordOf).join(LEVEL_SEPARATOR), path]),
    );
    const similar = this.guesser.nearest(name, [...this.knownPaths.keys()]);
    return similar === undefined ? undefined : this.knownPaths.get(similar);
  }
}
