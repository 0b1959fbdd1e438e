// Data has one place for a name, so an entry of a section that stands twice moves up to the first.
// In some dialects that takes it past a line which it had to follow.
import type { Path } from '../../core/data/path';
import type { Fault } from '../../core/diagnostics/fault';
import { CONVERT_CODES } from '../../core/diagnostics/yini-error';
import type { Entry, Statement } from './read/statement';

/** Two entries of one topic must keep their order, if one of them is a barrier. */
export interface OrderRule {
  /** Undefined for an entry that the rule is not about. */
  topicOf(path: Path): string | undefined;
  /** With none, every entry of a topic is one. */
  isBarrier?(entry: Entry): boolean;
}

/** For each step of an entry's path, where that name stands among those beside it. */
type Rank = readonly number[];

interface Ranked {
  readonly entry: Entry;
  readonly rank: Rank;
}

/** Of the entries of a topic so far, those that the data has last. */
interface Latest {
  entry?: Ranked;
  barrier?: Ranked;
}

/** A fault for each entry that the data puts before one that it must follow. */
export function* lostOrders(
  statements: readonly Statement[],
  rules: readonly OrderRule[],
): Iterable<Fault> {
  const judges = rules.map(judgeOf);
  for (const ranked of rankedEntries(statements)) {
    const passed = judges.map((judge) => judge(ranked)).find((entry) => entry !== undefined);
    if (passed === undefined) continue;
    yield {
      code: CONVERT_CODES['lossy-input'],
      variant: 'order',
      span: ranked.entry.whole,
      related: { span: passed.whole, message: 'it will stand before the entry' },
    };
  }
}

/** Takes the entries in the order of the text, and gives the one that each wrongly passes. */
function judgeOf({ topicOf, isBarrier }: OrderRule): (ranked: Ranked) => Entry | undefined {
  const topics = new Map<string, Latest>();
  return (ranked) => {
    const topic = topicOf(ranked.entry.path);
    if (topic === undefined) return undefined;
    const latest = topics.get(topic) ?? {};
    topics.set(topic, latest);
    const bars = isBarrier?.(ranked.entry) ?? true;
    const rival = bars ? latest.entry : latest.barrier;
    if (!isBefore(ranked, latest.entry)) latest.entry = ranked;
    if (bars && !isBefore(ranked, latest.barrier)) latest.barrier = ranked;
    return isBefore(ranked, rival) ? rival?.entry : undefined;
  };
}

function* rankedEntries(statements: readonly Statement[]): Iterable<Ranked> {
  const places = new Map<string, number>();
  for (const [index, statement] of statements.entries()) {
    const { kind, path } = statement;
    const rank = path.map((_, depth) => {
      // The keys of a section are written before its subsections.
      const isKey = kind === 'entry' && depth === path.length - 1;
      const name = JSON.stringify([isKey, ...path.slice(0, depth + 1)]);
      if (!places.has(name)) places.set(name, isKey ? index - statements.length : index);
      return places.get(name) as number;
    });
    if (kind === 'entry') yield { entry: statement, rank };
  }
}

function isBefore({ rank }: Ranked, other: Ranked | undefined): boolean {
  if (other === undefined) return false;
  const depth = rank.findIndex((place, at) => place !== other.rank[at]);
  return depth >= 0 && rank[depth] < other.rank[depth];
}
