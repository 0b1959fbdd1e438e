// What decides how a document is read: the command line, then the editor, then its folder.
import picomatch from 'picomatch';
import type { FormatOptions } from '../formats/codec';
import type { Format } from '../formats/registry';
import { pathOfUrl, urlOfPath } from '../schema/file-access';
import { NamedSchemas } from '../schema/named-schemas';
import { NO_SETTINGS, type EditorSettings } from './editor-settings';

/** What the command that starts the server gives it. */
export interface Host {
  /** Those that the command line sets. */
  readonly options: FormatOptions;
  /** The format of every document, where it is not left to each. */
  readonly format?: Format;
  /** The name of the file that holds a folder's settings. */
  readonly settingsFile: string;
  /** What the nearest such file says. Throws an `UnusableSettings`. */
  folderSettingsOf(path: string): FolderRules;
}

export interface FolderRules {
  /** The lint rules that are off. */
  readonly disable?: readonly string[];
  readonly spec?: FormatOptions['spec'];
}

export class UnusableSettings extends Error {}

export class Workspace {
  readonly schemas = new NamedSchemas();
  settings: EditorSettings = NO_SETTINGS;
  /** As URLs that end in a slash. There is always one: the working folder, for want of another. */
  private folders = [urlOfPath('./')];

  constructor(
    readonly host: Host,
    private readonly warn: (message: string) => void,
  ) {}

  openFolders(given: readonly { uri: string }[] | null): void {
    const folders = (given ?? []).flatMap(({ uri }) => fileUrlOf(uri)?.replace(/\/?$/, '/') ?? []);
    if (folders.length > 0) this.folders = folders;
  }

  /** The file that a document is, or counts as. One without a path lies in the first folder. */
  urlOf(uri: string): string {
    return fileUrlOf(uri) ?? `${this.folders[0]}untitled`;
  }

  optionsOf(url: string): FormatOptions & FolderRules {
    const { options } = this.host;
    const folder = this.folderRulesOf(url);
    return {
      ...options,
      mode: options.mode ?? this.settings.mode ?? 'auto',
      spec: options.spec ?? this.settings.edition ?? folder.spec,
      disable: folder.disable,
    };
  }

  /** Every place where settings for a file could come to stand. */
  settingsFilesOf(url: string = this.urlOf('')): string[] {
    const depth = new URL(url).pathname.split('/').length - 1;
    return Array.from(
      { length: depth },
      (_, up) => new URL('../'.repeat(up) + this.host.settingsFile, url).href,
    );
  }

  /** The path of the first schema that the editor's settings give to a file. */
  assignedSchemaOf(url: string): string | undefined {
    const path = pathOf(url);
    const holders = this.folders.map(pathOf).filter((folder) => path.startsWith(folder));
    const [folder = pathOf(this.folders[0])] = holders.sort((a, b) => b.length - a.length);
    const names = [path, ...(holders.length > 0 ? [path.slice(folder.length)] : [])];
    const fits = (pattern: string): boolean =>
      names.some((name) =>
        picomatch.isMatch(name, pattern.includes('/') ? pattern : `**/${pattern}`, { dot: true }),
      );
    const schema = this.settings.schemas.find(({ patterns }) => patterns.some(fits))?.schema;
    return schema && (IS_ABSOLUTE.test(schema) ? schema : folder + schema);
  }

  private folderRulesOf(url: string): FolderRules {
    try {
      return this.host.folderSettingsOf(pathOfUrl(url));
    } catch (error) {
      if (!(error instanceof UnusableSettings)) throw error;
      this.warn(error.message);
      return {};
    }
  }
}

/** Starts with a slash, a drive or a scheme. */
const IS_ABSOLUTE = /^([\\/]|[a-z]+:)/i;

/** With forward slashes on every system, as patterns have them. */
function pathOf(url: string): string {
  return pathOfUrl(url).replaceAll('\\', '/');
}

/**
 * The one spelling of the local file behind an address. That may be `file:/x`, or have another
 * scheme before the path, as an old version under `git:` has.
 */
function fileUrlOf(uri: string): string | undefined {
  try {
    const { host, pathname } = new URL(uri);
    return pathname.startsWith('/') ? urlOfPath(pathOfUrl(`file://${host}${pathname}`)) : undefined;
  } catch {
    // It is no URL, or names nothing that this system could open.
    return undefined;
  }
}
