import type { Answer, Question, WriterQuestion } from '../../conformance/answer';
import type { Mismatch } from '../../conformance/judge';
import type { Background } from '../../conformance/results';

/** A case, ready to be put to a reader or to a writer. */
export interface Exam {
  readonly name: string;
  readonly section: string;
  /** A case that is skipped has none. */
  readonly question?: Question | WriterQuestion;
  judge(answer: Answer): Mismatch[];
  /** An implementation that crashed or hung has given no answer. */
  explain(answer?: Answer): Background;
}
