// Runs the built command as a whole process, each test in a folder of its own.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { recordCodesIn } from './record-codes';

export const COMMAND = join(__dirname, '../../dist/cli.cjs');

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

let folder: string;

beforeEach(() => (folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'yini-test-')))));
afterEach(() => fs.rmSync(folder, { recursive: true }));

export const at = (name = ''): string => join(folder, name);
export const read = (name: string): string => fs.readFileSync(at(name), 'utf8');
export const lines = (...each: string[]): string => `${each.join('\n')}\n`;

export function write(name: string, content: string | Uint8Array): void {
  fs.mkdirSync(dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
}

export function spawn(program: string, args: string[], input?: string | Uint8Array): Outcome {
  const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr } = spawnSync(program, args, options);
  return { status, stdout, stderr };
}

/** Runs the command with these arguments, or with the words of a line. */
export function yini(args: string | string[], input?: string | Uint8Array): Outcome {
  const words = typeof args === 'string' ? args.split(' ').filter(Boolean) : args;
  const outcome = spawn(process.execPath, [COMMAND, ...words], input);
  recordCodesIn(outcome.stderr);
  return outcome;
}

/** Runs a shell script in which `yini` is the command, and `node` the running Node. */
export function shell(script: string): Outcome {
  const functions = 'node() { "$NODE" "$@"; }; yini() { node "$YINI" "$@"; }';
  return spawn('bash', [
    '-c',
    `NODE=$1 YINI=$2; ${functions}; ${script}`,
    'bash',
    process.execPath,
    COMMAND,
  ]);
}
