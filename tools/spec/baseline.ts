import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tables } from '../../src/core/engine/tables';

/** By folder of generated/: the tables as last committed or, outside git, as they are on disk. */
export function committedTables(root: string): Map<string, Tables> {
  const folders = existsSync(join(root, 'generated')) ? readdirSync(join(root, 'generated')) : [];
  return new Map(
    folders.map((folder) => {
      const path = `./generated/${folder}/grammar.ts`;
      const { status, stdout } = spawnSync('git', ['show', `HEAD:${path}`], {
        cwd: root,
        encoding: 'utf8',
      });
      return [folder, tablesIn(status === 0 ? stdout : readFileSync(join(root, path), 'utf8'))];
    }),
  );
}

/** The one template literal of a generated module holds its tables as JSON. */
function tablesIn(module: string): Tables {
  const start = module.indexOf('JSON.parse(`') + 'JSON.parse(`'.length;
  return JSON.parse(module.slice(start, module.lastIndexOf('`')).replaceAll('\\\\', '\\'));
}
