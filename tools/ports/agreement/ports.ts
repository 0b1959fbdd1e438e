// Compares the ports with the main reader, on the data or the first error of seeded texts.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { asWord } from '../../../src/cli/conform/shell';
import { lineOf } from '../../../src/conformance/case';
import { exactJsonOf } from '../../../src/conformance/exact-json';
import { readYini } from '../../../src/yini/reader';
import { firstErrorsOf } from '../../../src/yini/test-support/first-errors';
import { compare, type Outcome, type Result, type Trial } from './comparison';
import { trialsOf } from './trials';

const PORTS = join(__dirname, '../../../ports');

/** By folder under ports/: what the port needs, and a command that succeeds if that is there. */
const TOOLCHAINS: Readonly<Record<string, { name: string; probe: string }>> = {
  python: {
    name: 'Python 3.10',
    probe: 'python3 -c "import sys; assert sys.hexversion >= 0x30a0000"',
  },
  go: { name: 'Go', probe: 'go version' },
  java: { name: 'a JDK', probe: 'javac -version' },
};

/** What a port needs that is not here, if anything. */
export function lackOf(language: string): string | undefined {
  const { name, probe } = TOOLCHAINS[language];
  if (!existsSync(join(PORTS, language, 'adapter'))) return `the file ports/${language}/adapter`;
  return spawnSync(probe, { shell: true }).status === 0 ? undefined : name;
}

/** Builds the ports that this machine can run, and says which it leaves out. */
export function preparePorts(): string[] {
  return Object.keys(TOOLCHAINS).filter((language) => {
    const lack = lackOf(language);
    if (lack !== undefined) {
      console.log(`Left out: ports/${language}, which needs ${lack}.`);
      return false;
    }
    const build = join(PORTS, language, 'build');
    if (existsSync(build) && spawnSync(build, { stdio: 'inherit' }).status !== 0)
      throw new Error(`ports/${language}/build has failed.`);
    return true;
  });
}

/** Goes on until `isEnough` holds, which is given the number of seeded readings so far. */
export function comparePorts(
  languages: readonly string[],
  seed: number,
  isEnough: (count: number) => boolean,
  first: Iterable<Trial> = [],
): Promise<Result[]> {
  function* trials(): Iterable<Trial> {
    yield* first;
    yield* until(trialsOf(seed), isEnough);
  }
  const commands = languages.map((each) => [each, batchCommandOf(each)]);
  return compare(Object.fromEntries(commands), readingOf, trials());
}

export function batchCommandOf(language: string): string {
  return `${asWord(join(PORTS, language, 'adapter'))} --batch`;
}

export function readingOf(bytes: Uint8Array, { mode, spec }: Trial): Outcome {
  const reading = readYini(bytes, { mode, spec });
  const { main, stopped, override } = firstErrorsOf(reading, spec);
  if (main === undefined) return { verdict: 'accepted', detail: exactJsonOf(reading.data) };
  const byRows = override && stopped && lineOf(stopped);
  return { verdict: 'refused', detail: lineOf(main), byRows };
}

export function* until(
  trials: Iterable<Trial>,
  isEnough: (count: number) => boolean,
): Iterable<Trial> {
  let count = 0;
  for (const trial of trials) {
    yield trial;
    if (isEnough(++count)) return;
  }
}
