// Each port beside the TOML reader of its language, on the same data.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { withFiles } from './measure';
import { against, duration, printTable } from './report';
import { SHAPES, textsOf } from './shapes';

interface Port {
  readonly rival: string;
  /** Runs in the port's folder, with a YINI file and a TOML file. It prints the milliseconds for each. */
  readonly command: readonly string[];
}

const PORTS: Readonly<Record<string, Port>> = {
  python: { rival: 'tomllib', command: ['python3', 'bench.py'] },
  go: { rival: 'go-toml', command: ['go', '-C', 'bench', 'run', '.'] },
};

const SIZES = { '2 KB': 2_000, '750 KB': 750_000 };

export function benchPorts(): void {
  for (const [language, { rival, command }] of Object.entries(PORTS)) {
    const cwd = join(__dirname, '../../ports', language);
    const rows = Object.keys(SHAPES).map((shape) => [shape]);
    withFiles((write) => {
      for (const row of rows) {
        for (const [size, bytes] of Object.entries(SIZES)) {
          const { yini, toml } = textsOf(row[0], bytes);
          const words = [...command.slice(1), write('a.yini', yini), write('a.toml', toml)];
          const printed = execFileSync(command[0], words, { cwd, encoding: 'utf8' });
          const [ours, theirs] = printed.split(' ').map(Number);
          row.push(duration(ours), against(1, ours / theirs, `${language}, ${size}, ${row[0]}`));
        }
      }
    });
    printTable(`Warm parse by ports/${language}: our time, and its ratio to that of ${rival}`, [
      ['Shape', ...Object.keys(SIZES).flatMap((size) => [size, rival])],
      ...rows,
    ]);
  }
}
