// Binds the protocol's messages to the features. It knows no transport.
import {
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { VERSION } from '../version';
import { Analysis, type Workspace } from './analysis';
import { COMPLETION_TRIGGERS, completionsAt } from './features/completion';
import { diagnosticIn } from './features/diagnostics';
import { FIX_KINDS, fixesFor } from './features/fixes';
import { hoverAt } from './features/hover';
import { LEGEND, semanticTokensOf } from './features/semantic-tokens';
import { foldsOf, symbolsOf } from './features/structure';

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: FIX_KINDS },
  completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
  documentFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
};

/** Long enough for changes that are already on their way to be checked as one. */
const SETTLING_MS = 10;

export class LanguageServer {
  private readonly documents = new TextDocuments(TextDocument);
  private readonly analyses = new Map<string, Analysis>();
  private readonly dueChecks = new Map<string, ReturnType<typeof setTimeout>>();

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {}

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize(() => ({
      capabilities: CAPABILITIES,
      serverInfo: { name: 'yini', version: VERSION },
    }));
    connection.onShutdown(() => this.dueChecks.forEach((timer) => clearTimeout(timer)));
    this.followDocuments();
    this.answerRequests();
    documents.listen(connection);
    connection.listen();
  }

  private followDocuments(): void {
    const { connection, documents } = this;
    documents.onDidChangeContent(({ document }) => {
      this.forget(document.uri);
      this.checkSoon(document);
    });
    documents.onDidClose(({ document: { uri } }) => {
      this.forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    // The file may be a schema, or the lint settings, of any open document.
    const checkAll = (): void => documents.all().forEach((document) => this.checkSoon(document));
    documents.onDidSave(checkAll);
    connection.onDidChangeWatchedFiles(checkAll);
  }

  private answerRequests(): void {
    const { connection } = this;
    connection.onCodeAction(this.answering(fixesFor));
    connection.onDocumentFormatting(this.answering(formattingOf));
    connection.onDocumentSymbol(this.answering(symbolsOf));
    connection.onFoldingRanges(this.answering(foldsOf));
    connection.onHover(this.answering(hoverAt));
    connection.onCompletion(this.answering(completionsAt));
    connection.languages.semanticTokens.on(
      (params) => this.answering(semanticTokensOf)(params) ?? { data: [] },
    );
  }

  /** The library turns a throw into an error response, and the server goes on. */
  private answering<Params extends { textDocument: TextDocumentIdentifier }, Answer>(
    feature: (analysis: Analysis, params: Params) => Answer,
  ): (params: Params) => Answer | null {
    return (params) => {
      const document = this.documents.get(params.textDocument.uri);
      return document ? feature(this.analysisOf(document), params) : null;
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

  private checkSoon(document: TextDocument): void {
    clearTimeout(this.dueChecks.get(document.uri));
    const timer = setTimeout(() => void this.check(document), SETTLING_MS);
    this.dueChecks.set(document.uri, timer);
  }

  private async check(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    try {
      const analysis = this.analysisOf(document);
      const diagnostics = analysis.diagnose().map((each) => diagnosticIn(analysis, each));
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
    } catch (error) {
      this.connection.console.error(`Cannot check ${uri}: ${String(error)}`);
    }
  }
}

/** The editor's tab size is not heeded, so that the result passes `yini format --check`. */
function formattingOf(analysis: Analysis): TextEdit[] {
  const { format, text, options, hasErrors } = analysis;
  const formatted = hasErrors ? undefined : format.load().format?.(text, options);
  return analysis.rewriting(formatted ?? text);
}
