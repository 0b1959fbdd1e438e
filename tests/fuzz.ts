// `make fuzz SEED=7 BUDGET=900 ONLY="yini jngl"`: checks the properties of the tests on ever new inputs.
// The name `ports` stands for the comparison of the ports with the main reader, and `grammar` for
// mutants of the grammar. MUTANTS=300 asks for so many of them, whatever time they take.
import { Random } from '../src/conformance/sentences/random';
import { shrink } from '../src/conformance/sentences/shrink';
import { unlessHanging } from '../src/conformance/test-support/hangs';
import { DIALECTS } from '../src/formats/ini-family/test-support/members';
import * as small from '../src/formats/test-support/properties';
import { SMALL_FORMATS } from '../src/formats/test-support/small-formats';
import { documents } from '../src/yini/test-support/documents';
import { brokenEditingProperties } from '../src/yini/test-support/editing';
import { brokenProperties } from '../src/yini/test-support/properties';
import { fuzzGrammar, numbersIn } from '../tools/mutants/run';
import { comparePorts, preparePorts } from '../tools/ports/agreement/ports';
import { report } from '../tools/ports/agreement/report';

const BATCH = 100;

const PORTS = 'ports';
const GRAMMAR = 'grammar';
/** How the budget is shared among what is fuzzed. */
const SHARES = { formats: 2, ports: 1, grammar: 1 };

interface Target {
  readonly name: string;
  readonly texts: Iterator<string>;
  broken(text: string, random: Random): string[];
}

function targetsOf(seed: number): Target[] {
  const editions = ([undefined, 'rc6', 'rc5'] as const).map((spec, index): Target => ({
    name: 'yini',
    texts: documents(seed + index, Infinity, spec)[Symbol.iterator](),
    broken: (text, random) =>
      [
        ...brokenProperties(text, { spec, mode: 'lenient' }),
        ...brokenProperties(text, { spec, mode: 'strict' }),
        ...brokenEditingProperties(text, { spec }, random),
      ].map((property) => `${spec ?? 'default edition'}, ${property}`),
  }));
  const others = SMALL_FORMATS.map((format): Target => ({
    name: format.name,
    texts: small.textsOf(format, seed, Infinity)[Symbol.iterator](),
    broken: (text, random) => small.brokenProperties(format, text, random),
  }));
  const dialects = DIALECTS.map(({ name, format, parts }): Target => ({
    name,
    texts: small.textsOf(format, seed, Infinity, parts)[Symbol.iterator](),
    broken: (text, random) => small.brokenProperties(format, text, random),
  }));
  return [...editions, ...others, ...dialects];
}

function brokenBy({ broken }: Target, text: string, seed: number): string[] {
  try {
    return unlessHanging(() => broken(text, new Random(seed)));
  } catch (error) {
    return [`it ends, and throws nothing: ${error}`];
  }
}

/** What stands after the colon varies with the input. */
function kindOf(property: string): string {
  return property.split(/: | \[/)[0];
}

/** Says whether it found no fault. */
function fuzzFormats(targets: readonly Target[], seed: number, seconds: number): boolean {
  const end = Date.now() + seconds * 1000;
  const faults = new Set<string>();
  let count = 0;
  do {
    for (const target of targets) {
      for (let left = BATCH; left > 0; left--) {
        const text: string = target.texts.next().value;
        const choices = seed + ++count;
        for (const kind of brokenBy(target, text, choices).map(kindOf)) {
          if (faults.has(target.name + kind)) continue;
          faults.add(target.name + kind);
          const breach = (input: string): string | undefined =>
            brokenBy(target, input, choices).find((property) => kindOf(property) === kind);
          const shortest = shrink(text, (input) => breach(input) !== undefined);
          console.log(`${target.name}: ${breach(shortest)}\n  ${JSON.stringify(shortest)}`);
        }
      }
    }
  } while (Date.now() < end);
  console.log(`Seed ${seed}: ${count} inputs, ${faults.size} kinds of fault.`);
  return faults.size === 0;
}

async function fuzzPorts(languages: string[], seed: number, seconds: number): Promise<boolean> {
  // The clock starts at the first answer, since a port may take seconds to start.
  let end: number | undefined;
  const isEnough = (): boolean => Date.now() >= (end ??= Date.now() + seconds * 1000);
  return report(await comparePorts(languages, seed, isEnough)) === 0;
}

async function main(seed: number, seconds: number, only: readonly string[]): Promise<void> {
  const isWanted = (name: string): boolean => only.length === 0 || only.includes(name);
  const targets = targetsOf(seed).filter(({ name }) => isWanted(name));
  const known = [PORTS, GRAMMAR, ...targets.map(({ name }) => name)];
  const unknown = only.find((each) => !known.includes(each));
  if (unknown) throw new Error(`There is no format ${unknown}.`);
  const numbers = process.env.MUTANTS ? numbersIn(process.env.MUTANTS) : undefined;
  const languages = isWanted(PORTS) || isWanted(GRAMMAR) ? preparePorts() : [];
  const shares = {
    formats: targets.length > 0 ? SHARES.formats : 0,
    ports: isWanted(PORTS) && languages.length > 0 ? SHARES.ports : 0,
    grammar: isWanted(GRAMMAR) && numbers === undefined ? SHARES.grammar : 0,
  };
  const unit = seconds / (shares.formats + shares.ports + shares.grammar || 1);
  const verdicts = [];
  if (shares.formats > 0) verdicts.push(fuzzFormats(targets, seed, shares.formats * unit));
  if (shares.ports > 0) verdicts.push(await fuzzPorts(languages, seed, shares.ports * unit));
  if (isWanted(GRAMMAR)) {
    const onTables = (['python', 'go'] as const).filter((each) => languages.includes(each));
    const run = { seed, languages: onTables, numbers, seconds: shares.grammar * unit };
    verdicts.push(await fuzzGrammar(run));
  }
  if (verdicts.length === 0) console.log('Nothing was left to fuzz.');
  process.exitCode = verdicts.length > 0 && verdicts.every(Boolean) ? 0 : 1;
}

void main(Number(process.env.SEED || 1), Number(process.env.BUDGET || 60), process.argv.slice(2));
