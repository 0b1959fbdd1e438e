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
  /** The bundle that this was loaded from, for another process. */
  readonly code?: string;
}

/** As last committed or, outside git, as it is on disk. So this must run before generation. */
export function baselineOf(root: string): Baseline {
  const scratch = mkdtempSync(join(tmpdir(), 'yini-spec-'));
  const isCommitted = unpackLastCommit(root, scratch);
  const origin = isCommitted ? 'the last commit' : 'what was on disk before generation';
  try {
    const code = bundled(isCommitted ? scratch : root);
    return { description: `"Before" is ${origin}.`, probeOf: load(code), code };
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

function bundled(root: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, PROBE)],
    bundle: true,
    format: 'cjs',
    packages: 'external',
    logLevel: 'silent',
    write: false,
  });
  return outputFiles[0].text;
}

export function load(code: string): typeof probeOf {
  const module = { exports: {} as { probeOf: typeof probeOf } };
  new Function('module', 'require', code)(module, require);
  return module.exports.probeOf;
}
