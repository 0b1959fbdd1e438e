// What an implementation answers for a case, and how that is judged. docs/conformance.md has the protocols.
import { isSameData } from '../core/data/access';
import type { Mode } from '../core/diagnostics/diagnostic';
import type { Value } from '../core/data/value';
import { codec as json } from '../formats/common/json/codec';
import { hasError, type Outcome } from './case';
import { respellJson } from './exact-json';
import { judge, type Mismatch } from './judge';

export interface Question {
  readonly input: string;
  readonly mode: Mode;
  readonly spec?: string;
}

/** What a writer is asked. The mode and the edition are those that its text will be read in. */
export interface WriterQuestion extends Omit<Question, 'input'> {
  readonly json: string;
}

export interface Answer {
  readonly exit: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** What a case of the public suite expects. A refused one has no data. */
export interface PublicExpectation {
  readonly json?: string;
  readonly warningTexts: readonly string[];
}

const DIAGNOSTIC_LINE = /^\d+:\d+ (?:error|warning|notice) [^\s:]+/gm;

export function outcomeIn({ stdout, stderr }: Answer): Outcome {
  return { json: stdout, diagnostics: stderr.match(DIAGNOSTIC_LINE) ?? [] };
}

/** Data beside an error is what we recover, which no implementation is bound to. */
export function judgeAnswer(expected: Outcome, answer: Answer): Mismatch[] {
  const isRefused = hasError(expected);
  const actual = outcomeIn(answer);
  const finer = judge(isRefused ? { diagnostics: expected.diagnostics } : expected, actual);
  return [...judgeVerdict(isRefused, answer), ...finer.filter(({ level }) => level !== 'verdict')];
}

/** As the public suite's own runner does: keys may stand in any order. Numbers are exact. */
export function judgePublicAnswer(expected: PublicExpectation, answer: Answer): Mismatch[] {
  const verdict = judgeVerdict(expected.json === undefined, answer);
  if (expected.json === undefined || verdict.length > 0) return verdict;
  const [wanted, given] = [expected.json, answer.stdout].map(respellJson);
  if (wanted === undefined || given === undefined || !isSameData(dataOf(wanted), dataOf(given))) {
    const actual = given ?? `not JSON: ${answer.stdout}`;
    return [{ level: 'values', expected: wanted ?? expected.json, actual }];
  }
  return expected.warningTexts
    .filter((text) => !answer.stderr.includes(text))
    .map((text) => ({
      level: 'values',
      expected: `a warning with "${text}"`,
      actual: answer.stderr,
    }));
}

export function judgeVerdict(isRefused: boolean, { exit, stderr }: Answer): Mismatch[] {
  if (isRefused === (exit !== 0)) return [];
  const actual = isRefused ? 'accepted' : `refused with exit ${exit}: ${stderr}`;
  return [{ level: 'verdict', expected: isRefused ? 'refused' : 'accepted', actual }];
}

export function dataOf(text: string): Value {
  return json.open(text, {}).data;
}
