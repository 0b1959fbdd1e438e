// What follows from a change of one edition. Nothing here needs Node, so the lab runs it too.
import type { Case } from '../../src/conformance/case';
import { YINI_FORMAT } from '../../src/formats/registry';
import type { EditionValue } from '../../src/yini/edition-value';
import type { Changes } from './describe';
import { groupsOf, MOST_SHOWN } from './groups';
import { Pair } from './impact';
import { inputsFor } from './inputs';
import { casesUnder, changesIn, tryCases, type ChangedCase } from './outcomes';
import { editionReader, sideOf, type Side } from './readers';

/** A case that JSON can hold. */
export interface PlainCase extends Pick<Case, 'name' | 'options' | 'expected'> {
  /** The bytes, where they are not UTF-8. */
  readonly input: string | readonly number[];
}

export type { ChangedCase };

export interface CaseImpact {
  /** How many cases are about the edition. */
  readonly caseCount: number;
  readonly cases: readonly ChangedCase[];
}

export interface Impact extends CaseImpact, Changes {
  /** How many inputs both sides read. */
  readonly inputCount: number;
}

/** `plainCases` are all of YINI's: those about other editions still serve as inputs. */
export function compareEditions(
  before: EditionValue,
  after: EditionValue,
  plainCases: readonly PlainCase[],
  seed = 1,
): Impact {
  const edition = after.meanings.name;
  const cases = plainCases.map(caseOf);
  const [old, reader] = [before, after].map((spec) => editionReader(spec, { cases }));
  const sides = [sideOf('before', old), sideOf('after', reader)] as [Side, Side];
  const inputs = inputsFor(sides, reader, seed);
  const [group] = groupsOf([new Pair(edition, sides, inputs)], MOST_SHOWN);
  return {
    edition,
    ...compareCases(after, plainCases),
    inputCount: inputs.size,
    differences: group?.differences ?? [],
  };
}

/** The quick part of that. */
export function compareCases(after: EditionValue, plainCases: readonly PlainCase[]): CaseImpact {
  const results = tryCases({
    format: YINI_FORMAT.name,
    cases: casesUnder([after], plainCases.map(caseOf)),
    open: ({ input, options, name }) =>
      YINI_FORMAT.load().open(input, { ...options, fileName: name }),
  });
  return { caseCount: results.length, cases: changesIn(results) };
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
