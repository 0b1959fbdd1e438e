// The inputs on which two readers differ.
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import { isSameTable, type Inputs } from './inputs';
import { byPlainness, oddnessOf, spaced, tokenNamesIn } from './plainness';
import type { Reading } from './probe';
import { readIn, type Side } from './readers';
import { shortestOf } from './shortest';

/** `gained` is accepted by the second reader alone, and `lost` by the first alone. */
export type Kind = 'gained' | 'lost' | 'value' | 'diagnostics' | 'wording';

export const KINDS: readonly Kind[] = ['gained', 'lost', 'value', 'diagnostics', 'wording'];

export interface Example {
  readonly text: string;
  /** The first mode in which the two differ most. */
  readonly mode: Mode;
  readonly before: Reading;
  readonly after: Reading;
}

export interface Examples {
  readonly kind: Kind;
  /** Short, and unlike each other. */
  readonly examples: readonly Example[];
  readonly hasMore: boolean;
}

export interface Difference extends Example {
  readonly kind: Kind;
}

/** One reader before and after a change, or two editions. */
export class Pair {
  /** Of all the inputs, the plainest first. */
  readonly differences: readonly Difference[];
  /** The others: they are refused on both sides, and differ only in the wake of the change. */
  readonly sideEffectCount: number;

  constructor(
    readonly name: string,
    private readonly sides: readonly [Side, Side],
    private readonly inputs: Inputs,
  ) {
    const all = [...inputs].flatMap(([text, { modes }]) => this.differenceOn(text, modes) ?? []);
    const isSideEffect = this.sideEffectsOf(all.filter(({ kind }) => !isAboutDiagnostics(kind)));
    this.differences = all.filter((each) => !isSideEffect(each)).sort(byPlainness);
    this.sideEffectCount = all.length - this.differences.length;
  }

  differenceOn(
    text: string,
    modes: Iterable<Mode> = this.sides[0].probes.keys(),
  ): Difference | undefined {
    const differences = [...modes].flatMap((mode) => {
      const [before, after] = this.sides.map((side) => readIn(side, text, mode));
      const kind = kindOf(before, after);
      return kind ? { kind, text, mode, before, after } : [];
    });
    return differences.sort(byGravity)[0];
  }

  /** Short texts that show one kind of difference, besides those that are known. */
  examplesOf(kind: Kind, wanted: number, known: readonly string[]): string[] {
    const texts = this.differences.flatMap((each) => (each.kind === kind ? each.text : []));
    if (texts.length === 0) return [];
    const { grammar } = this.sides[kind === 'lost' ? 0 : 1];
    const isLike = (text: string, other: string): boolean => this.isLike(text, other);
    return shortestOf(texts, {
      inputs: this.inputs,
      grammar,
      wanted,
      known: known.filter((text) => this.differenceOn(text)?.kind === kind),
      traitOf: (text) => traitOf(this.differenceOn(text) as Difference),
      isLike,
    }).map((text) => spaced(text, grammar, (wider) => isLike(text, wider)));
  }

  /** Whether another text shows what this one does, and is no odder. */
  private isLike(text: string, other: string): boolean {
    const model = this.differenceOn(text) as Difference;
    const found = this.differenceOn(other, [model.mode]) && this.differenceOn(other);
    return !!found && traitOf(found) === traitOf(model) && oddnessOf(found) <= oddnessOf(model);
  }

  /** A new word or rule also changes what is said about many a text that stays wrong. */
  private sideEffectsOf(main: readonly Difference[]): (difference: Difference) => boolean {
    const [one, other] = this.sides.map(({ grammar }) => grammar);
    const isParserSame = isSameTable(one.tables.parser, other.tables.parser);
    return ({ text, before, after }) =>
      main.length > 0 &&
      [before, after].every(({ verdict }) => verdict === 'refused') &&
      (!isParserSame || `${tokenNamesIn(text, one)}` !== `${tokenNamesIn(text, other)}`);
  }
}

export function isAboutDiagnostics(kind: Kind): boolean {
  return kind === 'diagnostics' || kind === 'wording';
}

export function byGravity(a: { kind: Kind }, b: { kind: Kind }): number {
  return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);
}

/** The index of each side's diagnostic that is at stake: its first error, or the first to differ. */
export function atStakeIn(kind: Kind, { before, after }: Example): number[] {
  if (!isAboutDiagnostics(kind))
    return [before, after].map(({ diagnostics }) =>
      diagnostics.findIndex((line) => line.includes(' error ')),
    );
  const at = firstDifferenceIn(before, after);
  return [at, at];
}

function kindOf(one: Reading, other: Reading): Kind | undefined {
  if ((one.verdict === 'accepted') !== (other.verdict === 'accepted'))
    return other.verdict === 'accepted' ? 'gained' : 'lost';
  if (one.json !== other.json) return 'value';
  if (one.diagnostics.join() !== other.diagnostics.join()) return 'diagnostics';
  return one.wording.join() === other.wording.join() ? undefined : 'wording';
}

/** The kind, the mode, and the codes that are at stake. */
function traitOf(difference: Difference): string {
  const { kind, mode, before, after } = difference;
  const at = atStakeIn(kind, difference);
  const lines = [before.diagnostics[at[0]], after.diagnostics[at[1]]];
  return `${kind} ${mode} ${lines.map((line) => line?.split(' ').at(-1))}`;
}

function firstDifferenceIn(one: Reading, other: Reading): number {
  const at = one.diagnostics.findIndex(
    (line, index) =>
      line !== other.diagnostics[index] || one.wording[index] !== other.wording[index],
  );
  return at < 0 ? one.diagnostics.length : at;
}
