// The first lines of the report.
import { YINI_FORMAT } from '../../src/formats/registry';
import { counted, listed } from './describe';
import type { Edit } from './edit';
import type { Following } from './followers';
import { KINDS, type Kind } from './impact';
import { editionOf, type Tried } from './outcomes';
import type { Findings } from './trials';

const EFFECTS: Readonly<Record<Kind, string>> = {
  gained: 'accepted now',
  lost: 'refused now',
  value: 'with another value',
  diagnostics: 'with other diagnostics',
  wording: 'with other wording',
};

export interface Facts {
  /** What "before" is. */
  readonly baseline: string;
  readonly edit: Edit;
  readonly isGenerated: boolean;
  readonly isAccepting: boolean;
  readonly results: readonly Tried[];
  readonly findings: readonly Findings[];
  readonly following: Following;
  /** The readers that have faults. */
  readonly faulty: readonly string[];
}

export function summaryOf(facts: Facts): string[] {
  const { following, faulty } = facts;
  const rows = {
    Released: aboutReleased(facts),
    Inputs: aboutInputs(facts),
    Cases: [aboutCases(facts)],
    Tools: following.tools,
    Ports: following.ports,
    Faults: [faulty.length === 0 ? 'none.' : `in ${listed(faulty)}. See below.`],
    Scope: aboutScope(facts),
  };
  return [
    'Summary',
    ...Object.entries(rows).flatMap(([label, lines]) =>
      lines.map((line, index) => `  ${(index === 0 ? `${label}:` : '').padEnd(9)} ${line}`),
    ),
  ];
}

/** Other words for the same fault change no edition. */
function aboutReleased({ edit, findings, results, isGenerated }: Facts): string[] {
  const readers = findings.find(({ format }) => format === YINI_FORMAT.name)?.readers ?? [];
  const failing = results.flatMap(({ format, status, tested }) =>
    format === YINI_FORMAT.name && status === 'failed' ? editionOf(tested) : [],
  );
  const released = readers.filter(({ name }) => !name.endsWith('-draft'));
  const names = released
    .filter(
      ({ name, changed }) =>
        failing.includes(name) || changed.some(({ kind }) => kind !== 'wording'),
    )
    .map(({ name }) => name);
  if (names.length > 0)
    return [
      `THIS CHANGES ${names.length === 1 ? 'A RELEASED EDITION' : 'RELEASED EDITIONS'}: ${listed(names)}.`,
      'A proposal belongs in a draft: see docs/changing-the-grammar.md.',
    ];
  if (!isGenerated && edit.sharedFiles.length > 0)
    return [
      `not all were tried, and they too are made from ${listed(edit.sharedFiles)}.`,
      'Run make spec without ONLY to see whether they change.',
    ];
  return released.length > 0 ? ['no released edition of YINI was found to change.'] : [];
}

function aboutInputs({ findings }: Facts): string[] {
  const readers = findings.flatMap((each) => each.readers);
  const sum = (field: 'count' | 'sideEffectCount'): number =>
    readers.reduce((total, reader) => total + reader[field], 0);
  const changed = readers.flatMap((reader) => reader.changed);
  const effects = KINDS.flatMap((kind) => {
    const { length } = changed.filter((each) => each.kind === kind);
    return length === 0 ? [] : `${counted(length)} ${EFFECTS[kind]}`;
  });
  const reached = readers.flatMap((each) => (each.changed.length > 0 ? each.name : []));
  const idle = readers.flatMap((each) =>
    each.isCompared && each.isEdited && each.changed.length === 0 ? each.name : [],
  );
  const lone = readers.flatMap((each) => (each.isEdited && !each.isCompared ? each.name : []));
  const sideEffects = sum('sideEffectCount');
  return [
    effects.length === 0
      ? `none of ${counted(sum('count'))} was found to differ.`
      : `${listed(effects)}, of ${counted(sum('count'))} tried, in ${listed(reached)}.`,
    ...(sideEffects > 0
      ? [`${counted(sideEffects)} more are still refused, but in other words, and are not listed.`]
      : []),
    ...(idle.length > 0
      ? [`The grammar of ${listed(idle)} is edited, but no input shows a difference.`]
      : []),
    ...(lone.length > 0
      ? [`There is no "before" for ${listed(lone)}. EDITIONS="one other" compares two editions.`]
      : []),
  ];
}

function aboutCases({ results, isAccepting, isGenerated, findings }: Facts): string {
  const { length } = results.filter(({ status }) => status === 'failed');
  const only = isGenerated ? '' : ` ONLY=${findings[0].readers.map(({ name }) => name)}`;
  const advice = isAccepting
    ? 'Their expectations are rewritten: review them with git diff.'
    : `If that is meant, run make spec-accept${only}.`;
  const count = `${counted(length)} of ${counted(results.length)} changed.`;
  return length === 0 ? count : `${count} ${advice}`;
}

function aboutScope({ baseline, edit, isGenerated }: Facts): string[] {
  if (!isGenerated)
    return [baseline, 'Nothing was generated. Run make spec without ONLY before you commit.'];
  return edit.isOfYiniAlone
    ? [baseline, 'The edit touches YINI alone, so the other formats only ran their cases.']
    : [baseline];
}
