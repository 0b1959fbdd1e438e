// Examples for several readers of one format, each given once for all the readers that it holds for.
import { outcomesOf } from './describe';
import { isAboutDiagnostics, KINDS } from './impact';
import type { Difference, Examples, Kind, Pair } from './impact';
import { byPlainness } from './plainness';

/** Of each kind of difference. */
export const MOST_SHOWN = 5;

export interface Group {
  /** Of the readers. */
  readonly names: readonly string[];
  readonly differences: readonly Examples[];
}

interface Shared {
  readonly names: string[];
  readonly difference: Difference;
}

/** The group of the most readers is first, and has the longest lists. */
export function groupsOf(pairs: readonly Pair[], mostShown: number, kinds = KINDS): Group[] {
  const shared = kinds
    .flatMap((kind) => sharedBy(pairs, kind, shareOf(kind, mostShown) + 1))
    .sort((a, b) => b.names.length - a.names.length);
  const groups = new Map(shared.map(({ names }) => [`${names}`, names]));
  return [...groups].map(([key, names], index) => {
    const own = shared.flatMap((each) => (`${each.names}` === key ? each.difference : []));
    const differences = kinds.flatMap((kind): Examples | [] => {
      const found = own.filter((each) => each.kind === kind);
      const most = shareOf(kind, index === 0 ? mostShown : mostShown / 2);
      const examples = found.slice(0, most).sort(byPlainness);
      return found.length === 0 ? [] : { kind, examples, hasMore: found.length > most };
    });
    return { names, differences };
  });
}

/** Changes of diagnostics are many, and matter less. */
function shareOf(kind: Kind, mostShown: number): number {
  return Math.max(1, Math.floor(isAboutDiagnostics(kind) ? mostShown / 2 : mostShown));
}

/** Every reader is asked about every example, whichever reader it was found for. */
function sharedBy(pairs: readonly Pair[], kind: Kind, wanted: number): Shared[] {
  const texts: string[] = [];
  for (const pair of pairs) texts.push(...pair.examplesOf(kind, wanted, texts));
  const shared = new Map<string, Shared>();
  for (const text of new Set(texts)) {
    for (const pair of pairs) {
      const difference = pair.differenceOn(text);
      if (difference?.kind !== kind) continue;
      const key = JSON.stringify([text, difference.mode, outcomesOf(kind, difference, true)]);
      if (!shared.has(key)) shared.set(key, { names: [], difference });
      shared.get(key)?.names.push(pair.name);
    }
  }
  return [...shared.values()];
}
