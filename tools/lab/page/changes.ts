// The cases and the inputs that a proposal changes, each with its outcome before and after.
import { diffWordsWithSpace } from 'diff';
import { hasError, type Outcome } from '../../../src/conformance/case';
import { respellJson } from '../../../src/conformance/exact-json';
import type { Mode } from '../../../src/core/diagnostics/diagnostic';
import { printable } from '../../../src/core/text/printable';
import { element } from '../../../src/playground/parts/dom';
import type { Example, Kind } from '../../spec/impact';
import type { Reading } from '../../spec/probe';
import type { LabImpact } from '../worker/jobs';

/** Makes a text the sample. */
export type TryInput = (text: string, mode: Mode) => void;

interface Verdict {
  readonly verdict: Reading['verdict'];
  readonly details: string;
}

const TITLES: Readonly<Record<Kind, string>> = {
  gained: 'Now accepted',
  lost: 'Now refused',
  value: 'Read otherwise',
  diagnostics: 'Other diagnostics',
  wording: 'Other wording',
};

const MOST_CASES = 200;
const MOST_LINES = 8;
const LONGEST_LINE = 120;
const LONGEST_DETAILS = 600;

export function inputList(
  { differences, inputCount }: LabImpact,
  tryInput: TryInput,
): HTMLElement[] {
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
  const verdictOf = ({ verdict, json, diagnostics, wording }: Reading): Verdict => {
    const isWorded = kind === 'wording' || verdict === 'internal fault';
    return { verdict, details: listed(json, ...(isWorded ? wording : diagnostics)) };
  };
  return row(text, mode, [verdictOf(before), verdictOf(after)], tryInput);
}

function caseRow(
  { name, text, mode, before, after }: LabImpact['cases'][number],
  tryInput: TryInput,
): Node {
  const verdictOf = (outcome: Outcome): Verdict => {
    const isRefused = hasError(outcome);
    const json = before.json === undefined && isRefused ? '' : (outcome.json ?? '');
    return {
      verdict: isRefused ? 'refused' : 'accepted',
      details: listed(respellJson(json) ?? json, ...outcome.diagnostics),
    };
  };
  const made = row(text, mode, [verdictOf(before), verdictOf(after)], tryInput);
  made.prepend(element('h3', '', name));
  return made;
}

function row(text: string, mode: Mode, sides: Verdict[], tryInput: TryInput): HTMLElement {
  const input = element('button', 'input', excerptOf(text));
  input.title = 'Use as the sample';
  input.addEventListener('click', () => tryInput(text, mode));
  if (mode !== 'lenient') input.append(element('span', 'node-remark', mode));
  const outcomes = marked(sides).flatMap((details, index) => {
    const { verdict } = sides[index];
    const word = element('b', '', verdict);
    word.dataset.severity = verdict === 'accepted' ? 'none' : 'error';
    return [
      element('dt', '', ['before', 'after'][index]),
      element('dd', '', word, ' ', ...details),
    ];
  });
  return element('div', 'change', input, element('dl', '', ...outcomes));
}

/** Where the verdict is the same, the words that differ stand out. */
function marked([before, after]: Verdict[]): (Node | string)[][] {
  if (before.verdict !== after.verdict) return [[before.details], [after.details]];
  const parts = diffWordsWithSpace(before.details, after.details);
  return (['del', 'ins'] as const).map((tag) =>
    parts.flatMap(({ value, added, removed }): (Node | string)[] => {
      if (!added && !removed) return [value];
      return added === (tag === 'ins') ? [element(tag, '', value)] : [];
    }),
  );
}

function listed(...parts: string[]): string {
  return cut(printable(parts.filter(Boolean).join(', ')), LONGEST_DETAILS);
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
