import {
  DidChangeWatchedFilesNotification,
  type ClientCapabilities,
  type Connection,
  type DidChangeWatchedFilesClientCapabilities,
  type Disposable,
  type GlobPattern,
} from 'vscode-languageserver';

/** Has the editor report changes of the files that the open documents depend on. */
export class Watchers {
  private readonly registered = new Map<string, Promise<Disposable | undefined>>();
  private readonly filesByOwner = new Map<string, readonly string[]>();
  private support?: DidChangeWatchedFilesClientCapabilities;

  constructor(private readonly connection: Connection) {}

  /** Nothing may be registered before the editor has said that it is initialized. */
  start(client: ClientCapabilities): void {
    this.support = client.workspace?.didChangeWatchedFiles;
  }

  /** Sets the URLs that a document depends on. A file is watched for as long as any needs it. */
  watch(owner: string, urls: readonly string[]): void {
    const { dynamicRegistration, relativePatternSupport } = this.support ?? {};
    if (!dynamicRegistration) return;
    if (urls.length > 0) this.filesByOwner.set(owner, urls);
    else this.filesByOwner.delete(owner);
    const patterns = [...this.filesByOwner.values()].flat().map((url): GlobPattern => {
      const pattern = patternOfName(url);
      // Only a pattern with a base reaches a file outside the editor's folders.
      return relativePatternSupport
        ? { baseUri: new URL('.', url).href, pattern }
        : `**/${pattern}`;
    });
    const wanted = new Map(patterns.map((pattern) => [JSON.stringify(pattern), pattern]));
    for (const [key, registration] of this.registered) {
      if (wanted.has(key)) continue;
      void registration.then((watcher) => watcher?.dispose());
      this.registered.delete(key);
    }
    for (const [key, pattern] of wanted)
      if (!this.registered.has(key)) this.registered.set(key, this.register(pattern));
  }

  /** The library logs it if the editor refuses. Saving a file still brings a new check. */
  private register(globPattern: GlobPattern): Promise<Disposable | undefined> {
    return this.connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern }] })
      .catch(() => undefined);
  }
}

/** The protocol's patterns have no escape, so a wildcard stands for the unusual signs in a name. */
function patternOfName(url: string): string {
  return url.slice(url.lastIndexOf('/') + 1).replace(/(%..|[*[\]])+/g, '*');
}
