import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isFileOf, YINI_FORMAT, type Format } from '../../formats/registry';
import { CommandError, systemCodeOf, systemError, UsageError } from '../command-error';
import { STANDARD_STREAM } from './bytes';
import { quoted } from '../wording';

/** What they hold is not the user's to check or change. They are searched only if named. */
const FOREIGN_FOLDERS = ['node_modules', '.git'];

export interface FoundFile {
  /** As it was named, or the named folder and the way from there. */
  readonly path: string;
  /** Why it cannot be read, if the search has shown that already. */
  readonly readError?: CommandError;
}

export interface Found {
  /** Sorted, and each file once, however many names or links lead to it. */
  readonly files: readonly FoundFile[];
  /** The folders among the named paths, absolute. */
  readonly folders: readonly string[];
}

/**
 * The named files, and those of the format in the named folders. A glob names all that it matches.
 * Finding none is a `UsageError`.
 */
export function findFiles(
  operands: readonly string[],
  {
    recursive,
    format = YINI_FORMAT,
    dialect,
  }: { recursive: boolean; format?: Format; dialect?: string },
): Found {
  const search = new Search(recursive, (path) => isFileOf(format, path, dialect));
  const paths = operands.flatMap(pathsNamedBy);
  const folders = new Set(
    paths.filter((path) => path !== STANDARD_STREAM && targetOf(path)?.isDirectory()),
  );
  for (const path of paths) {
    if (folders.has(path)) search.addFolder(path);
    else search.addFile({ path });
  }
  const files = search.finish();
  if (files.length === 0) {
    throw new UsageError(
      `No ${format.extensions[0]} file found in ${operands.map(quoted).join(', ')}`,
    );
  }
  return { files, folders: [...new Set([...folders].map((folder) => resolve(folder)))] };
}

/** A name that exists is never taken for a glob. */
function pathsNamedBy(operand: string): string[] {
  if (operand === STANDARD_STREAM || !isMissing(operand)) return [operand];
  const { matchesOf } = require('./globs') as typeof import('./globs');
  const matches = matchesOf(operand, FOREIGN_FOLDERS);
  if (matches === undefined) throw new UsageError(`Path does not exist: ${quoted(operand)}`);
  if (matches.length === 0) throw new UsageError(`No file matches ${quoted(operand)}`);
  return matches;
}

/** A path that is there but out of reach is not missing; reading it will say what is wrong. */
function isMissing(path: string): boolean {
  try {
    statSync(path);
    return false;
  } catch (error) {
    return ['ENOENT', 'ENOTDIR'].includes(systemCodeOf(error) ?? '');
  }
}

class Search {
  private readonly files: FoundFile[] = [];
  private readonly seen = new Set<string>();
  /** Followed last, so that a file is listed under its own name where it has one. */
  private readonly links: string[] = [];

  constructor(
    private readonly recursive: boolean,
    private readonly isWanted: (path: string) => boolean,
  ) {}

  addFile(file: FoundFile): void {
    if (this.isNew(file.path)) this.files.push(file);
  }

  addFolder(folder: string): void {
    if (!this.isNew(folder)) return;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isSymbolicLink()) this.links.push(path);
        else this.addEntry(path, entry);
      }
    } catch (error) {
      const readError = systemError(`Cannot read ${quoted(folder)}`, error);
      this.files.push({ path: folder, readError });
    }
  }

  finish(): FoundFile[] {
    // A linked folder may add further links while this loop runs.
    for (const link of this.links) this.addEntry(link, targetOf(link));
    return this.files
      .map((file) => ({ file, key: resolve(file.path) }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map(({ file }) => file);
  }

  private addEntry(path: string, kind?: Pick<Stats, 'isFile' | 'isDirectory'>): void {
    if (kind?.isDirectory()) {
      if (this.recursive && !FOREIGN_FOLDERS.includes(basename(path))) this.addFolder(path);
    } else if (this.isWanted(path)) {
      // Opening a pipe that nobody named could wait for ever.
      const isSpecial = kind !== undefined && !kind.isFile();
      const reason = `Cannot read ${quoted(path)}: it is not a regular file`;
      this.addFile({ path, readError: isSpecial ? new CommandError(reason) : undefined });
    }
  }

  private isNew(path: string): boolean {
    const identity = identityOf(path);
    if (this.seen.has(identity)) return false;
    this.seen.add(identity);
    return true;
  }
}

/** Undefined for a path that leads nowhere. */
function targetOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function identityOf(path: string): string {
  try {
    return path === STANDARD_STREAM ? path : realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
