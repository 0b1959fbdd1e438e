// What the server does for editors that differ in manners, abilities, addresses and settings.
import {
  ErrorCodes,
  FileChangeType,
  SymbolKind,
  type ClientCapabilities,
  type Command,
  type CompletionItem,
  type WorkspaceEdit,
  type Diagnostic,
  type Hover,
  type InitializeParams,
} from 'vscode-languageserver-protocol';
import { at, lines, write } from '../test-support/command';
import { Editor, uriOf } from '../test-support/editor';

const SMALL_PORTS = JSON.stringify({ properties: { port: { maximum: 10 } } });
const NAMING = '// yini-schema: s.json\n';

let editor: Editor;

const start = async (params: Partial<InitializeParams>, ...flags: string[]) => {
  editor = await new Editor(...flags).start({ rootUri: uriOf(''), ...params });
};
/** Without the hints at the shape of a strict file. */
const codesOf = (found: Diagnostic[]) =>
  found.filter(({ severity }) => severity !== 4).map(({ code }) => code);
const changed = (name: string) =>
  editor.notify('workspace/didChangeWatchedFiles', {
    changes: [{ uri: uriOf(name), type: FileChangeType.Changed }],
  });

describe('the order of messages', () => {
  test('before initialize, a request gets an error and a notification is dropped', async () => {
    editor = new Editor();
    void editor.open('a.yini', 'a = 1');
    for (const method of ['textDocument/hover', 'shutdown', 'no/such'])
      await expect(editor.client.sendRequest(method, {})).rejects.toMatchObject({
        code: ErrorCodes.ServerNotInitialized,
      });
    await editor.start();
    expect(await editor.ask('documentSymbol')).toBeNull();
    expect(await editor.stop()).toEqual({ status: 0, stderr: '' });
  });

  test('a second initialize, and any request after shutdown, is invalid', async () => {
    const invalid = { code: ErrorCodes.InvalidRequest };
    await start({});
    await expect(editor.start()).rejects.toMatchObject(invalid);
    await expect(editor.ask('noSuch')).rejects.toMatchObject({ code: ErrorCodes.MethodNotFound });
    await editor.client.sendRequest('shutdown');
    await expect(editor.ask('documentSymbol')).rejects.toMatchObject(invalid);
    await expect(editor.client.sendRequest('shutdown')).rejects.toMatchObject(invalid);
    expect(await editor.exit()).toEqual({ status: 0, stderr: '' });
  });

  test('exit without shutdown has the status 1', async () => {
    expect(await new Editor().exit()).toEqual({ status: 1, stderr: '' });
  });
});

describe('a running server', () => {
  afterEach(async () => expect(await editor.stop()).toEqual({ status: 0, stderr: '' }));

  test('gives an editor without abilities the first forms of the protocol', async () => {
    await start({ capabilities: {} });
    expect(editor.capabilities).toMatchObject({ codeActionProvider: true, renameProvider: true });
    const found = await editor.open('a.yini', lines('^ App', 'a = null', 'a = 2', '/END'));
    expect(found[0]).not.toHaveProperty('relatedInformation');
    expect(found[0].message).toContain('\nline 2: ');
    const location = { uri: uriOf('a.yini'), range: editor.find('a = null') };
    expect(await editor.ask('documentSymbol')).toEqual([
      { name: 'App', kind: SymbolKind.Namespace, location: expect.anything() },
      { name: 'a', kind: SymbolKind.Constant, location, containerName: 'App' },
    ]);
    expect(editor.watched.size).toBe(0);
  });

  test('offers a fix as a command where actions hold no edits', async () => {
    await start({ capabilities: { workspace: { applyEdit: true } } });
    await editor.open('a.yini', 'a = word');
    const params = { range: editor.find('word'), context: { diagnostics: [] } };
    const [command] = await editor.ask<Command[]>('codeAction', params);
    expect(editor.capabilities.executeCommandProvider!.commands).toEqual([command.command]);
    const run = () => editor.client.sendRequest('workspace/executeCommand', command);
    await run();
    const edits = editor.appliedEdits[0].changes![editor.document.uri];
    expect(editor.textAfter(edits)).toBe('a = "word"');
    await editor.apply(edits[0]);
    await expect(run()).rejects.toThrow('has changed');
  });

  test('writes Markdown on request, in which text stays text', async () => {
    const description = '![a](b) <i>\n- see http://c';
    write('s.json', JSON.stringify({ properties: { a: { description } } }));
    await start({ capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } });
    await editor.open('a.yini', `${NAMING}a = """\n\`\`\`"""`);
    const { contents } = await editor.ask<Hover>('hover', { position: editor.find('a =').start });
    expect(contents).toEqual({
      kind: 'markdown',
      value: '```text\na: string\n"\\n```"\n```\n\n!\\[a\\](b) \\<i\\>  \n\\- see http\\://c',
    });
  });

  test.each([
    ['file: with one slash', () => `file:${at('my%20conf/a.yini')}`],
    ['file: on localhost', () => `file://localhost${at('my%20conf/a.yini')}`],
    ['git:', () => `git:${at('my%20conf/a.yini')}?${encodeURIComponent('{"ref":"~"}')}`],
    ['untitled:', () => 'untitled:Untitled-1'],
    ['a scheme without files', () => 'vscode-vfs://host/a.yini'],
  ])('finds the schema and the settings of an address of %s', async (_kind, address) => {
    write('my conf/s.json', SMALL_PORTS);
    write('my conf/.yinilint.yini', lines('^ Rules', 'quoted_literal = off'));
    await start({ rootUri: uriOf(address().includes('conf') ? '' : 'my conf') });
    const found = await editor.open(address(), `${NAMING}port = 11\nb = "true"\n`, 'yini');
    expect(codesOf(found)).toEqual(['SCHEMA-out-of-range']);
  });

  describe('watchers', () => {
    const watching = (relativePatternSupport: boolean): ClientCapabilities => ({
      workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport } },
    });
    /** The answer comes after whatever the server has sent so far. */
    const watched = async () => (await editor.ask('foldingRange'), [...editor.watched.values()]);

    test('follow the files of a schema, missing ones too, while a document needs them', async () => {
      write('s.json', '{"$ref": "parts/[port].json"}');
      await start({ capabilities: watching(false) });
      expect(await watched()).toEqual(['**/.yinilint.yini']);
      expect(codesOf(await editor.open('a.yini', `${NAMING}port = 11\n`))).toEqual([
        'SCHEMA-unreadable',
      ]);
      expect(await watched()).toEqual(['**/.yinilint.yini', '**/s.json', '**/*port*.json']);
      write('parts/[port].json', SMALL_PORTS);
      expect(codesOf(await changed('parts/[port].json'))).toEqual(['SCHEMA-out-of-range']);
      await editor.tell('didClose');
      expect(await watched()).toEqual(['**/.yinilint.yini']);
    });

    test("reach settings above the editor's folder", async () => {
      await start({ capabilities: watching(true), rootUri: uriOf('app') });
      expect(codesOf(await editor.open('app/a.yini', 'a = "true"\n'))).toEqual([
        'LINT-quoted-literal',
      ]);
      expect(await watched()).toContainEqual({
        baseUri: `${uriOf('')}/`,
        pattern: '.yinilint.yini',
      });
      write('.yinilint.yini', lines('^ Rules', 'quoted_literal = off'));
      expect(codesOf(await changed('.yinilint.yini'))).toEqual([]);
    });
  });

  test("a folder names the edition and the lint preset, and the editor's edition wins", async () => {
    await start({});
    expect(await editor.open('conf/a.yini', 'a = None\n')).toMatchObject([{ severity: 1 }]);
    write('conf/.yinilint.yini', lines('^ Files', 'spec = "rc8-draft"', 'preset = "lenient"'));
    expect(await changed('conf/.yinilint.yini')).toEqual([]);
    const settings = { yini: { edition: 'rc7' } };
    const found = await editor.notify('workspace/didChangeConfiguration', { settings });
    expect(found).toMatchObject([{ severity: 1 }]);
    await editor.stop();
    await start({ initializationOptions: { edition: 'rc8-draft' } }, '--spec', 'rc7');
    expect(await editor.open('conf/a.yini', 'a = None\n')).toMatchObject([{ severity: 1 }]);
  });

  describe("the editor's settings", () => {
    const set = (yini: object) =>
      editor.notify('workspace/didChangeConfiguration', { settings: { yini } });

    test('pick the mode, unless a flag does', async () => {
      await start({ initializationOptions: { mode: 'strict' } });
      expect(codesOf(await editor.open('a.yini', '^ A\na = 1\n'))).toHaveLength(1);
      expect(codesOf(await set({ mode: 'auto' }))).toEqual([]);
      await editor.stop();
      await start({ initializationOptions: { mode: 'strict' } }, '--lenient');
      expect(codesOf(await editor.open('a.yini', '^ A\na = 1\n'))).toEqual([]);
    });

    test('pick the edition that is read, and that completion and rename write', async () => {
      write('s.json', JSON.stringify({ properties: { 'a`b': { const: '\x07' } } }));
      await start({});
      expect(codesOf(await editor.open('a.yini', `${NAMING}c: None\n`))).toEqual([
        expect.stringMatching(/^YINI-/),
      ]);
      expect(codesOf(await set({ edition: 'rc8-draft' }))).toEqual(['LINT-colon-member']);
      const params = { position: editor.find('c:').start, newName: 'a`b' };
      const { changes } = await editor.ask<WorkspaceEdit>('rename', params);
      expect(changes![editor.document.uri][0].newText).toBe('`a\\`b`');
      const offersAfter = async (text: string) => {
        await editor.open('b.yini', NAMING + text);
        const position = editor.document.positionAt(Infinity);
        const items = await editor.ask<CompletionItem[]>('completion', { position });
        return items.map(({ textEdit }) => textEdit!.newText);
      };
      expect(await offersAfter('')).toEqual(['`a\\`b` = ']);
      expect(await offersAfter('`a\\`b`:')).toEqual([' E"\\a"']);
    });

    test('give a schema to the files of a pattern that name none', async () => {
      write('schemas/small.json', SMALL_PORTS);
      write('conf/s.json', '{}');
      const schemas = { 'schemas/small.json': ['conf/*.yini', 'only.yini'], 'lost.json': 'x.yini' };
      await start({ initializationOptions: { schemas } });
      const codesIn = async (name: string, start = '') =>
        codesOf(await editor.open(name, `${start}port = 11\n`));
      expect(await codesIn('conf/a.yini')).toEqual(['SCHEMA-out-of-range']);
      expect(await codesIn('any/where/only.yini')).toEqual(['SCHEMA-out-of-range']);
      expect(await codesIn('conf/deeper/a.yini')).toEqual([]);
      expect(await codesIn('conf/b.yini', NAMING)).toEqual([]);
      expect(await codesIn('x.yini')).toEqual(['SCHEMA-unreadable']);
    });

    test('are left out with a warning where they are faulty', async () => {
      await start({});
      await editor.open('a.yini', 'a = 1\n');
      expect(codesOf(await set({ edition: 'rc0', mode: 1, schemas: { 's.json': [1] } }))).toEqual(
        [],
      );
      expect(editor.messages.map((message) => /yini\.\w+/.exec(message)![0]).sort()).toEqual([
        'yini.edition',
        'yini.mode',
        'yini.schemas',
      ]);
    });
  });
});
