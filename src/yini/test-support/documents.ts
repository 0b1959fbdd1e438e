import { join } from 'node:path';
import { loadCases } from '../../conformance/file-access';
import { mutate } from '../../conformance/sentences/mutate';
import { Random } from '../../conformance/sentences/random';
import { SentenceGenerator } from '../../conformance/sentences/sentences';
import type { Spec } from '../options';
import { editionNamed } from '../edition';

const LONGEST_CASE = 400;
const MOST_SLIPS = 3;

const CASES = loadCases(join(__dirname, '../../../spec-tests/yini'))
  .filter(({ input }) => input.length <= LONGEST_CASE)
  .map(({ input }) => new TextDecoder().decode(input));

/** Sentences of the grammar, strict documents and conformance cases, most with a few slips. */
export function* documents(seed: number, count: number, spec?: Spec): Iterable<string> {
  const { grammar } = editionNamed(spec);
  const random = new Random(seed);
  const generator = new SentenceGenerator(grammar, random);
  const member = (): string => generator.sentence(random.below(30), 'member');
  const origins = [
    () => generator.sentence(random.below(40)),
    () => `^ App\n${member()}\n${member()}\n/END\n`,
    () => random.pick(CASES),
  ];
  const stray = (): string =>
    random.pick([generator.anyToken(), random.pick([...'"\'`[]{},=:+^\n'])]);
  for (let made = 0; made < count; made++) {
    let text = random.pick(origins)();
    for (let slips = random.below(MOST_SLIPS + 1); slips > 0; slips--) {
      text = mutate(text, { grammar, random, stray });
    }
    yield text;
  }
}
