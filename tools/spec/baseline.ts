// The readers of the project as it was before a change.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync, type BuildFailure } from 'esbuild';
import { keptBundle } from '../compile/kept-bundle';
import { git } from './edit';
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
  const parts = git(root, 'rev-parse', ...PARTS.map((part) => `HEAD:./${part}`));
  const origin = parts ? 'the last commit' : 'what was on disk before generation';
  try {
    const code = parts
      ? keptBundle('last-commit', [`${parts}`], () => bundledCommit(root))
      : bundled(root);
    return { description: `"Before" is ${origin}.`, probeOf: load(code), code };
  } catch (error) {
    const reason = (error as Partial<BuildFailure>).errors?.[0].text ?? String(error);
    return { description: `Nothing is compared with ${origin}, which does not build: ${reason}` };
  }
}

function bundledCommit(root: string): string {
  const scratch = mkdtempSync(join(tmpdir(), 'yini-spec-'));
  try {
    execFileSync('tar', ['-xf', '-'], {
      cwd: scratch,
      input: git(root, 'archive', 'HEAD', ...PARTS),
    });
    return bundled(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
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
