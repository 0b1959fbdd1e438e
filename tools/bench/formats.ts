// The small formats beside YINI. Each is measured in a process of its own, as a program would use it.
import { execFileSync } from 'node:child_process';
import { formatsLibrary, library } from './built';
import { sampleOf, SAMPLES } from './format-samples';
import { race } from './measure';
import { growthOf, TYPICAL_SHAPE } from './parsing';
import { against, printTable, times } from './report';
import { textsOf } from './shapes';

const MEGABYTE = 1_000_000;

function measure(name: string): { ratio: number; kept: number; dropped: number } {
  const read = (text: string): unknown => formatsLibrary.read(text, { from: name.split(',')[0] });
  const { yini } = textsOf(TYPICAL_SHAPE, MEGABYTE);
  const text = sampleOf(name, MEGABYTE);
  const time = race({ own: () => read(text), yini: () => library.parse(yini) });
  return {
    ratio: time.own / text.length / (time.yini / yini.length),
    ...growthOf(read, text, sampleOf(name, 10 * MEGABYTE)),
  };
}

export function benchFormats(): void {
  const rows = Object.keys(SAMPLES).map((name) => {
    const output = execFileSync(process.execPath, [...process.execArgv, __filename, name], {
      encoding: 'utf8',
    });
    const { ratio, kept, dropped }: ReturnType<typeof measure> = JSON.parse(output);
    return [
      name,
      against(2, ratio, `speed, ${name}`),
      against(12, dropped, `growth, ${name}`),
      times(kept),
    ];
  });
  printTable(
    "The small formats: time for a byte of 1 MB against YINI's, and growth from 1 MB to 10 MB",
    [['Format', 'Time', 'Growth', 'Growth, results kept'], ...rows],
  );
}

if (require.main === module) console.log(JSON.stringify(measure(process.argv[2])));
