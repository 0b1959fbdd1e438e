// The programs that read `.env` files. Each is given many files at once.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { parse } from 'dotenv';

export type Variables = Readonly<Record<string, string | undefined>>;

/** For each file its variables, or null if the program refuses it. The files share one folder. */
export type EnvReader = (files: readonly string[]) => (Variables | null)[];

const PYTHON_SCRIPT = `import dotenv, json, sys
json.dump([dotenv.dotenv_values(name) for name in sys.stdin.read().splitlines()], sys.stdout)`;

/** With no PATH, a word that is taken for a command finds none, and the shell complains of it. */
const SHELL_SCRIPT = `env=$(command -v env); PATH=/nowhere
while read -r name; do (set -a; . "$name"; set +a; exec "$env" -0) 2>&1 </dev/null; printf '\\0\\0\\0'; done`;
const SHELLS_OWN = ['PATH', 'HOME', 'PWD', 'OLDPWD', 'SHLVL', '_'];

/** The program by itself, or as Docker's plugin. Undefined with neither, or with only version 1. */
export const COMPOSE = [['docker-compose'], ['docker', 'compose']].find(([program, ...words]) =>
  /^Docker Compose/.test(String(spawnSync(program, [...words, 'version']).stdout)),
);

export const dotenv: EnvReader = (files) => files.map((file) => parse(readFileSync(file)));

/** The parser behind `--env-file`. */
export const node: EnvReader = (files) =>
  files.map((file) => ({ ...parseEnv(readFileSync(file, 'utf8')) }));

export const python: EnvReader = (files) => {
  const input = files.join('\n');
  const { status, stdout, stderr } = run(['python3', '-c', PYTHON_SCRIPT], files, input);
  if (status !== 0) throw new Error(`python-dotenv failed: ${stderr}`);
  return JSON.parse(stdout);
};

/** Null also for a file of which the shell complains, as it does when it tries to run a word. */
export function shell(program: string): EnvReader {
  return (files) => {
    const input = files.map((file) => `${file}\n`).join('');
    const { stdout } = run([program, '-c', SHELL_SCRIPT], files, input);
    return stdout
      .split(/\0{3,4}/)
      .slice(0, -1)
      .map((listing, index) => (listing.includes(files[index]) ? null : variablesIn(listing)));
  };
}

/** One bad file fails the whole project, so those that Compose names are left out in turn. */
export const compose: EnvReader = (files) => {
  const project = join(dirname(files[0]), 'compose.json');
  const command = [...(COMPOSE ?? []), '-p', 'owners', '-f', project, 'config', '--format', 'json'];
  const services = new Map(files.map((file, at) => [`s${at}`, { image: 'none', env_file: file }]));
  for (;;) {
    writeFileSync(project, JSON.stringify({ services: Object.fromEntries(services) }));
    const { status, stdout, stderr } = run(command, files);
    if (status === 0) {
      // It prints each `$` twice.
      const read = JSON.parse(stdout.replaceAll('$$', '$')).services;
      return files.map((_, at) => (read?.[`s${at}`] ? (read[`s${at}`].environment ?? {}) : null));
    }
    const refused = files.findIndex((file) => stderr.includes(`${file}:`));
    if (!services.delete(`s${refused}`)) throw new Error(`Compose failed: ${stderr}`);
  }
};

function variablesIn(listing: string): Variables {
  const pairs = listing.split('\0').map((pair) => pair.split(/=(.*)/s, 2));
  return Object.fromEntries(pairs.filter(([name]) => name !== '' && !SHELLS_OWN.includes(name)));
}

/** In the folder of the files, which is also a shell's home, and with few of our own variables. */
function run(
  [program, ...words]: readonly string[],
  [file]: readonly string[],
  input = '',
): SpawnSyncReturns<string> {
  const cwd = dirname(file);
  const isShell = program.endsWith('sh');
  const { PATH, HOME, PYTHONPATH } = process.env;
  const env = isShell ? { PATH, HOME: cwd } : { PATH, HOME, PYTHONPATH };
  const result = spawnSync(program, words, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (result.error) throw result.error;
  return result;
}
