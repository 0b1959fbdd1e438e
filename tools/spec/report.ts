// Gathers what follows from a change, and prints it.
import { YINI_FORMAT } from '../../src/formats/registry';
import type { CompiledEdition } from '../compile/compile';
import { accept } from './accept';
import type { Baseline } from './baseline';
import { counted, cut, describeCases, describeGroup, listed } from './describe';
import type { Edit } from './edit';
import { followingOf, type Following } from './followers';
import { changesIn, tryCases, type Tried } from './outcomes';
import { loadSuites, suiteUnder } from './suites';
import { summaryOf } from './summary';
import { describeTools } from './tools';
import { SHOW, trySuites, trySuitesAside, type Findings } from './trials';

const MOST_GAPS = 6;

export interface Change {
  /** All the editions of YINI after generation, and otherwise those to try. */
  readonly editions: readonly CompiledEdition[];
  readonly isGenerated: boolean;
  readonly baseline: Baseline;
  readonly edit: Edit;
  readonly isAccepting: boolean;
}

/** Says whether all is well. */
export async function reportChange(change: Change): Promise<boolean> {
  const { editions, isGenerated, baseline, edit, isAccepting } = change;
  const suites = loadSuites(isGenerated ? undefined : [YINI_FORMAT.name]);
  const [yini, ...others] = suites;
  // YINI's editions are about half of the work.
  const aside = isGenerated && !edit.isOfYiniAlone ? trySuitesAside(others, baseline) : [];
  const results = (isGenerated ? suites : [suiteUnder(editions, yini)]).flatMap(tryCases);
  const [own] = trySuites([isGenerated ? yini : { ...yini, editions }], baseline.probeOf);
  const following = await followingOf(editions, own, isGenerated);
  const findings = [own, ...(await aside)];

  const changed = changesIn(results);
  const faults = faultsOf(findings, following, results);
  const faulty = [...faults.values()].flat();
  const facts = { ...change, baseline: baseline.description, results, findings, following, faulty };
  const parts = [
    summaryOf(facts),
    ...findings.flatMap(({ groups }) =>
      groups.map(({ names, differences }) => describeGroup(names, differences)),
    ),
    describeCases(changed, SHOW),
    toolsOnExample(own, editions),
    ...[...faults].map(([text, names]) => [`Faults in ${listed(names)}`, text]),
    ...findings.map(describeGaps),
  ];
  console.log(parts.flatMap((lines) => lines.join('\n') || []).join('\n\n'));
  if (isAccepting) results.filter(({ status }) => status === 'failed').forEach(accept);
  return faulty.length === 0 && (isAccepting || changed.length === 0);
}

/** By the text that describes them: the readers that have these faults. */
function faultsOf(
  findings: readonly Findings[],
  following: Following,
  results: readonly Tried[],
): Map<string, string[]> {
  const byText = new Map<string, string[]>();
  for (const { name, faults } of findings.flatMap(({ readers }) => readers)) {
    const text = [...faults, ...(following.faults.get(name) ?? [])].join('\n');
    if (text !== '') byText.set(text, [...(byText.get(text) ?? []), name]);
  }
  const crashed = results.filter(({ data }) => data === undefined);
  if (crashed.length > 0) {
    const [{ name, actual }] = crashed;
    byText.set(`  ${cut(name)}\n    ${cut(actual.diagnostics[0])}`, [
      `${counted(crashed.length)} of the cases`,
    ]);
  }
  return byText;
}

/** On the first example that is accepted after the change. */
function toolsOnExample({ groups }: Findings, editions: readonly CompiledEdition[]): string[] {
  for (const { names, differences } of groups) {
    const example = differences
      .flatMap(({ examples }) => examples)
      .find(({ after }) => after.verdict === 'accepted');
    const edition = editions.find(({ meanings }) => meanings.name === names[0]);
    if (example && edition) return describeTools(example, edition);
  }
  return [];
}

function describeGaps({ format, gaps }: Findings): string[] {
  if (gaps.length === 0) return [];
  const most = SHOW ?? MOST_GAPS;
  const rest = gaps.length > most ? [`and ${counted(gaps.length - most)} more`] : [];
  const lines = [...gaps.slice(0, most), ...rest].map((gap) => `  ${gap}`);
  return [`Not reached by any case of ${format}`, ...lines];
}
