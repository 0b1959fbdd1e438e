// The seeded texts on which the ports are compared with the main reader.
import { Random } from '../../../src/conformance/sentences/random';
import { SentenceGenerator } from '../../../src/conformance/sentences/sentences';
import { editionNamed } from '../../../src/yini/edition';
import { EDITIONS, type EditionName } from '../../../src/yini/options';
import { documents } from '../../../src/yini/test-support/documents';
import { inputsFor } from '../../spec/inputs';
import { editionReader, sideOf, type Side } from '../../spec/readers';
import { loadSuites, type Suite } from '../../spec/suites';
import type { Trial } from './comparison';

const MODES = ['lenient', 'strict'] as const;

/** A whole sentence is seldom free of faults, and only an accepted text shows its values. */
const VALUE_RULES = ['value', 'concatenation', 'stringLiteral', 'numberLiteral'];
/** Around the digits of a double and of 64 bits, the range of a double, and the limits. */
const STRETCHES = [2, 3, 5, 9, 15, 16, 17, 18, 19, 20, 21, 63, 64, 255, 256, 310, 330, 513];
const FEW_NAMES = ['a', 'A', '`a`', 'b', 'c', 'd'];

/** Without end. The editions take turns, and each text is read in both modes. */
export function* trialsOf(seed: number): Iterable<Trial> {
  const [suite] = loadSuites(['yini']);
  const sources = [undefined, ...EDITIONS].map((spec, index) => ({
    spec,
    texts: textsOf(seed * (EDITIONS.length + 1) + index, suite, spec),
  }));
  for (;;) {
    for (const { spec, texts } of sources) {
      const text = texts.next().value;
      for (const mode of MODES) yield { text, mode, spec };
    }
  }
}

function* textsOf(seed: number, suite: Suite, spec?: EditionName): Generator<string, never> {
  const random = new Random(~seed);
  const { grammar, meanings } = editionNamed(spec);
  const generator = new SentenceGenerator(grammar, random);
  const mixed = documents(seed, Infinity, spec)[Symbol.iterator]();
  const reader = editionReader(spec, suite);
  // Among them are spellings for every step of the lexer, which chance would hardly find.
  const toured = [...inputsFor([sideOf(reader.name, reader) as Side], reader, seed).keys()];
  const value = (): string => generator.sentence(random.below(12), random.pick(VALUE_RULES));
  const document = (line: string): string => `^ App\n${line}\n/END\n`;
  for (;;) {
    yield mixed.next().value;
    yield random.pick(toured);
    yield stretched(mixed.next().value, random);
    yield outline(meanings.spellings.MARKER, random);
    yield document(`${generator.sentence(0, 'name')} = ${value()}`);
    yield document(`a = ${stretched(value(), random)}`);
    yield document(`a = "" + ${stretched(generator.sentence(0, 'plainScalar'), random)}`);
  }
}

/** Chance gives few trees of sections, and hardly the same name twice. */
function outline(markers: readonly string[], random: Random): string {
  let level = 0;
  const lines = Array.from({ length: 1 + random.below(8) }, (_, index) => {
    const name = random.pick(FEW_NAMES);
    if (random.below(2) === 0) return `${name} = ${index}`;
    level = 1 + random.below(level + 1);
    const marker = random.pick(markers);
    return `${random.pick([marker.repeat(level), marker + level])} ${name}`;
  });
  return `${lines.join('\n')}\n/END\n`;
}

/** The generator's tokens are short, so this repeats a few characters many times. */
function stretched(text: string, random: Random): string {
  const start = random.below(text.length);
  const end = start + random.pick([1, 1, 2, 3]);
  return (
    text.slice(0, start) + text.slice(start, end).repeat(random.pick(STRETCHES)) + text.slice(end)
  );
}
