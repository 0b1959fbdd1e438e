// What a program pays to read its config once: loading a parser, and the first parse.
import assert from 'node:assert';
import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { median, runNode, withFiles } from './measure';
import { SIZES, TYPICAL_SHAPE } from './parsing';
import { against, duration, printTable, times } from './report';
import { textsOf, type Texts } from './shapes';

const ROOT = join(__dirname, '../..');
const RUNS = 41;

interface Contestant {
  readonly name: string;
  readonly read: string;
  readonly format: keyof Texts;
  readonly target?: number;
}

/** The first is the one that the others are held against. */
const CONTESTANTS: readonly Contestant[] = [
  { name: 'smol-toml', read: 'parse', format: 'toml' },
  { name: 'yini-toolkit/lite', read: 'parse', format: 'yini', target: 1 },
  { name: 'yini-toolkit', read: 'parse', format: 'yini', target: 2.5 },
  { name: 'js-yaml', read: 'load', format: 'yaml' },
];

const WAYS = [
  { way: 'require', extension: 'cjs', load: 'require' },
  { way: 'import', extension: 'mjs', load: 'await import' },
];

export function benchCold(): void {
  const texts = textsOf(TYPICAL_SHAPE, SIZES['2 KB']);
  const data = JSON.stringify(JSON.parse(texts.json));
  withFiles((write) => {
    linkPackages(dirname(write('node_modules/.keep', '')));
    const columns = WAYS.map(({ way, extension, load }) => {
      const scripts = CONTESTANTS.map((each, index) =>
        write(`${index}.${extension}`, scriptOf(each, load, texts)),
      );
      const rounds = Array.from({ length: RUNS }, () =>
        scripts.map((script) => millisecondsOf(script, data)),
      );
      return CONTESTANTS.map(({ name, target }, index) => {
        const ratio = median(rounds.map((round) => round[index] / round[0]));
        return [
          duration(median(rounds.map((round) => round[index]))),
          target ? against(target, ratio, `cold, ${way} of ${name}`) : times(ratio),
        ];
      });
    });
    printTable('Loading, and the first parse of 2 KB, in a new process', [
      ['Package', 'Target', ...WAYS.flatMap(({ way }) => [`\`${way}\``, 'Ratio'])],
      ...CONTESTANTS.map(({ name, target }, index) => [
        `\`${name}\``,
        target ? times(target) : '',
        ...columns.flatMap((column) => column[index]),
      ]),
    ]);
  });
}

/** Each is then found by its name, as in a user's project. */
function linkPackages(folder: string): void {
  symlinkSync(ROOT, join(folder, 'yini-toolkit'));
  for (const name of ['smol-toml', 'js-yaml'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, name));
}

function scriptOf({ name, read, format }: Contestant, load: string, texts: Texts): string {
  return `const text = ${JSON.stringify(texts[format])};
const start = process.hrtime.bigint();
const data = (${load}('${name}')).${read}(text);
const nanoseconds = process.hrtime.bigint() - start;
console.error(nanoseconds + '\\n' + JSON.stringify(data));`;
}

function millisecondsOf(script: string, expected: string): number {
  const { stderr } = runNode([script]);
  const [nanoseconds, data] = stderr.split('\n');
  assert(data === expected, stderr);
  return Number(nanoseconds) / 1e6;
}
