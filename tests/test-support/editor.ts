// An editor's side of the protocol, talking to the built server as a process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import {
  ApplyWorkspaceEditRequest,
  createProtocolConnection,
  RegistrationRequest,
  UnregistrationRequest,
  type ClientCapabilities,
  type GlobPattern,
  type InitializeParams,
  type WorkspaceEdit,
  PublishDiagnosticsNotification,
  ShowMessageNotification,
  type Diagnostic,
  type InitializeResult,
  type Range,
  type TextEdit,
} from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { at, COMMAND } from './command';

/** What most editors of today can do. */
export const USUAL_CAPABILITIES: ClientCapabilities = {
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true },
    rename: { prepareSupport: true },
  },
};

export const uriOf = (name: string): string => pathToFileURL(at(name)).href;

export class Editor {
  /** What the server has asked to watch, by the id of its registration. */
  readonly watched = new Map<string, GlobPattern>();
  readonly appliedEdits: WorkspaceEdit[] = [];
  readonly messages: string[] = [];
  capabilities: InitializeResult['capabilities'] = {};
  document = TextDocument.create('', '', 0, '');
  private readonly server;
  readonly client;
  private stderr = '';

  constructor(...flags: string[]) {
    this.server = spawn(process.execPath, [COMMAND, 'lsp', ...flags]);
    this.server.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.client = createProtocolConnection(this.server.stdout, this.server.stdin);
    this.client.onNotification(
      ShowMessageNotification.type,
      ({ message }) => void this.messages.push(message),
    );
    this.client.onRequest(RegistrationRequest.type, ({ registrations }) => {
      for (const { id, registerOptions } of registrations)
        this.watched.set(id, registerOptions.watchers[0].globPattern);
    });
    this.client.onRequest(UnregistrationRequest.type, ({ unregisterations }) => {
      for (const { id } of unregisterations) this.watched.delete(id);
    });
    this.client.onRequest(ApplyWorkspaceEditRequest.type, ({ edit }) => {
      this.appliedEdits.push(edit);
      return { applied: true };
    });
    this.client.listen();
  }

  async start(own: Partial<InitializeParams> = {}): Promise<this> {
    const params = {
      processId: process.pid,
      rootUri: null,
      capabilities: USUAL_CAPABILITIES,
      ...own,
    };
    ({ capabilities: this.capabilities } = await this.client.sendRequest<InitializeResult>(
      'initialize',
      params,
    ));
    await this.client.sendNotification('initialized', {});
    return this;
  }

  async stop(): Promise<{ status: number; stderr: string }> {
    await this.client.sendRequest('shutdown');
    return this.exit();
  }

  async exit(): Promise<{ status: number; stderr: string }> {
    const closed = once(this.server, 'close');
    await this.client.sendNotification('exit');
    const [status] = await closed;
    this.client.dispose();
    return { status, stderr: this.stderr };
  }

  open(name: string, text: string, languageId = ''): Promise<Diagnostic[]> {
    const uri = name.includes(':') ? name : uriOf(name);
    this.document = TextDocument.create(uri, languageId, 0, text);
    return this.tell('didOpen', { textDocument: { uri, languageId, version: 0, text } });
  }

  apply({ range, newText: text }: TextEdit): Promise<Diagnostic[]> {
    const contentChanges = [{ range, text }];
    const { uri, version } = TextDocument.update(
      this.document,
      contentChanges,
      this.document.version + 1,
    );
    return this.tell('didChange', { textDocument: { uri, version }, contentChanges });
  }

  /** Sends a notification about the document, and waits for its next diagnostics. */
  tell(method: string, params: object = {}): Promise<Diagnostic[]> {
    return this.notify(`textDocument/${method}`, {
      textDocument: { uri: this.document.uri },
      ...params,
    });
  }

  /** The same for any notification. */
  notify(method: string, params: object): Promise<Diagnostic[]> {
    return new Promise((resolve) => {
      this.client.onNotification(PublishDiagnosticsNotification.type, (sent) => {
        if (sent.uri === this.document.uri) resolve(sent.diagnostics);
      });
      void this.client.sendNotification(method, params);
    });
  }

  ask<Answer>(method: string, params: object = {}): Promise<Answer> {
    const textDocument = { uri: this.document.uri };
    return this.client.sendRequest(`textDocument/${method}`, { textDocument, ...params });
  }

  /** The range of the first such text. */
  find(text: string): Range {
    const start = this.document.getText().indexOf(text);
    return {
      start: this.document.positionAt(start),
      end: this.document.positionAt(start + text.length),
    };
  }

  textAfter(edits: TextEdit[]): string {
    return TextDocument.applyEdits(this.document, edits);
  }
}
