// Which keys the words in the name of a variable can mean.
import { valueAt } from '../../core/data/access';
import { formatPath, type Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { stepsIn } from '../merge';
import { groupsOf } from '../path-index';
import type { Checker } from '../schemas/checker';

type Step = Path[number];

/** A shell takes no `-`, `.` or space in a name, so an underscore stands for those. */
export function wordOf(step: Step): string {
  return String(step)
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '_');
}

/** From the best way to spell a step down: exactly, in another letter case, with underscores. */
const SPELLINGS: readonly ((step: Step) => string)[] = [
  String,
  (step) => String(step).toUpperCase(),
  wordOf,
];

/** The keys of one object, or the indexes of one list. */
class Steps {
  private readonly bySpelling: Map<string, Step[]>[];

  constructor(readonly all: Path) {
    this.bySpelling = SPELLINGS.map((spell) => groupsOf(all, spell));
  }

  /** Those that the word spells best. */
  matching(word: string): Path {
    const ways = SPELLINGS.map((spell, index) => this.bySpelling[index].get(spell(word)));
    return ways.find((found) => found !== undefined) ?? [];
  }
}

/** A word, and the path in whose value it names a step. */
export interface Question {
  readonly path: Path;
  readonly word: string;
}

/** The steps that some data has at each path, and those that a schema knows there. */
export class StepFinder {
  private readonly present = new Map<string, Steps>();
  private readonly known = new Map<ReadonlySet<string>, Steps>();

  constructor(
    private readonly data: Value,
    private readonly checker?: Checker,
  ) {}

  /** For each word, the steps that it can mean. Those of the data win over those of the schema. */
  matching(questions: readonly Question[]): Path[] {
    const answers = new Map(
      questions.map((each) => [each, this.presentAt(each.path).matching(each.word)]),
    );
    const open = questions.filter((each) => answers.get(each)?.length === 0);
    for (const [index, steps] of this.knownAt(open.map(({ path }) => path)).entries())
      answers.set(open[index], steps.matching(open[index].word));
    return [...answers.values()];
  }

  allAt(path: Path): Path {
    return [...new Set([...this.presentAt(path).all, ...this.knownAt([path])[0].all])];
  }

  private presentAt(path: Path): Steps {
    const name = formatPath(path);
    const steps = this.present.get(name) ?? new Steps(stepsIn(valueAt(this.data, path)));
    this.present.set(name, steps);
    return steps;
  }

  private knownAt(paths: readonly Path[]): Steps[] {
    const keySets = this.checker?.keysAt(paths, this.data);
    return paths.map((path, index) => {
      if (keySets === undefined || Array.isArray(valueAt(this.data, path))) return NO_STEPS;
      const steps = this.known.get(keySets[index]) ?? new Steps([...keySets[index]]);
      this.known.set(keySets[index], steps);
      return steps;
    });
  }
}

const NO_STEPS = new Steps([]);
