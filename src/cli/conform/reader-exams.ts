// What a reader is asked, and what is expected of it in an edition.
import { readFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { judgeAnswer, judgePublicAnswer, outcomeIn, type Answer } from '../../conformance/answer';
import { firstErrorOf, type Outcome } from '../../conformance/case';
import type { Mismatch } from '../../conformance/judge';
import { passesAt } from '../../conformance/results';
import { ruleCitedIn, ruleOfFolder, type Rule } from '../../conformance/rule';
import { EDITIONS, type EditionName } from '../../yini/options';
import type { Exam } from './exam';
import type { SuiteCase } from './suite';

export interface ReaderTerms {
  /** The one edition that every case is judged by. */
  readonly as?: EditionName;
  /** The edition to ask for where a case's own does not count. */
  readonly spec?: EditionName;
  /** Without `as`, a case that names another edition than these is skipped. */
  readonly editions: readonly EditionName[];
  ourAnswer(tested: SuiteCase, spec?: EditionName): Answer;
}

type Expected = SuiteCase['expected'];

export function readerExam(tested: SuiteCase, terms: ReaderTerms): Exam {
  const { name, section, path, mode } = tested;
  const { as, editions } = terms;
  const spec = as || !isOutcome(tested.expected) ? terms.spec : tested.spec;
  const isRun = !tested.needsOptions && (as || !tested.spec || editions.includes(tested.spec));
  const expected = isRun && as ? expectedIn(as, tested, terms) : tested.expected;
  return {
    name,
    section,
    question: isRun ? { input: path, mode, spec } : undefined,
    judge: (answer) => judgeBy(expected, answer),
    explain(answer) {
      return {
        path,
        input: readFileSync(path, 'utf8'),
        rule: ruleOf({ ...tested, expected, spec: as ?? spec }, terms, answer),
        ...(expected !== tested.expected && {
          note: `The case's files are for another edition. What is expected is our reading in ${as}.`,
        }),
      };
    },
  };
}

/**
 * A case's own files hold, unless our reader shows that they are for another edition: it meets them
 * there, and not in this one. So a case that our reader gets wrong is never made to fit.
 */
function expectedIn(edition: EditionName, tested: SuiteCase, { ourAnswer }: ReaderTerms): Expected {
  const { expected } = tested;
  const ours = ourAnswer(tested, edition);
  if (judgeBy(expected, ours).length === 0) return expected;
  // A case of the public layout does not say which edition it is for.
  const homes = isOutcome(expected) ? [tested.spec] : EDITIONS;
  const isMetIn = (home?: EditionName): boolean =>
    passesAt('values', judgeBy(expected, ourAnswer(tested, home)));
  if (!homes.some((home) => home !== edition && isMetIn(home))) return expected;
  const json = ours.exit === 0 ? ours.stdout : undefined;
  return isOutcome(expected) ? { ...outcomeIn(ours), json } : { json, warningTexts: [] };
}

function ruleOf(tested: SuiteCase, { ourAnswer }: ReaderTerms, answer?: Answer): Rule {
  const { path, spec, expected } = tested;
  const wanted = isOutcome(expected) ? expected : outcomeIn(ourAnswer(tested, spec));
  const folder = dirname(path).replaceAll(sep, '/');
  return (
    ruleCitedIn(inDispute(wanted, answer), spec) ??
    ruleOfFolder(folder, expected.json !== undefined, spec)
  );
}

/** The diagnostics that may explain a failure, the likeliest first. */
function inDispute(expected: Outcome, answer?: Answer): string[] {
  const given = answer ? outcomeIn(answer).diagnostics : [];
  const missed = expected.diagnostics.filter((line) => !given.includes(line));
  const added = given.filter((line) => !expected.diagnostics.includes(line));
  const errors = [missed, added].flatMap((diagnostics) => firstErrorOf({ diagnostics }) ?? []);
  return [...errors, ...missed, ...added, ...expected.diagnostics];
}

function judgeBy(expected: Expected, answer: Answer): Mismatch[] {
  return isOutcome(expected) ? judgeAnswer(expected, answer) : judgePublicAnswer(expected, answer);
}

function isOutcome(expected: Expected): expected is Outcome {
  return 'diagnostics' in expected;
}
