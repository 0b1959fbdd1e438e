// Binds the protocol's messages to the features. It knows no transport.
import {
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ConnectionOptions,
  type InitializeParams,
  type InitializeResult,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { VERSION } from '../version';
import { Analysis } from './analysis';
import { editorSettingsIn } from './editor-settings';
import { COMPLETION_TRIGGERS, completionsAt } from './features/completion';
import { definitionAt } from './features/definition';
import { diagnosticIn } from './features/diagnostics';
import { fixCapabilitiesFor, fixesFor, runFixCommand } from './features/fixes';
import { formattingOf } from './features/formatting';
import { hoverAt } from './features/hover';
import { renamableAt, renamingAt } from './features/rename';
import { LEGEND, semanticTokensOf } from './features/semantic-tokens';
import { foldsOf, symbolsOf } from './features/structure';
import { Lifecycle } from './lifecycle';
import { Watchers } from './watchers';
import { Workspace, type Host } from './workspace';

/** Long enough for changes that are already on their way to be checked as one. */
const SETTLING_MS = 10;

export class LanguageServer {
  private readonly lifecycle = new Lifecycle();
  private readonly connection: Connection;
  private readonly workspace: Workspace;
  private readonly watchers: Watchers;
  private client: ClientCapabilities = {};
  private readonly documents = new TextDocuments(TextDocument);
  private readonly analyses = new Map<string, Analysis>();
  private readonly dueChecks = new Map<string, ReturnType<typeof setTimeout>>();
  private readonly warned = new Set<string>();

  constructor(connect: (options: ConnectionOptions) => Connection, host: Host) {
    this.connection = connect({ messageStrategy: this.lifecycle });
    this.workspace = new Workspace(host, this.warn);
    this.watchers = new Watchers(this.connection);
  }

  listen(): void {
    const { connection, documents, lifecycle, watchers, workspace } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onInitialized(() => {
      watchers.start(this.client);
      watchers.watch('the workspace', workspace.settingsFilesOf());
      if (this.client.workspace?.workspaceFolders) this.followFolders();
    });
    connection.onShutdown(() => {
      lifecycle.stage = 'shut down';
      this.dueChecks.forEach((timer) => clearTimeout(timer));
    });
    this.followChanges();
    this.answerRequests();
    lifecycle.listen(connection);
    documents.listen(connection);
    connection.listen();
  }

  private initialize(params: InitializeParams): InitializeResult {
    this.client = params.capabilities;
    this.workspace.openFolders(params.workspaceFolders ?? [{ uri: params.rootUri ?? '' }]);
    this.workspace.settings = editorSettingsIn(params.initializationOptions, this.warn);
    const capabilities = capabilitiesFor(this.client);
    this.lifecycle.stage = 'running';
    return { capabilities, serverInfo: { name: 'yini', version: VERSION } };
  }

  private followChanges(): void {
    const { connection, documents, workspace } = this;
    documents.onDidChangeContent(({ document }) => this.checkSoon(document));
    documents.onDidClose(({ document: { uri } }) => {
      this.forget(uri);
      this.watchers.watch(uri, []);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    // For an editor that watches no files: this one may be a schema, or the settings of a folder.
    documents.onDidSave(() => this.checkAll());
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) workspace.schemas.forget(uri);
      this.checkAll();
    });
    connection.onDidChangeConfiguration(({ settings }) => {
      if (settings?.yini === undefined) return;
      workspace.settings = editorSettingsIn(settings.yini, this.warn);
      this.checkAll();
    });
  }

  private followFolders(): void {
    const remote = this.connection.workspace;
    remote.onDidChangeWorkspaceFolders(async () => {
      this.workspace.openFolders(await remote.getWorkspaceFolders());
      this.checkAll();
    });
  }

  private answerRequests(): void {
    const { connection, documents } = this;
    connection.onCodeAction(this.answering(fixesFor));
    connection.onCompletion(this.answering(completionsAt));
    connection.onDefinition(this.answering(definitionAt));
    connection.onDocumentFormatting(this.answering(formattingOf));
    connection.onDocumentSymbol(this.answering(symbolsOf));
    connection.onExecuteCommand((params) => runFixCommand(params, documents, connection));
    connection.onFoldingRanges(this.answering(foldsOf));
    connection.onHover(this.answering(hoverAt));
    connection.onPrepareRename(this.answering(renamableAt));
    connection.onRenameRequest(this.answering(renamingAt));
    connection.languages.semanticTokens.on(
      (params) => this.answering(semanticTokensOf)(params) ?? { data: [] },
    );
  }

  /** The library turns a throw into an error response, and the server goes on. */
  private answering<Params extends { textDocument: TextDocumentIdentifier }, Answer>(
    feature: (analysis: Analysis, params: Params, client: ClientCapabilities) => Answer,
  ): (params: Params) => Answer | null {
    return (params) => {
      const document = this.documents.get(params.textDocument.uri);
      return document ? feature(this.analysisOf(document), params, this.client) : null;
    };
  }

  private analysisOf(document: TextDocument): Analysis {
    const analysis = this.analyses.get(document.uri) ?? new Analysis(document, this.workspace);
    this.analyses.set(document.uri, analysis);
    return analysis;
  }

  private forget(uri: string): void {
    this.analyses.delete(uri);
    clearTimeout(this.dueChecks.get(uri));
    this.dueChecks.delete(uri);
  }

  private checkAll(): void {
    this.documents.all().forEach((document) => this.checkSoon(document));
    // Another edition has other tokens.
    if (this.client.workspace?.semanticTokens?.refreshSupport)
      this.connection.languages.semanticTokens.refresh().catch(() => {});
  }

  private checkSoon(document: TextDocument): void {
    this.forget(document.uri);
    const timer = setTimeout(() => void this.check(document), SETTLING_MS);
    this.dueChecks.set(document.uri, timer);
  }

  private async check(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    try {
      const analysis = this.analysisOf(document);
      const found = analysis.diagnose();
      const diagnostics = found.map((each) => diagnosticIn(analysis, each, this.client));
      this.watchers.watch(uri, [...analysis.settingsFiles, ...analysis.schema.files]);
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
    } catch (error) {
      this.connection.console.error(`Cannot check ${uri}: ${String(error)}`);
    }
  }

  /** Only once, since settings are read again at every change of a text. */
  private readonly warn = (message: string): void => {
    if (this.warned.has(message)) return;
    this.warned.add(message);
    const params = { type: MessageType.Warning, message } as const;
    void this.connection.sendNotification(ShowMessageNotification.type, params);
  };
}

function capabilitiesFor(client: ClientCapabilities): ServerCapabilities {
  return {
    positionEncoding: 'utf-16',
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    ...fixCapabilitiesFor(client),
    completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
    definitionProvider: true,
    documentFormattingProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    hoverProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    semanticTokensProvider: { legend: LEGEND, full: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
