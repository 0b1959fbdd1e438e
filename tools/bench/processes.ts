// The command as a whole process: its start, and its time and memory on a large file.
import assert from 'node:assert';
import { COMMAND } from './built';
import { median, MEMORY_PROBE, megabytesOf, runNode, withFiles } from './measure';
import { SIZES, TYPICAL_SHAPE } from './parsing';
import { against, duration, printTable } from './report';
import { SHAPES, textsOf } from './shapes';

const START_RUNS = 41;
const LARGE_RUNS = 3;

export function benchStart(): void {
  withFiles((write) => {
    const file = write('small.yini', textsOf(TYPICAL_SHAPE, SIZES['2 KB']).yini);
    const empty = write('empty.js', '');
    const pairs = Array.from({ length: START_RUNS }, () => [
      runNode([COMMAND, 'parse', file]),
      runNode([empty]),
    ]);
    assert(
      pairs.every(([{ status }]) => status === 0),
      'yini parse failed',
    );
    const ratio = median(pairs.map(([ours, bare]) => ours.milliseconds / bare.milliseconds));
    const [ours, bare] = [0, 1].map((side) =>
      duration(median(pairs.map((pair) => pair[side].milliseconds))),
    );
    printTable('Whole process, 2 KB', [
      ['yini parse', 'Empty Node script', 'Ratio'],
      [ours, bare, against(1.2, ratio, 'start')],
    ]);
  });
}

export function benchLargeFiles(): void {
  withFiles((write) => {
    const probe = write('probe.js', MEMORY_PROBE);
    const cost = (text: string, diagnostics: number): { time: number; megabytes: number } => {
      const args = [
        '--require',
        probe,
        COMMAND,
        'parse',
        '--best-effort',
        write('large.yini', text),
      ];
      const runs = Array.from({ length: LARGE_RUNS }, () => runNode(args));
      const [{ status, stderr }] = runs;
      assert(status === 0 && stderr.split('[YINI-').length - 1 === diagnostics, stderr);
      return {
        time: median(runs.map(({ milliseconds }) => milliseconds)),
        megabytes: Math.max(...runs.map(megabytesOf)),
      };
    };
    const rows = Object.keys(SHAPES).map((shape) => {
      const { yini } = textsOf(shape, SIZES['10 MB']);
      const lastLine = yini.slice(yini.lastIndexOf('\n', yini.length - 2) + 1);
      const clean = cost(yini, 0);
      const faulty = [cost(`${yini}broken = [1 2]\nlast = 1\n`, 1), cost(yini + lastLine, 1)];
      const memory = (megabytes: number): string =>
        against(250, megabytes, `memory, ${shape}`, (value) => `${value.toFixed(0)} MB`);
      return [
        shape,
        `${duration(clean.time)}, ${memory(clean.megabytes)}`,
        ...faulty.map(
          ({ time, megabytes }) =>
            `${against(3, time / clean.time, `fault, ${shape}`)}, ${memory(megabytes)}`,
        ),
      ];
    });
    printTable('Whole process, 10 MB to JSON: time and peak resident memory', [
      ['Shape', 'Clean', 'One syntax error near the end', 'One duplicate key'],
      ...rows,
    ]);
  });
}
