import type { EditionName, ReadOptions } from '../../yini/options';
import type { GlobalFlags } from '../arguments/flags';
import { Terminal } from '../terminal';
import { FolderSettings } from './folder-settings';

/** What reading takes from a command line. */
export interface ReadFlags extends GlobalFlags {
  /** The settings that a command names itself, in place of the nearest ones. */
  readonly config?: string;
  /** A case of a suite must read the same wherever it lies. */
  readonly ignoresFolders?: boolean;
  /** These work on what is recovered from a text with errors. */
  readonly 'best-effort'?: boolean;
  readonly stats?: boolean;
  readonly fix?: boolean;
}

let folders: FolderSettings | undefined;

export function modeOf({ mode, strict }: GlobalFlags): NonNullable<ReadOptions['mode']> {
  return mode ?? (strict ? 'strict' : 'lenient');
}

/** A process runs one command, and so has one record of the settings that it has read. */
export function folderSettingsOf(flags: ReadFlags): FolderSettings {
  return (folders ??= new FolderSettings(new Terminal(flags), flags.config));
}

/** The flag, or else what the file's folder names. Standard input lies in the working directory. */
export function editionOf(flags: ReadFlags, path: string): EditionName | undefined {
  return flags.spec ?? (flags.ignoresFolders ? undefined : folderSettingsOf(flags).editionOf(path));
}

export function readOptionsOf(flags: ReadFlags, fileName: string): ReadOptions {
  const { encoding, engine } = flags;
  const spec = editionOf(flags, fileName);
  const mayGiveUp = !flags['best-effort'] && !flags.stats && !flags.fix;
  return { mode: modeOf(flags), spec, encoding, engine, fileName, mayGiveUp };
}
