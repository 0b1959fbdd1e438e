// A file that is nothing but faults, beside a clean one of the same size.
import assert from 'node:assert';
import { library } from './built';
import { race } from './measure';
import { TYPICAL_SHAPE } from './parsing';
import { against, duration, printTable } from './report';
import { textsOf } from './shapes';

const LINES = 1_000_000;
const TARGET = 2;

const FAULTY_LINES: Readonly<Record<string, (n: number) => string>> = {
  'text without quotes': (n) => `k${n} = word`,
  'stray marks': () => '= = ]',
};

export function benchFaults(): void {
  const rows = Object.entries(FAULTY_LINES).map(([kind, line]) => {
    const faulty = Array.from({ length: LINES }, (_, n) => line(n)).join('\n');
    const clean = textsOf(TYPICAL_SHAPE, faulty.length).yini;
    const time = race({
      clean: () => library.parse(clean),
      parse: () => assert.throws(() => library.parse(faulty), { name: 'YiniSyntaxError' }),
      parseForTooling: () => assert(!library.parseForTooling(faulty).ok),
    });
    const ratios = (['parse', 'parseForTooling'] as const).map((name) =>
      against(TARGET, time[name] / time.clean, `${name} of ${kind}`),
    );
    return [kind, duration(time.clean), ...ratios];
  });
  printTable(`A million faulty lines, against a clean file of that size (at most ${TARGET}×)`, [
    ['Fault', 'Clean', '`parse`', '`parseForTooling`'],
    ...rows,
  ]);
}
