// What becomes of one mutant: in generation, in the readers and tools, and in the cases.
import { Random } from '../../src/conformance/sentences/random';
import { shrink } from '../../src/conformance/sentences/shrink';
import { unlessHanging } from '../../src/conformance/test-support/hangs';
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import { compileEdition, type CompiledEdition } from '../compile/compile';
import type { GrammarTexts } from '../compile/grammar-files';
import { inMemory } from '../compile/in-memory';
import { tryCases } from '../spec/outcomes';
import { loadSuites, suiteUnder } from '../spec/suites';
import { GrammarError } from '../tables/recognizer';
import type { Mutant } from './mutants';
import { breachesOfWriter, breachesOn, described, type Breach } from './promises';
import { Comparison, EFFECTS, Original, type Change } from './texts';

/** That the tools are tried on, for each mutant. */
const TEXT_COUNT = 48;

export interface Finding extends Breach {
  readonly text?: string;
}

export type Fate =
  /** Generation refuses it, in one edition at least. */
  | { readonly name: 'stopped'; readonly message: string }
  | { readonly name: 'caught'; readonly by: string }
  /** No case fails, and no text was found that reads otherwise. */
  | { readonly name: 'same' }
  | { readonly name: 'survived'; readonly edition: string; readonly witness: Change };

export interface Outcome {
  readonly fate: Fate;
  readonly findings: readonly Finding[];
}

/** Further readers, such as the ports. */
export type Rivals = (
  edition: CompiledEdition,
  texts: readonly string[],
  modes?: readonly Mode[],
) => Promise<Finding[]>;

export class Trials {
  private readonly suite = loadSuites(['yini'])[0];
  private readonly originals = new Map<string, Original>();
  /** They fail with no mutant, and so catch none. */
  private readonly failing = new Set(failuresIn(tryCases(this.suite)));

  constructor(
    private readonly texts: GrammarTexts,
    private readonly seed: number,
    private readonly rivals?: Rivals,
  ) {}

  async of(mutant: Mutant): Promise<Outcome> {
    const findings: Finding[] = [];
    const random = new Random(this.seed * 0x10000 + mutant.number);
    const compiled = (name: string): CompiledEdition =>
      unlessHanging(() => compileEdition(mutant.texts, name, inMemory));
    try {
      const original = this.originalOf(mutant.editions[0]);
      const edition = compiled(mutant.editions[0]);
      const comparison = unlessHanging(() => new Comparison(original, edition, random));
      const texts = comparison.texts(TEXT_COUNT);
      findings.push(
        ...findingsIn(edition, texts),
        ...((await this.rivals?.(edition, texts)) ?? []),
      );

      const editions: CompiledEdition[] = [];
      for (const name of mutant.editions) {
        editions.push(editions.length === 0 ? edition : compiled(name));
        const by = this.firstFailureUnder(editions[editions.length - 1]);
        if (by !== undefined) return { findings, fate: { name: 'caught', by } };
      }
      const comparisons = editions.map((each) =>
        each === edition
          ? comparison
          : new Comparison(this.originalOf(each.meanings.name), each, random),
      );
      return { findings, fate: fateOfUncaught(comparisons, mutant.editions) };
    } catch (error) {
      const fate = { name: 'stopped', message: (error as Error).message } as const;
      return { findings: [...findings, ...findingsInStop(error)], fate };
    }
  }

  private firstFailureUnder(edition: CompiledEdition): string | undefined {
    const tried = unlessHanging(() => tryCases(suiteUnder([edition], this.suite)));
    return failuresIn(tried).find((name) => !this.failing.has(name));
  }

  private originalOf(name: string): Original {
    const examples = (): string[] => this.suite.cases.map(({ input }) => `${Buffer.from(input)}`);
    const original =
      this.originals.get(name) ??
      new Original(compileEdition(this.texts, name, inMemory), examples());
    this.originals.set(name, original);
    return original;
  }
}

/** Each promise that the readers and tools break under an edition, once, with a shortest text. */
export function findingsIn(
  edition: CompiledEdition,
  texts: readonly string[],
  modes: readonly Mode[] = [],
): Finding[] {
  const watched = (check: () => Breach[]): Breach[] => {
    try {
      return unlessHanging(check);
    } catch (error) {
      return [{ promise: 'every tool comes to an end', detail: described(error) }];
    }
  };
  const found = new Map<string, Finding>();
  for (const breach of watched(() => breachesOfWriter(edition)))
    if (!found.has(breach.promise)) found.set(breach.promise, breach);
  for (const [seed, whole] of texts.entries()) {
    for (const { promise, detail } of watched(() =>
      breachesOn(whole, edition, seed, modes[seed]),
    )) {
      if (found.has(promise)) continue;
      const breachOn = (text: string): Breach | undefined =>
        watched(() => breachesOn(text, edition, seed, modes[seed])).find(
          (each) => each.promise === promise,
        );
      const text = shrink(whole, (shorter) => breachOn(shorter) !== undefined);
      found.set(promise, { promise, detail, ...breachOn(text), text });
    }
  }
  return [...found.values()];
}

function findingsInStop(error: unknown): Finding[] {
  if (!(error instanceof GrammarError))
    return [{ promise: 'nothing has an internal fault', detail: described(error) }];
  const { message, place } = error;
  const isNamed = place.rule !== undefined && message.includes(place.rule);
  return isNamed ? [] : [{ promise: 'a stop of generation names the rule', detail: message }];
}

function fateOfUncaught(comparisons: readonly Comparison[], editions: readonly string[]): Fate {
  for (const effect of EFFECTS) {
    const at = comparisons.findIndex(({ changes }) =>
      changes.some((each) => each.effect === effect),
    );
    if (at >= 0)
      return { name: 'survived', edition: editions[at], witness: comparisons[at].witness(effect) };
  }
  return { name: 'same' };
}

function failuresIn(tried: ReturnType<typeof tryCases>): string[] {
  return tried.flatMap(({ name, status }) => (status === 'passed' ? [] : name));
}
