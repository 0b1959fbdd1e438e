// What follows from a change of one edition. Nothing here needs Node, so the lab runs it too.
import { outcomeOf, type Case, type Outcome } from '../../src/conformance/case';
import { judge } from '../../src/conformance/judge';
import { YINI_FORMAT } from '../../src/formats/registry';
import type { EditionValue } from '../../src/yini/edition-value';
import { DEFAULT_EDITION } from '../compile/editions';
import { differencesOf, type Examples } from './impact';
import { inputsFor } from './inputs';
import { editionReader, sideOf, textOf, type Side } from './readers';

const MOST_SHOWN = 10;

/** A case that JSON can hold. */
export interface PlainCase extends Pick<Case, 'name' | 'options' | 'expected'> {
  /** The bytes, where they are not UTF-8. */
  readonly input: string | readonly number[];
}

export interface ChangedCase {
  /** Its path within its suite. */
  readonly name: string;
  readonly text: string;
  /** What the case expects. */
  readonly before: Outcome;
  readonly after: Outcome;
}

export interface Impact {
  /** How many cases are about the edition. */
  readonly caseCount: number;
  readonly cases: readonly ChangedCase[];
  /** How many inputs both sides read. */
  readonly inputCount: number;
  /** One entry for each kind of difference that was found. */
  readonly differences: readonly Examples[];
}

/** `plainCases` are all of YINI's: those about other editions still serve as inputs. */
export function compareEditions(
  before: EditionValue,
  after: EditionValue,
  plainCases: readonly PlainCase[],
  seed = 1,
): Impact {
  const cases = plainCases.map(caseOf);
  const own = cases.filter(
    ({ options }) => (options.spec ?? DEFAULT_EDITION) === after.meanings.name,
  );
  const [old, reader] = [before, after].map((edition) => editionReader(edition, { cases }));
  const sides = [sideOf('before', old), sideOf('after', reader)] as [Side, Side];
  const inputs = inputsFor(sides, reader, seed);
  return {
    caseCount: own.length,
    cases: own.flatMap((each) => changeOf(each, after) ?? []),
    inputCount: inputs.size,
    differences: differencesOf(sides, inputs, MOST_SHOWN),
  };
}

export function plainCaseOf({ name, input, options, expected }: Case): PlainCase {
  try {
    const text = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(input);
    return { name, input: text, options, expected };
  } catch {
    return { name, input: [...input], options, expected };
  }
}

function caseOf({ input, ...rest }: PlainCase): Case {
  const bytes =
    typeof input === 'string' ? new TextEncoder().encode(input) : Uint8Array.from(input);
  return { ...rest, path: rest.name, input: bytes };
}

function changeOf(tested: Case, spec: EditionValue): ChangedCase | undefined {
  const { name, input, options, expected } = tested;
  let after: Outcome;
  try {
    after = outcomeOf(YINI_FORMAT.load().open(input, { ...options, fileName: name, spec }));
  } catch (error) {
    after = { diagnostics: [`1:1 error internal fault: ${error}`] };
  }
  if (judge(expected, after).length === 0) return undefined;
  return { name, text: textOf(tested), before: expected, after };
}
