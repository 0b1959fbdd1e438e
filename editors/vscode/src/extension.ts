// Starts the language server that is packed beside this file. All features are the server's.
import { workspace, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/** An old version under `git:` is left out, so that its faults are not listed a second time. */
const SCHEMES = ['file', 'untitled'];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const languages: { id: string }[] = context.extension.packageJSON.contributes.languages;
  client = new LanguageClient(
    'yini',
    'YINI',
    // A module runs on the editor's own Node.
    { module: context.asAbsolutePath('server.js'), args: ['lsp'], transport: TransportKind.stdio },
    {
      documentSelector: languages.flatMap(({ id }) =>
        SCHEMES.map((scheme) => ({ language: id, scheme })),
      ),
      initializationOptions: () => workspace.getConfiguration().get('yini'),
      synchronize: { configurationSection: 'yini' },
    },
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
