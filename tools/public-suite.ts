// Runs a folder in the layout of the public YINI test suite through the built command's adapter.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { filesUnder } from '../src/conformance/file-access';

const COMMAND = join(__dirname, '..', 'dist', 'cli.cjs');
const PROCESSES = 2;
const TIMEOUT_MILLISECONDS = 30_000;

interface Answer {
  /** The exit code; anything else if the process did not exit by itself. */
  readonly status: unknown;
  readonly stdout: string;
  readonly stderr: string;
}

function askAdapter(path: string, mode: string): Promise<Answer> {
  const call = [COMMAND, 'adapter', '--input', path, '--mode', mode];
  return new Promise((answer) => {
    execFile(process.execPath, call, { timeout: TIMEOUT_MILLISECONDS }, (error, stdout, stderr) =>
      answer({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    );
  });
}

/** Why the case at `<mode>/<kind>/…/<name>.yini` fails, if it does. */
async function failureOf(path: string): Promise<string | undefined> {
  const folders = resolve(path).split(sep);
  const modeIndex = folders.findLastIndex((name) => name === 'lenient' || name === 'strict');
  if (modeIndex < 0) return 'it lies in no folder named lenient or strict';
  const [mode, kind] = folders.slice(modeIndex);
  const { status, stdout, stderr } = await askAdapter(path, mode);
  // The suite takes any failure for a refusal. A crash must not pass for one here.
  const hasCrashed = /^\s+at .*:\d+:\d+\)?$/m.test(stderr);
  if (status !== (kind === 'invalid' ? 1 : 0) || hasCrashed) return `exit ${status}\n${stderr}`;
  if (kind === 'invalid') return undefined;

  const beside = (suffix: string): unknown =>
    parseJson(readFileSync(path.replace(/\.yini$/, suffix), 'utf8'));
  if (!isDeepStrictEqual(parseJson(stdout), beside('.json'))) return `other data\n${stdout}`;
  const warnings = kind === 'warning' ? (beside('.warning.json') as { contains: string }[]) : [];
  const missing = warnings.find(({ contains }) => !stderr.includes(contains));
  return missing && `no warning holds "${missing.contains}"\n${stderr}`;
}

function parseJson(text: string): unknown {
  // Trimming also takes off a byte order mark.
  return JSON.parse(text.trim());
}

async function main(folder: string | undefined): Promise<number> {
  if (folder === undefined || !existsSync(folder) || !existsSync(COMMAND)) {
    console.error('Usage, after `npm run build`: tsx tools/public-suite.ts FOLDER');
    return 2;
  }
  const names = filesUnder(folder).filter((name) => name.endsWith('.yini'));
  const queue = names.values();
  let failed = 0;
  const work = async (): Promise<void> => {
    for (const name of queue) {
      const failure = await failureOf(join(folder, name)).catch(String);
      if (failure === undefined) continue;
      failed++;
      console.log(`FAILED ${name}: ${failure.trimEnd()}`);
    }
  };
  await Promise.all(Array.from({ length: PROCESSES }, work));
  console.log(`${names.length - failed} passed, ${failed} failed`);
  return failed === 0 && names.length > 0 ? 0 : 1;
}

void main(process.argv[2]).then((status) => (process.exitCode = status));
