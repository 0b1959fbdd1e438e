// `make fuzz SEED=7 BUDGET=900 ONLY="yini jngl"`: checks the properties of the tests on ever new inputs.
import { createContext, Script } from 'node:vm';
import { Random } from '../src/conformance/sentences/random';
import { shrink } from '../src/conformance/sentences/shrink';
import { DIALECTS } from '../src/formats/ini-family/test-support/members';
import * as small from '../src/formats/test-support/properties';
import { SMALL_FORMATS } from '../src/formats/test-support/small-formats';
import { documents } from '../src/yini/test-support/documents';
import { brokenEditingProperties } from '../src/yini/test-support/editing';
import { brokenProperties } from '../src/yini/test-support/properties';

/** The inputs are small, so one that takes this long will never end. */
const HANG_MS = 10_000;
const BATCH = 100;

/** Only a script can be stopped in the middle of a loop. */
const CALL = new Script('check()');
const watched = createContext();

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
    watched.check = () => broken(text, new Random(seed));
    return CALL.runInContext(watched, { timeout: HANG_MS });
  } catch (error) {
    return [`it ends, and throws nothing: ${error}`];
  }
}

/** What stands after the colon varies with the input. */
function kindOf(property: string): string {
  return property.split(/: | \[/)[0];
}

function main(seed: number, seconds: number, only: readonly string[]): void {
  const targets = targetsOf(seed).filter(({ name }) => only.length === 0 || only.includes(name));
  if (targets.length === 0) throw new Error(`There is no format ${only.join(', ')}.`);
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
  process.exitCode = faults.size === 0 ? 0 : 1;
}

main(Number(process.env.SEED || 1), Number(process.env.BUDGET || 60), process.argv.slice(2));
