// What a writer is given: the data of each valid case, and the awkward values.
import { dataOf, type WriterQuestion } from '../../conformance/answer';
import { AWKWARD_DATA } from '../../conformance/awkward-data';
import { lineOf } from '../../conformance/case';
import { ruleCitedIn, ruleOfFolder, type Rule } from '../../conformance/rule';
import { jsonForWriter, judgeWriting, obstacleIn } from '../../conformance/writing';
import { isError } from '../../core/diagnostics/diagnostic';
import type { EditionName } from '../../yini/options';
import { readYini } from '../../yini/reader';
import type { Exam } from './exam';
import type { SuiteCase } from './suite';

export interface WriterTerms extends Pick<WriterQuestion, 'mode'> {
  readonly spec?: EditionName;
}

interface Task extends Pick<Exam, 'name' | 'section'> {
  readonly path?: string;
  readonly json: string;
  /** Where the specification says how to spell such data. */
  readonly topic: Pick<Rule, 'section' | 'name'>;
}

const AWKWARD = 'awkward';
const READS_BACK = 'What is written must read back as the same data, with its keys in order.';

/** Data is the same in every edition, so it does not matter which one a case names. */
export function writerExams(cases: readonly SuiteCase[], terms: WriterTerms): Exam[] {
  return cases.flatMap(({ name, section, path, expected }) => {
    if (expected.json === undefined) return [];
    const json = jsonForWriter(dataOf(expected.json));
    return examOf({ name, section, path, json, topic: ruleOfFolder(section, true) }, terms);
  });
}

export function awkwardExams(terms: WriterTerms): Exam[] {
  return Object.entries(AWKWARD_DATA).flatMap(([section, values]) =>
    Object.entries(values).map(([name, json]) =>
      examOf({ name: `${AWKWARD}/${name}`, section: AWKWARD, json, topic: { section } }, terms),
    ),
  );
}

function examOf({ name, section, path, json, topic }: Task, terms: WriterTerms): Exam {
  return {
    name,
    section,
    question: { json, ...terms },
    judge: (answer) => judgeWriting(json, answer, terms),
    explain(answer) {
      const output = answer?.exit === 0 ? answer.stdout : undefined;
      const faults = output === undefined ? [] : readYini(output, terms).diagnostics;
      const cited = ruleCitedIn([...faults.filter(isError), ...faults].map(lineOf), terms.spec);
      const obstacle = obstacleIn(json, terms);
      return {
        path,
        input: json,
        output,
        rule: cited ?? { ...topic, text: READS_BACK },
        ...(obstacle && { note: `A writer may refuse this data: ${obstacle}` }),
      };
    },
  };
}
