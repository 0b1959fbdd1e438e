// What an applicator can do while one subschema is applied to one value.
import type { Subschema } from '../compile/subschema';
import type { Instance, Violation } from './violation';

export interface Outcome {
  /** Empty if the value fits. */
  readonly violations: ReadonlySet<Violation>;
  /** The keys or indexes that were looked at. Kept only if the schema has a keyword that asks. */
  readonly evaluated?: ReadonlySet<string | number>;
}

/** By name, the outermost `$dynamicAnchor` of the resources that the check has come through. */
export type DynamicScope = ReadonlyMap<string, Subschema>;

export interface Evaluator {
  readonly tracksEvaluated: boolean;
  evaluate(subschema: Subschema, instance: Instance, scope: DynamicScope): Outcome;
}

const NONE: ReadonlySet<Violation> = new Set();

export class Evaluation implements Outcome {
  readonly evaluated?: Set<string | number>;
  private found?: Set<Violation>;

  constructor(
    readonly subschema: Subschema,
    readonly instance: Instance,
    readonly scope: DynamicScope,
    private readonly evaluator: Evaluator,
  ) {
    if (evaluator.tracksEvaluated) this.evaluated = new Set();
  }

  get violations(): ReadonlySet<Violation> {
    return this.found ?? NONE;
  }

  report(keyword: string, details?: Partial<Violation>): void {
    const { instance, subschema } = this;
    (this.found ??= new Set()).add({ keyword, instance, subschema, ...details });
  }

  /** Applies a subschema without consequence. */
  attempt(subschema: Subschema, instance = this.instance): Outcome {
    return this.evaluator.evaluate(subschema, instance, this.scope);
  }

  /** The value itself must fit. */
  require(subschema: Subschema): void {
    const outcome = this.evaluator.evaluate(subschema, this.instance, this.scope);
    this.takeViolations(outcome);
    this.takeEvaluated(outcome);
  }

  /** A member or an item must fit. */
  requireAt(step: string | number, subschema: Subschema): void {
    this.takeViolations(this.evaluator.evaluate(subschema, this.instance.child(step), this.scope));
    this.evaluated?.add(step);
  }

  /**
   * Where a failed subschema fails this one too, its keys are taken all the same. The verdict
   * stays, and they are not reported a second time as unevaluated.
   */
  takeEvaluated({ evaluated }: Outcome): void {
    for (const step of evaluated ?? []) this.evaluated?.add(step);
  }

  private takeViolations({ violations }: Outcome): void {
    if (violations.size === 0) return;
    for (const violation of violations) (this.found ??= new Set()).add(violation);
  }
}

export function fits({ violations }: Outcome): boolean {
  return violations.size === 0;
}
