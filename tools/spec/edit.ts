// Which files differ from the last commit, and so how far a change can reach.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const CODES = 'grammar/codes.json';
const OF_YINI = /^(?:grammar\/(?!formats\/)|generated\/(?:yini|tables\/|textmate\/))/;
const OF_A_DRAFT = /^grammar\/editions\/\w+Draft/;

export interface Edit {
  /** Whether there is an edit, and no other format can be touched by it. */
  readonly isOfYiniAlone: boolean;
  /** The edited files of YINI's grammar that are not a draft's own. */
  readonly sharedFiles: readonly string[];
}

/** Outside git nothing is known, so the change may reach anything. */
export function editIn(root: string): Edit {
  const ask = (...words: string[]): string => `${git(root, ...words) ?? ''}`;
  const folders = ['--', 'generated', 'grammar', 'src', 'tools'];
  const paths = [
    ask('diff', '--name-only', '--no-renames', '--relative', '-z', 'HEAD', ...folders),
    ask('ls-files', '--others', '--exclude-standard', '-z', ...folders),
  ].flatMap((list) => list.split('\0').filter(Boolean));
  // Only a whole generation takes away what came from a file that is gone.
  const isOfYini = (path: string): boolean =>
    OF_YINI.test(path) &&
    existsSync(join(root, path)) &&
    (path !== CODES ||
      otherFamiliesIn(ask('show', `HEAD:./${CODES}`)) ===
        otherFamiliesIn(readFileSync(join(root, CODES), 'utf8')));
  return {
    isOfYiniAlone: paths.length > 0 && paths.every(isOfYini),
    sharedFiles: paths.filter(
      (path) => path.startsWith('grammar/') && OF_YINI.test(path) && !OF_A_DRAFT.test(path),
    ),
  };
}

/** What git prints, or undefined if it fails. */
export function git(root: string, ...words: string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', words, { cwd: root, maxBuffer: Infinity });
  return status === 0 ? stdout : undefined;
}

function otherFamiliesIn(codes: string): string | undefined {
  try {
    return JSON.stringify({ ...JSON.parse(codes), YINI: undefined });
  } catch {
    return undefined;
  }
}
