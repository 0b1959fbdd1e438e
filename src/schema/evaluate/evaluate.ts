// Applies a compiled schema to data. docs/schemas.md says why no library does this for us.
import type { Path } from '../../core/data/path';
import { isScalar, type Value } from '../../core/data/value';
import type { Subschema } from '../compile/subschema';
import { APPLICATORS } from './applicators';
import { ASSERTIONS } from './assertions';
import { Evaluation, type DynamicScope, type Evaluator, type Outcome } from './evaluation';
import { Instance, type Violation } from './violation';

export interface EvaluateOptions {
  /** Whether the schema has `unevaluatedItems` or `unevaluatedProperties`. */
  readonly tracksEvaluated: boolean;
  readonly assertsFormats: boolean;
}

type Step = (evaluation: Evaluation) => void;

/** The stack was full. */
export class Overflow extends Error {
  constructor(
    override readonly cause: RangeError,
    /** The value that was being checked. */
    readonly path: Path,
    /** Whether references led round in a circle without going into the value. */
    readonly isEndless: boolean,
  ) {
    super(cause.message);
  }
}

/** Throws an `Overflow`. */
export function violationsOf(root: Subschema, data: Value, options: EvaluateOptions): Violation[] {
  const run = new Run(options);
  try {
    return [...run.evaluate(root, new Instance(data), new Map()).violations];
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const { underWay } = run;
    // The instance of a key has no path, and the object that has the key stands for it.
    const path = underWay.findLast(({ instance }) => instance.path.length > 0)?.instance.path;
    throw new Overflow(error, path ?? [], hasCircle(underWay));
  }
}

function hasCircle(underWay: readonly Evaluation[]): boolean {
  const latest = new Map<Subschema, Evaluation>();
  return underWay.some((evaluation) => {
    const earlier = latest.get(evaluation.subschema);
    latest.set(evaluation.subschema, evaluation);
    return earlier?.instance === evaluation.instance && earlier.scope === evaluation.scope;
  });
}

/** One check of some data. */
class Run implements Evaluator {
  readonly tracksEvaluated: boolean;
  /** From the outermost in. After an error they stay as they were. */
  readonly underWay: Evaluation[] = [];
  private readonly steps = new Map<Subschema, readonly Step[]>();
  /** Without these, forms that each refer back to their choice would double the time at each level. */
  private readonly known = new Map<Subschema, Map<Instance, [DynamicScope, Outcome]>>();

  constructor(private readonly options: EvaluateOptions) {
    this.tracksEvaluated = options.tracksEvaluated;
  }

  /** It recurses several times for each level of the data, so it keeps its frame small. */
  evaluate(subschema: Subschema, instance: Instance, outerScope: DynamicScope): Outcome {
    const steps = this.steps.get(subschema) ?? this.plan(subschema);
    const earlier = this.recall(subschema, instance, outerScope);
    if (earlier) return earlier;
    const evaluation = this.begin(subschema, instance, outerScope);
    for (let index = 0; index < steps.length; index++) steps[index](evaluation);
    return this.end(outerScope);
  }

  private recall(
    subschema: Subschema,
    instance: Instance,
    scope: DynamicScope,
  ): Outcome | undefined {
    const earlier = isScalar(instance.value) ? undefined : this.known.get(subschema)?.get(instance);
    return earlier?.[0] === scope ? earlier[1] : undefined;
  }

  private begin(subschema: Subschema, instance: Instance, outerScope: DynamicScope): Evaluation {
    const evaluation = new Evaluation(subschema, instance, enter(outerScope, subschema), this);
    this.underWay.push(evaluation);
    return evaluation;
  }

  private end(outerScope: DynamicScope): Evaluation {
    const evaluation = this.underWay.pop() as Evaluation;
    const { subschema, instance } = evaluation;
    if (!isScalar(instance.value))
      this.known.get(subschema)?.set(instance, [outerScope, evaluation]);
    return evaluation;
  }

  /** Picks the keywords of a subschema once, for all the values that it will meet. */
  private plan(subschema: Subschema): readonly Step[] {
    const steps: Step[] = [];
    if (subschema.value === false) steps.push((evaluation) => evaluation.report('false'));
    for (const [keyword, holds] of Object.entries(ASSERTIONS)) {
      if (!subschema.has(keyword) || (keyword === 'format' && !this.options.assertsFormats))
        continue;
      const demand = subschema.keywords[keyword];
      steps.push((evaluation) => {
        if (!holds(evaluation.instance.value, demand, subschema)) evaluation.report(keyword);
      });
    }
    for (const { keywords, apply } of APPLICATORS)
      if (keywords.some((keyword) => subschema.has(keyword))) steps.push(apply);
    this.steps.set(subschema, steps);
    for (const target of Object.values(subschema.targets))
      if (!this.known.has(target)) this.known.set(target, new Map());
    return steps;
  }
}

function enter(scope: DynamicScope, { resource: { dynamicAnchors } }: Subschema): DynamicScope {
  if (dynamicAnchors.size === 0) return scope;
  const addsNothing = [...dynamicAnchors.keys()].every((name) => scope.has(name));
  return addsNothing ? scope : new Map([...dynamicAnchors, ...scope]);
}
