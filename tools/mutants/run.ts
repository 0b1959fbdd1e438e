// Tries mutants one after another, and prints what each shows.
import { readGrammarTexts } from '../compile/file-access';
import { TablePorts, type Language } from '../ports/agreement/edition-answers';
import { mutantsOf, type Mutant } from './mutants';
import { rivalsOf } from './ports';
import { describeTrial, summaryOf } from './report';
import { Trials, type Outcome } from './trial';

export interface Run {
  readonly seed: number;
  /** The ports to compare. */
  readonly languages: readonly Language[];
  /** Without these numbers, it goes on from the first mutant until the time is up. */
  readonly numbers?: readonly number[];
  readonly seconds: number;
}

/** Says whether every promise was kept. A mutant that survives the cases is only reported. */
export async function fuzzGrammar({ seed, languages, numbers, seconds }: Run): Promise<boolean> {
  const end = Date.now() + seconds * 1000;
  const isLast = ({ number }: Mutant): boolean =>
    numbers ? number >= Math.max(...numbers) : Date.now() >= end;
  const texts = readGrammarTexts();
  const ports = new TablePorts(languages);
  const outcomes: Outcome[] = [];
  try {
    const trials = new Trials(texts, seed, rivalsOf(ports));
    for (const mutant of mutantsOf(texts, seed)) {
      if (numbers?.includes(mutant.number) ?? true) {
        const outcome = await trials.of(mutant);
        outcomes.push(outcome);
        for (const line of describeTrial(mutant, outcome)) console.log(line);
      }
      if (isLast(mutant)) break;
    }
  } finally {
    ports.close();
  }
  console.log(summaryOf(outcomes, seed));
  return outcomes.every(({ findings }) => findings.length === 0);
}

/** `300` stands for the first 300, and `#17 #42` for those two. */
export function numbersIn(request: string): number[] {
  if (/^[1-9]\d*$/.test(request)) return Array.from({ length: Number(request) }, (_, at) => at + 1);
  if (/^(#[1-9]\d*\s*)+$/.test(request)) return request.split('#').slice(1).map(Number);
  throw new Error(`MUTANTS is a count, or numbers such as "#17 #42", and not ${request}.`);
}
