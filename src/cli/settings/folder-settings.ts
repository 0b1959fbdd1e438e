// Finds the `.yinilint.yini` that holds for a file. Reading one is left to settings-file.ts, so that a
// run which finds none loads nothing for it.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { EditionName } from '../../yini/options';
import type { Terminal } from '../terminal';
import type { SettingsFile } from './settings-file';

export const SETTINGS_FILE = '.yinilint.yini';

/** Reads each file of settings once. */
export class FolderSettings {
  private readonly known = new Map<string, SettingsFile>();

  constructor(
    private readonly terminal: Terminal,
    private readonly chosen?: string,
  ) {}

  /** The chosen settings, or the nearest in the file's folders. */
  of(path: string): SettingsFile | undefined {
    const found = this.chosen ?? nearestSettings(dirname(resolve(path)));
    if (found === undefined) return undefined;
    if (!this.known.has(found)) {
      const { SettingsFile } = require('./settings-file') as typeof import('./settings-file');
      this.known.set(found, new SettingsFile(found, this.terminal));
    }
    return this.known.get(found);
  }

  /** The settings themselves are always read in the default edition. */
  editionOf(path: string): EditionName | undefined {
    return basename(path) === SETTINGS_FILE ? undefined : this.of(path)?.files.spec;
  }
}

function nearestSettings(folder: string): string | undefined {
  if (existsSync(join(folder, SETTINGS_FILE))) return join(folder, SETTINGS_FILE);
  return dirname(folder) === folder ? undefined : nearestSettings(dirname(folder));
}
