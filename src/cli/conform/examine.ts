// Puts the questions to one implementation.
import { existsSync } from 'node:fs';
import { printable } from '../../core/text/printable';
import { UsageError } from '../command-error';
import { quoted } from '../wording';
import { adapterPerCase, batchAdapter, type Adapter, type Reply } from './adapters';
import type { Exam } from './exam';

export interface Candidate {
  readonly command: string;
  readonly isBatch: boolean;
  readonly seconds: number;
  readonly jobs: number;
}

/** How shells and runtimes say that a program or a script is not there, or cannot be run. */
const ABSENCE =
  /not found|no such file|(cannot|could not) (find|open)|no module named|unable to access|not recognized|permission denied|is a directory/i;
/** So many cases in a row must say so, since one alone may be the refusal of its input. */
const PROOFS_OF_ABSENCE = 3;

/** Throws a `UsageError` for a command that is not there, which would otherwise fail every case. */
export async function examine(
  { command, isBatch, seconds, jobs }: Candidate,
  exams: readonly Exam[],
  onReply: (count: number) => void,
): Promise<Map<Exam, Reply>> {
  const replies = new Map<Exam, Reply>();
  const queue = exams.values();
  const complaints: string[] = [];
  const isAbsent = (): boolean =>
    complaints.length === replies.size && replies.size >= Math.min(PROOFS_OF_ABSENCE, exams.length);

  const work = async (adapter: Adapter): Promise<void> => {
    for (const exam of queue) {
      if (!exam.question) continue;
      const reply = await adapter.ask(exam.question);
      replies.set(exam, reply);
      complaints.push(...complaintIn(reply, command));
      onReply(replies.size);
      if (isAbsent()) break;
    }
    adapter.close();
  };
  const open = isBatch ? batchAdapter : adapterPerCase;
  const workers = Math.min(jobs, exams.length);
  await Promise.all(Array.from({ length: workers }, () => work(open(command, seconds))));
  if (isAbsent())
    throw new UsageError(`Cannot run ${quoted(command)}: ${printable(complaints[0])}`);
  return replies;
}

/** The line, if any, in which a shell or a runtime says that a word of the command leads nowhere. */
function complaintIn(reply: Reply, command: string): string[] {
  const hasEnded = typeof reply !== 'string';
  if (hasEnded && reply.exit === 0) return [];
  const words = command.split(/[\s"']+/).map((word) => word.replace(/^\.\//, ''));
  // A program that ends by itself was found, though the script that it was to run may not have been.
  const suspects = (hasEnded ? words.slice(1).filter((word) => !existsSync(word)) : words).filter(
    (word) => word.length > 1 && !word.startsWith('-'),
  );
  return (hasEnded ? reply.stderr : reply)
    .split('\n')
    .filter((line) => ABSENCE.test(line) && suspects.some((word) => line.includes(word)))
    .slice(0, 1)
    .map((line) => line.replace(/^it (crashed|ended) [^:]*: /, ''));
}
