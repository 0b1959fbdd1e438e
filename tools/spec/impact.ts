// The inputs on which two readers differ.
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import { printable } from '../../src/core/text/printable';
import type { Inputs } from './inputs';
import type { Reading } from './probe';
import { readIn, type Side } from './readers';
import { byLength, shortestOf } from './shortest';

/** `gained` is accepted by the second reader alone, and `lost` by the first alone. */
export type Kind = 'gained' | 'lost' | 'value' | 'diagnostics' | 'wording';

export const KINDS: readonly Kind[] = ['gained', 'lost', 'value', 'diagnostics', 'wording'];

export interface Example {
  readonly text: string;
  /** The first mode in which the two differ. */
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

export interface Comparison {
  readonly sides: readonly [Side, Side];
  readonly inputs: Inputs;
  /** The kinds of difference to show. */
  readonly titles: Partial<Record<Kind, string>>;
  /** Of each kind, and half as many for diagnostics and wording. */
  readonly mostShown: number;
}

interface Difference {
  readonly text: string;
  readonly kind: Kind;
  /** The first mode in which they differ. */
  readonly mode: Mode;
  readonly readings: readonly Reading[];
}

/** The shortest inputs of each kind of difference that is found. */
export function differencesOf(
  sides: readonly [Side, Side],
  inputs: Inputs,
  mostShown: number,
  kinds = KINDS,
): Examples[] {
  const differing = [...inputs].flatMap(
    ([text, { modes }]) => differenceOf(text, sides, modes) ?? [],
  );
  const traitOf = (text: string): string | undefined => traitIn(differenceOf(text, sides));
  const isLike = (text: string, shorter: string): boolean => {
    const { mode } = differenceOf(text, sides) as Difference;
    return differenceIn(mode, shorter, sides) !== undefined && traitOf(shorter) === traitOf(text);
  };

  return kinds.flatMap((kind) => {
    const texts = differing.filter((each) => each.kind === kind).map(({ text }) => text);
    if (texts.length === 0) return [];
    // Changes of diagnostics are many, and mostly follow from the others.
    const most = isAboutDiagnostics(kind) ? mostShown / 2 : mostShown;
    const search = { inputs, grammar: sides[1].grammar, wanted: most + 1, traitOf, isLike };
    const found = shortestOf(texts, search);
    const examples = found
      .slice(0, most)
      .sort(byLength)
      .map((text) => {
        const { mode, readings } = differenceOf(text, sides) as Difference;
        return { text, mode, before: readings[0], after: readings[1] };
      });
    return { kind, examples, hasMore: found.length > most };
  });
}

export function describeDifferences({ sides, inputs, titles, mostShown }: Comparison): string[] {
  return differencesOf(sides, inputs, mostShown, Object.keys(titles) as Kind[]).flatMap(
    ({ kind, examples, hasMore }) => {
      const lines = examples.flatMap(({ text }) => describe(text, sides));
      if (hasMore) lines.push('and more');
      return [`  ${titles[kind]}:`, ...lines.map((line) => `    ${line}`)];
    },
  );
}

function differenceOf(
  text: string,
  sides: readonly Side[],
  modes: Iterable<Mode> = sides[0].probes.keys(),
): Difference | undefined {
  for (const mode of modes) {
    const difference = differenceIn(mode, text, sides);
    if (difference) return difference;
  }
  return undefined;
}

function differenceIn(mode: Mode, text: string, sides: readonly Side[]): Difference | undefined {
  const readings = sides.map((side) => readIn(side, text, mode));
  const kind = kindOf(readings);
  return kind && { text, kind, mode, readings };
}

function kindOf([one, other]: readonly Reading[]): Kind | undefined {
  if ((one.verdict === 'accepted') !== (other.verdict === 'accepted'))
    return other.verdict === 'accepted' ? 'gained' : 'lost';
  if (one.json !== other.json) return 'value';
  if (one.diagnostics.join() !== other.diagnostics.join()) return 'diagnostics';
  return one.wording.join() === other.wording.join() ? undefined : 'wording';
}

/** The kind, and the codes that are at stake: of a refusal, or of the first diagnostic to differ. */
function traitIn(difference: Difference | undefined): string | undefined {
  if (difference === undefined) return undefined;
  const { kind, mode, readings } = difference;
  const at = firstDifferenceIn(readings);
  const lines = readings.map(({ diagnostics }) =>
    isAboutDiagnostics(kind)
      ? diagnostics[at]
      : diagnostics.find((line) => line.includes(' error ')),
  );
  return `${kind} ${mode} ${lines.map((line) => line?.split(' ').at(-1))}`;
}

function isAboutDiagnostics(kind: string): boolean {
  return kind === 'diagnostics' || kind === 'wording';
}

function firstDifferenceIn([one, other]: readonly Reading[]): number {
  const at = one.diagnostics.findIndex(
    (line, index) =>
      line !== other.diagnostics[index] || one.wording[index] !== other.wording[index],
  );
  return at < 0 ? one.diagnostics.length : at;
}

function describe(text: string, sides: readonly Side[]): string[] {
  const { kind, mode, readings } = differenceOf(text, sides) as Difference;
  const width = Math.max(...sides.map(({ name }) => name.length)) + 1;
  const at = firstDifferenceIn(readings);
  const outcomes = readings.map((reading, index) => {
    const { diagnostics, wording } = reading;
    const outcome = kind === 'wording' ? `${diagnostics[at]}: ${wording[at]}` : outcomeIn(reading);
    return printable(`  ${`${sides[index].name}:`.padEnd(width)} ${outcome}`);
  });
  return [shown(text, mode), ...outcomes];
}

export function shown(text: string, mode: Mode): string {
  return printable(JSON.stringify(text)) + (mode === 'lenient' ? '' : ` in ${mode} mode`);
}

export function outcomeIn({ verdict, json, diagnostics, wording }: Reading): string {
  if (verdict === 'internal fault') return `${verdict}: ${wording}`;
  return [verdict, json, ...diagnostics].filter(Boolean).join(', ');
}
