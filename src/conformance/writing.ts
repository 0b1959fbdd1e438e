// How a writer is given data, and how what it prints is judged. docs/conformance.md has the terms.
import { childOf } from '../core/data/access';
import { keysOf, isScalar, isValueObject, type Value } from '../core/data/value';
import { isError, type Diagnostic } from '../core/diagnostics/diagnostic';
import { YiniError } from '../core/diagnostics/yini-error';
import type { ReadOptions } from '../yini/options';
import { readYini } from '../yini/reader';
import { writeYini } from '../yini/write/writer';
import { dataOf, judgeVerdict, type Answer } from './answer';
import { lineOf } from './case';
import { exactJsonOf } from './exact-json';
import type { Mismatch } from './judge';

export type Terms = Pick<ReadOptions, 'mode' | 'spec'>;

/** One line, on which a number is an integer just if it has neither a point nor an exponent. */
export function jsonForWriter(data: Value): string {
  return exactJsonOf(data, (number) => {
    if (Object.is(number, -0)) return '-0.0';
    return Math.abs(number) > Number.MAX_SAFE_INTEGER ? number.toExponential() : String(number);
  });
}

/** What the edition cannot hold of the data, in words. Only then may a writer refuse. */
export function obstacleIn(json: string, { mode, spec }: Terms): string | undefined {
  try {
    writeYini(dataOf(json), { strict: mode === 'strict', spec });
    return undefined;
  } catch (error) {
    if (error instanceof YiniError) return error.message;
    throw error;
  }
}

export function judgeWriting(json: string, answer: Answer, terms: Terms): Mismatch[] {
  if (answer.exit !== 0)
    return obstacleIn(json, terms)
      ? []
      : judgeVerdict(false, answer).map((refusal) => ({ ...refusal, expected: 'a YINI text' }));
  const { data, diagnostics } = readYini(answer.stdout, terms);
  const error = diagnostics.find(isError);
  if (error) return [{ level: 'verdict', expected: 'a text without errors', actual: told(error) }];

  const given = dataOf(json);
  const mismatches: Mismatch[] = [];
  if (!isKept(given, data))
    mismatches.push({
      level: 'values',
      expected: jsonForWriter(given),
      actual: jsonForWriter(data),
    });
  // RC.6 warns of a document with no content, and empty data can have no other.
  const warning = diagnostics.find(({ name }) => name !== 'empty-document');
  if (warning)
    mismatches.push({ level: 'codes', expected: 'a text without warnings', actual: told(warning) });
  return mismatches;
}

function told(diagnostic: Diagnostic): string {
  return `${lineOf(diagnostic)} ${diagnostic.message}`;
}

/** The order of keys and the sign of a zero count. Whether a number was spelt as an integer does not. */
function isKept(given: Value | undefined, read: Value | undefined): boolean {
  if (typeof given === 'bigint' && typeof read === 'number')
    return Number.isInteger(read) && given === BigInt(read);
  if (typeof given === 'number' && typeof read === 'bigint') return given === Number(read);
  if (isScalar(given) || isScalar(read)) return Object.is(given, read);
  if (isValueObject(given) !== isValueObject(read)) return false;
  const [steps, readSteps] = [given, read].map((each) =>
    Array.isArray(each) ? [...each.keys()] : keysOf(each),
  );
  return (
    steps.length === readSteps.length &&
    steps.every(
      (step, index) =>
        step === readSteps[index] && isKept(childOf(given, step), childOf(read, step)),
    )
  );
}
