// The cases and the inputs that a proposal changes, each with its outcome before and after.
import { diffWordsWithSpace } from 'diff';
import { hasError, type Outcome } from '../../../src/conformance/case';
import { respellJson } from '../../../src/conformance/exact-json';
import type { Mode } from '../../../src/core/diagnostics/diagnostic';
import { printable } from '../../../src/core/text/printable';
import { element } from '../../../src/playground/parts/dom';
import { TITLES } from '../../spec/describe';
import type { Example, Kind } from '../../spec/impact';
import type { Reading } from '../../spec/probe';
import type { LabImpact } from '../worker/jobs';

/** Makes a text the sample. */
export type TryInput = (text: string, mode: Mode) => void;

type Side = Pick<Reading, 'verdict' | 'json' | 'diagnostics'>;

const MOST_CASES = 200;
const MOST_LINES = 8;
const LONGEST_LINE = 120;
const MOST_DIAGNOSTICS = 4;
const LONGEST_DATA = 300;
/** What is kept of long data before the place where the two sides part. */
const CONTEXT = 40;

export function inputList({ inputs }: LabImpact, tryInput: TryInput): HTMLElement[] {
  if (inputs === undefined) return [element('p', 'hint', 'Searching for inputs…')];
  const { differences, inputCount } = inputs;
  const tried = `${inputCount.toLocaleString('en')} generated inputs`;
  if (differences.length === 0) return [element('p', 'hint', `None of ${tried} reads otherwise.`)];
  return [
    ...differences.map(({ kind, examples, hasMore }) =>
      element(
        'section',
        `changes ${kind}`,
        element('h2', '', TITLES[kind], element('span', '', hasMore ? 'and more like these' : '')),
        ...examples.map((example) => inputRow(example, kind, tryInput)),
      ),
    ),
    element('p', 'remark', `Found among ${tried}. This is a search, not a proof.`),
  ];
}

export function caseList({ cases, caseCount }: LabImpact, tryInput: TryInput): HTMLElement[] {
  if (cases.length === 0)
    return [element('p', 'hint', `None of this edition's ${caseCount} cases changes.`)];
  const title = `${cases.length} of this edition's ${caseCount} cases changed`;
  const rows = cases.slice(0, MOST_CASES).map((each) => caseRow(each, tryInput));
  const rest = cases.length - rows.length;
  return [
    element('section', 'changes', element('h2', '', title), ...rows),
    ...(rest > 0 ? [element('p', 'remark', `${rest} more are not listed.`)] : []),
  ];
}

function inputRow({ text, mode, before, after }: Example, kind: Kind, tryInput: TryInput): Node {
  const worded = (reading: Reading): Side => {
    const { verdict, diagnostics, wording } = reading;
    const isWhole = kind === 'wording';
    const lines = diagnostics.map(
      (line, index) => `${line}: ${isWhole ? wording[index] : wording[index].split(' (help: ')[0]}`,
    );
    return { ...reading, diagnostics: verdict === 'internal fault' ? wording : lines };
  };
  return row(text, mode, [worded(before), worded(after)], tryInput);
}

function caseRow(changed: LabImpact['cases'][number], tryInput: TryInput): Node {
  const { name, text, mode, before, after } = changed;
  const isRecoveryAtStake = hasError(before) && hasError(after) && before.json !== undefined;
  const sideOf = (outcome: Outcome): Side => {
    const json = !hasError(outcome) || isRecoveryAtStake ? (outcome.json ?? '') : '';
    const verdict = hasError(outcome) ? 'refused' : 'accepted';
    return { verdict, json: respellJson(json) ?? json, diagnostics: outcome.diagnostics };
  };
  const made = row(text, mode, [sideOf(before), sideOf(after)], tryInput);
  made.prepend(element('h3', '', name));
  return made;
}

function row(text: string, mode: Mode, sides: readonly Side[], tryInput: TryInput): HTMLElement {
  const input = element('button', 'input', element('span', 'input-text', excerptOf(text)));
  input.title = 'Use as the sample';
  input.addEventListener('click', () => tryInput(text, mode));
  if (mode !== 'lenient') input.append(element('span', 'node-remark', mode));
  const data = dataOf(sides);
  const outcomes = sides.flatMap((side, index) => {
    const verdict = element('b', '', side.verdict);
    verdict.dataset.severity = side.verdict === 'accepted' ? 'none' : 'error';
    return [
      element('dt', '', ['before', 'after'][index]),
      element('dd', '', verdict, ' ', ...data[index], ...diagnosticsOf(side, sides[1 - index])),
    ];
  });
  return element('div', 'change', input, element('dl', '', ...outcomes));
}

/** Of both sides. Where both have data, the words that differ stand out. */
function dataOf([{ json: before }, { json: after }]: readonly Side[]): (Node | string)[][] {
  if (before === after) return [[], []];
  let same = 0;
  while (before[same] === after[same]) same++;
  const start = same > LONGEST_DATA / 2 ? same - CONTEXT : 0;
  const [one, other] = [before, after].map(
    (json) => (start > 0 ? '…' : '') + printable(cut(json.slice(start), LONGEST_DATA)),
  );
  if (one === '' || other === '') return [[one], [other]];
  const parts = diffWordsWithSpace(one, other);
  return (['del', 'ins'] as const).map((tag) =>
    parts.flatMap(({ value, added, removed }): (Node | string)[] => {
      if (!added && !removed) return [value];
      return added === (tag === 'ins') ? [element(tag, '', value)] : [];
    }),
  );
}

/** Those that the other side lacks. The rest is only counted. */
function diagnosticsOf({ diagnostics }: Side, other: Side): HTMLElement[] {
  const own = diagnostics.filter((line) => !other.diagnostics.includes(line));
  const lines = own.slice(0, MOST_DIAGNOSTICS).map((line) => printable(line));
  const counts = [
    [own.length - lines.length, 'more'],
    [diagnostics.length - own.length, 'unchanged'],
  ] as const;
  return [
    ...lines.map((line) => element('span', 'diagnostic', line)),
    ...counts.flatMap(([count, words]) =>
      count > 0 ? element('span', 'diagnostic counted', `${count} ${words}`) : [],
    ),
  ];
}

function excerptOf(text: string): string {
  if (text === '') return '(empty)';
  const lines = text.split('\n');
  const shown = lines.slice(0, MOST_LINES).map((line) => cut(printable(line), LONGEST_LINE));
  return [...shown, ...(lines.length > MOST_LINES ? ['…'] : [])].join('↵\n').replace(/\n$/, '');
}

function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
