// Changed cases and examples as lines of the report. Nothing here needs Node.
import { hasError, type Outcome } from '../../src/conformance/case';
import { respellJson } from '../../src/conformance/exact-json';
import type { Mode } from '../../src/core/diagnostics/diagnostic';
import { splitLines } from '../../src/core/text/lines';
import { printable } from '../../src/core/text/printable';
import { atStakeIn, isAboutDiagnostics, type Example, type Examples, type Kind } from './impact';
import type { ChangedCase } from './outcomes';
import type { Reading } from './probe';

const LONGEST = { input: 60, line: 104 };
/** What is kept before the place where two long outcomes part. */
const CONTEXT = 30;
const CASES = { inFull: 3, named: 10, lines: 4 };

export const TITLES: Readonly<Record<Kind, string>> = {
  gained: 'Accepted now, refused before',
  lost: 'Refused now, accepted before',
  value: 'Another value',
  diagnostics: 'Other diagnostics',
  wording: 'Other wording',
};

export interface Changes {
  readonly edition: string;
  readonly cases: readonly ChangedCase[];
  /** One entry for each kind of difference that was found. */
  readonly differences: readonly Examples[];
}

/** The part of the report that `make spec` prints for one edition. */
export function describeImpact({ edition, cases, differences }: Changes): string[] {
  const parts = [describeGroup([edition], differences), describeCases(cases)];
  return parts.filter((lines) => lines.length > 0).flatMap((lines) => ['', ...lines]);
}

export function describeGroup(names: readonly string[], all: readonly Examples[]): string[] {
  return all.length === 0 ? [] : [`Impact on ${listed(names)}`, ...describeDifferences(all)];
}

export function describeDifferences(
  differences: readonly Examples[],
  titles = TITLES,
  sides: readonly string[] = ['before', 'after'],
): string[] {
  return differences.flatMap(({ kind, examples, hasMore }) => [
    `  ${titles[kind]}:`,
    ...examples.flatMap((example) => [
      `    ${shown(example.text, example.mode)}`,
      ...sideBySide(outcomesOf(kind, example), sides).map((line) => `      ${line}`),
    ]),
    ...(hasMore ? ['    and more'] : []),
  ]);
}

/** Before and after. Each ends at the diagnostic that is at stake, and the second has its words. */
export function outcomesOf(kind: Kind, example: Example, isBrief = false): string[] {
  return atStakeIn(kind, example).map((at, index) => {
    const reading = index === 0 ? example.before : example.after;
    const { verdict, json, diagnostics, wording } = reading;
    // The warnings of a text that is now refused are beside the point, and differ by edition.
    if (kind === 'lost' && index === 0) return `${verdict}, ${json}`;
    if (verdict === 'internal fault' || at < 0) return outcomeIn(reading);
    if (kind === 'wording') return `${diagnostics[at]}: ${wording[at]}`;
    const own = diagnostics.slice(isAboutDiagnostics(kind) ? 0 : at, at + 1);
    const outcome = [verdict, json, ...own].filter(Boolean).join(', ');
    if (isBrief) return outcome;
    const words = index === 1 && at < wording.length ? `: ${wording[at].split(' (help: ')[0]}` : '';
    const rest = diagnostics.length - at - 1;
    return outcome + words + (rest > 0 ? ` (and ${rest} more)` : '');
  });
}

export function outcomeIn({ verdict, json, diagnostics, wording }: Reading): string {
  if (verdict === 'internal fault') return `${verdict}: ${wording}`;
  return [verdict, json, ...diagnostics].filter(Boolean).join(', ');
}

/** The shortest case of each of the commonest changes in full, and some others by name. */
export function describeCases(cases: readonly ChangedCase[], inFull = CASES.inFull): string[] {
  if (cases.length === 0) return [];
  const alike = new Map<string, ChangedCase[]>();
  for (const each of cases.toSorted((a, b) => a.text.length - b.text.length))
    alike.set(traitOf(each), [...(alike.get(traitOf(each)) ?? []), each]);
  const kinds = [...alike.values()].sort(
    (a, b) => turns(b[0]) - turns(a[0]) || b.length - a.length,
  );
  const ordered = [...kinds.map(([first]) => first), ...kinds.flatMap((own) => own.slice(1))];
  const named = ordered.slice(inFull, Math.max(inFull, CASES.named));
  const rest = ordered.length - inFull - named.length;
  return [
    'Changed cases',
    ...ordered.slice(0, inFull).flatMap(describeCase),
    ...named.map((each) => `  ${pathOf(each)}`),
    ...(rest > 0 ? [`  and ${counted(rest)} more`] : []),
  ];
}

/** 1 if the verdict changes. */
function turns({ before, after }: ChangedCase): number {
  return Number(hasError(before) !== hasError(after));
}

function traitOf({ before, after }: ChangedCase): string {
  const news = after.diagnostics.find((line) => !before.diagnostics.includes(line));
  return `${hasError(before)} ${hasError(after)} ${news?.split(' ')[2]}`;
}

function describeCase(changed: ChangedCase): string[] {
  const { text, before, after } = changed;
  const lines = splitLines(text.trimEnd());
  const at = Math.min(changedLineOf(changed), lines.length);
  const start = Math.max(0, Math.min(at - 2, lines.length - CASES.lines));
  const input = lines.slice(start, start + CASES.lines);
  if (start + CASES.lines < lines.length) input.push('…');
  if (start > 0) input.unshift(`… up to line ${start}`);
  const outcomes = [before, after].map((outcome) => describeOutcome(outcome, changed));
  return [
    `  ${pathOf(changed)}`,
    ...input.map((line) => `    | ${cut(line)}`),
    ...sideBySide(outcomes, ['before', 'after']).map((line) => `    ${line}`),
  ];
}

/** Of the first diagnostic that only one side has. */
function changedLineOf({ before, after }: ChangedCase): number {
  const isOwn = (line: string): boolean =>
    before.diagnostics.includes(line) !== after.diagnostics.includes(line);
  return Number.parseInt([...after.diagnostics, ...before.diagnostics].find(isOwn) ?? '1');
}

/** The data comes last, since it may be long. */
function describeOutcome(outcome: Outcome, { before, after }: ChangedCase): string {
  const isRefused = hasError(outcome);
  const showsData = !isRefused || (hasError(before) && hasError(after) && !!before.json);
  const data = showsData ? [respellJson(outcome.json ?? '') ?? outcome.json] : [];
  return [isRefused ? 'refused' : 'accepted', ...outcome.diagnostics, ...data].join(', ');
}

function pathOf({ format, name }: ChangedCase): string {
  return printable(`spec-tests/${format}/${name}`);
}

/** Two outcomes, cut so that the place where they part stays in view. */
function sideBySide(outcomes: readonly string[], sides: readonly string[]): string[] {
  const [one, other] = outcomes.map((outcome) => [...outcome]);
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  const skipped = same > LONGEST.line - CONTEXT ? same - CONTEXT : 0;
  const width = Math.max(...sides.map(({ length }) => length)) + 1;
  return [one, other].map((characters, index) => {
    const outcome = (skipped > 0 ? '…' : '') + characters.slice(skipped).join('');
    return `${`${sides[index]}:`.padEnd(width)} ${cut(outcome)}`;
  });
}

export function shown(text: string, mode: Mode = 'lenient'): string {
  const characters = [...text];
  const start = printable(JSON.stringify(characters.slice(0, LONGEST.input).join('')));
  const rest =
    characters.length > LONGEST.input ? `… (${counted(characters.length)} characters)` : '';
  return start + rest + (mode === 'lenient' ? '' : ` in ${mode} mode`);
}

export function cut(line: string): string {
  const characters = [...printable(line)];
  const isLong = characters.length > LONGEST.line;
  return characters.slice(0, LONGEST.line).join('') + (isLong ? '…' : '');
}

export function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

export function counted(count: number): string {
  return count.toLocaleString('en');
}
