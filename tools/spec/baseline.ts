// The readers of the project as it was before a change.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync, type BuildFailure } from 'esbuild';
import type { probeOf } from './probe';

const PROBE = 'tools/spec/probe.ts';
const PARTS = ['generated', 'grammar', 'src', 'tsconfig.json', PROBE];

export interface Baseline {
  /** What "before" is, or why there is none. */
  readonly description: string;
  readonly probeOf?: typeof probeOf;
}

/** As last committed or, outside git, as it is on disk. So this must run before generation. */
export function baselineOf(root: string): Baseline {
  const scratch = mkdtempSync(join(tmpdir(), 'yini-spec-'));
  const isCommitted = unpackLastCommit(root, scratch);
  const origin = isCommitted ? 'the last commit' : 'what was on disk before generation';
  try {
    return { description: `"Before" is ${origin}.`, ...load(isCommitted ? scratch : root) };
  } catch (error) {
    const reason = (error as Partial<BuildFailure>).errors?.[0].text ?? String(error);
    return { description: `Nothing is compared with ${origin}, which does not build: ${reason}` };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function unpackLastCommit(root: string, folder: string): boolean {
  const archive = spawnSync('git', ['archive', 'HEAD', ...PARTS], {
    cwd: root,
    maxBuffer: Infinity,
  });
  if (archive.status !== 0) return false;
  return spawnSync('tar', ['-xf', '-'], { cwd: folder, input: archive.stdout }).status === 0;
}

function load(root: string): Pick<Baseline, 'probeOf'> {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, PROBE)],
    bundle: true,
    format: 'cjs',
    packages: 'external',
    logLevel: 'silent',
    write: false,
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, require);
  return module.exports;
}
