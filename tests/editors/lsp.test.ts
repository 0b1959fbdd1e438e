// Every test runs a server of its own, from `initialize` to `shutdown`.
import type {
  CodeAction,
  CompletionItem,
  Diagnostic,
  DocumentSymbol,
  Hover,
  SemanticTokens,
  TextEdit,
  WorkspaceEdit,
} from 'vscode-languageserver-protocol';
import { FORMATS } from '../../src/formats/registry';
import { lines, write, yini } from '../test-support/command';
import { Editor, uriOf } from '../test-support/editor';

const SCHEMA = {
  properties: { App: { $ref: '#/$defs/app' }, version: { type: 'integer' } },
  $defs: {
    app: {
      type: 'object',
      additionalProperties: false,
      properties: {
        port: { type: 'integer', maximum: 65535, description: 'Where it *listens*' },
        level: { enum: ['debug', 'info'] },
        'dark mode': { type: 'boolean' },
        targets: { type: 'array', items: { properties: { kind: { const: 'web' }, url: {} } } },
        tags: { type: 'array', items: { oneOf: [{ const: 'a' }, { const: 1 }] } },
        Db: { type: 'object' },
      },
    },
  },
};
const NAMING = '// yini-schema: s.json\n';

let editor: Editor;

const codesOf = (diagnostics: Diagnostic[]) => diagnostics.map(({ code }) => code);
const editsOf = ({ edit }: CodeAction) => edit!.changes![editor.document.uri];
const fixesAt = (text: string, only?: string[]) =>
  editor.ask<CodeAction[]>('codeAction', {
    range: editor.find(text),
    context: { diagnostics: [], only },
  });

beforeEach(async () => {
  write('s.json', JSON.stringify(SCHEMA));
  editor = await new Editor('--stdio').start();
});

afterEach(async () => expect(await editor.stop()).toEqual({ status: 0, stderr: '' }));

describe('diagnostics', () => {
  test('come and go with the text, at the right place after an emoji', async () => {
    const [fault] = await editor.open('a.yini', '^ App\r\nlist = ["😀", word]\r\n/END\r\n');
    expect(fault).toMatchObject({ code: 'YINI-4.3a', severity: 1, range: editor.find('word') });
    const [fix] = await fixesAt('word');
    expect(await editor.apply(editsOf(fix)[0])).toEqual([]);
    expect(editor.document.getText()).toContain('["😀", "word"]');
    expect(await editor.apply({ range: editor.find('"word"'), newText: '1 2' })).toHaveLength(1);
    expect(await editor.tell('didClose')).toEqual([]);
  });

  test('hold lint and schema, and follow a schema that is saved', async () => {
    const found = await editor.open(
      'a.yini',
      `${NAMING}^ App\nport = 70000\nlevel = "true"\n/END\n`,
    );
    expect(codesOf(found)).toEqual([
      'SCHEMA-out-of-range',
      'SCHEMA-wrong-value',
      'LINT-quoted-literal',
    ]);
    write('s.json', '{}');
    expect(codesOf(await editor.tell('didSave'))).toEqual(['LINT-quoted-literal']);
  });

  test('heed the lint settings, and tell once of faulty ones', async () => {
    write('.yinilint.yini', lines('^ Rules', 'quoted_literal = off'));
    expect(await editor.open('a.yini', '^ A\na = "true"\n/END\n')).toEqual([]);
    write('.yinilint.yini', lines('^ Rules', 'no_such_rule = off'));
    await editor.tell('didSave');
    expect(codesOf(await editor.tell('didSave'))).toEqual(['LINT-quoted-literal']);
    expect(editor.messages).toEqual([expect.stringContaining('.yinilint.yini')]);
  });

  test('only hint at the shape that strict mode would want', async () => {
    const found = await editor.open('a.yini', 'a = 1\n');
    expect(found.map(({ severity }) => severity)).toEqual([4, 4, 4]);
  });

  test('show a notice as information', async () => {
    const found = await editor.open('a.yini', '^ A\nred = c"\\033[31m"\n/END\n');
    expect(found).toMatchObject([{ severity: 3 }]);
  });

  test('are in the mode of the marker or the suffix', async () => {
    const errorsIn = async (name: string, text: string) =>
      (await editor.open(name, text)).filter(({ severity }) => severity === 1).length;
    expect(await errorsIn('a.yini', '^ App\na = 1\n')).toBe(0);
    expect(await errorsIn('a.strict.yini', '^ App\na = 1\n')).toBe(1);
    expect(await errorsIn('b.yini', '@yini strict\n^ App\na = 1\n')).toBe(1);
  });

  test('are in the format of the extension, or else of the language', async () => {
    expect(codesOf(await editor.open('a.vsml', '[A]\ncopies 2\n'))).toEqual(['VSML-1.3']);
    expect(codesOf(await editor.open('untitled:1', '[A]\ncopies 2\n', 'vsml'))).toEqual([
      'VSML-1.3',
    ]);
  });
});

test('one action does all that lint --fix does', async () => {
  const text = 'a = [1,]\nb = { c = 1 }\nd =\n';
  await editor.open('a.yini', text);
  const actions = await fixesAt('a', ['source']);
  const fixed = yini('lint --fix -', text).stdout;
  expect(fixed).not.toBe(text);
  expect(actions.map((action) => editor.textAfter(editsOf(action)))).toEqual([fixed]);
});

describe('renaming', () => {
  const renamed = async (key: string, newName: string) => {
    const params = { position: editor.find(key).start, newName };
    const { changes } = await editor.ask<WorkspaceEdit>('rename', params);
    return editor.textAfter(changes![editor.document.uri]);
  };
  const prepare = (text: string) =>
    editor.ask('prepareRename', { position: editor.find(text).start });

  test('changes only the name, and spells it as it must be', async () => {
    await editor.open('a.yini', '^ App // c\nbox = { e: "😀", `a b`: 1 }\n');
    expect(await prepare('a b')).toEqual({ range: editor.find('`a b`'), placeholder: 'a b' });
    expect(await renamed('a b', 'size')).toBe('^ App // c\nbox = { e: "😀", size: 1 }\n');
    expect(await renamed('App', 'My app')).toMatch(/^\^ `My app` \/\/ c\n/);
    expect(await renamed('App', '`My app`')).toBe(await renamed('App', 'My app'));
    expect(await renamed('box', 'box')).toBe(editor.document.getText());
    expect(await prepare('1')).toBeNull();
  });

  test('works in another format', async () => {
    await editor.open('a.vsml', '[A]\ncopies=2\n');
    expect(await renamed('copies', 'count')).toBe('[A]\ncount=2\n');
  });

  test('says why it cannot be done', async () => {
    await editor.open('a.yini', 'one = 1\ntwo = 2\n');
    await expect(renamed('one', 'two')).rejects.toThrow('EDIT-name-taken');
    await editor.open('b.yini', 'one = 1\ntwo = word\n');
    await expect(prepare('one')).rejects.toThrow('YINI-4.3a');
    await editor.open('c.json', '{"one": 1}');
    await expect(prepare('one')).rejects.toThrow('EDIT-not-editable');
  });
});

test('a key leads to its place in the schema, through a reference to another file', async () => {
  const part = '{"title": "😀", "properties": {"port": {}}}';
  write('s.json', '\n{"properties": {"App": {"$ref": "app part.json"}}}');
  write('app part.json', part);
  await editor.open('a.yini', `${NAMING}^ App\nport = 1\nother = 2\n`);
  const placeOf = (text: string) => editor.ask('definition', { position: editor.find(text).start });
  const character = part.indexOf('"port"');
  expect(await placeOf('port')).toEqual({
    uri: uriOf('app part.json'),
    range: { start: { line: 0, character }, end: { line: 0, character: character + 6 } },
  });
  expect(await placeOf('App')).toMatchObject({
    uri: uriOf('s.json'),
    range: { start: { line: 1, character: 16 } },
  });
  expect(await placeOf('s.json')).toMatchObject({ uri: uriOf('s.json') });
  expect(await placeOf('other')).toBeNull();
});

test('formatting is that of yini format, and leaves faulty text alone', async () => {
  const options = { tabSize: 8, insertSpaces: false };
  const text = '^ App\na="😀"\n^^ Db\nb=[1,2]';
  await editor.open('a.yini', text);
  const edits = await editor.ask<TextEdit[]>('formatting', { options });
  expect(editor.textAfter(edits)).toBe(yini('format -', text).stdout);
  await editor.open('b.yini', 'a=[');
  expect(await editor.ask('formatting', { options })).toEqual([]);
});

test('the outline and the folds follow the sections', async () => {
  await editor.open(
    'a.yini',
    lines('// a', '// b', '^ App', 'list = [', '1]', '^^ ``', 'x = 1', '^ End'),
  );
  const shapeOf = ({ name, children = [] }: DocumentSymbol): unknown => [
    name,
    ...children.map(shapeOf),
  ];
  const symbols = await editor.ask<DocumentSymbol[]>('documentSymbol');
  expect(symbols.map(shapeOf)).toEqual([['App', ['list'], ['""', ['x']]], ['End']]);
  expect(symbols[0].selectionRange).toEqual(editor.find('App'));
  expect(await editor.ask('foldingRange')).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 6 },
    { startLine: 3, endLine: 4 },
    { startLine: 5, endLine: 6 },
  ]);
});

test('hover gives the path, the type and the value as plain text', async () => {
  await editor.open(
    'a.yini',
    `${NAMING}^ App\nport = 0x50\n// note\ntags = ["😀", 9007199254740993]\n`,
  );
  const hoverOn = (text: string) =>
    editor.ask<Hover>('hover', { position: editor.find(text).start });
  expect(await hoverOn('port')).toEqual({
    contents: { kind: 'plaintext', value: 'App.port: number\n80\n\nWhere it *listens*' },
    range: editor.find('port'),
  });
  expect((await hoverOn('9007')).contents).toMatchObject({
    value: 'App.tags[1]: number\n9007199254740993',
  });
  expect(await hoverOn('note')).toBeNull();
});

describe('colours', () => {
  async function colours(): Promise<string[]> {
    const { data } = await editor.ask<SemanticTokens>('semanticTokens/full');
    const { tokenTypes } = editor.capabilities.semanticTokensProvider!.legend;
    const textLines = editor.document.getText().split('\n');
    const found = [];
    for (let index = 0, line = 0, start = 0; index < data.length; index += 5) {
      const [down, across, length, type] = data.slice(index);
      [line, start] = [line + down, down > 0 ? across : start + across];
      found.push(`${tokenTypes[type]} ${textLines[line].slice(start, start + length)}`);
    }
    return found;
  }

  test('are cut at line ends, and right after an emoji', async () => {
    await editor.open('a.yini', 'a = """x\n😀""" // c\n');
    expect(await colours()).toEqual([
      'property a',
      'operator =',
      'string """x',
      'string 😀"""',
      'comment // c',
    ]);
  });

  test('come for another format', async () => {
    await editor.open('a.vsml', '# c\n[A]\nb=1\n');
    expect(await colours()).toEqual(expect.arrayContaining(['comment # c', 'property b']));
  });
});

test('completion offers what the schema allows at the |', async () => {
  const KEYS = ['port = ', 'level = ', '`dark mode` = ', 'targets = ', 'tags = ', 'Db = '];
  const cases: Record<string, string[]> = {
    '|': ['App = ', 'version = '],
    '^ |': ['App'],
    '^ App\n^^ D|': ['Db'],
    '^ App\n|': KEYS,
    '^ App\nle|\nport = 1': KEYS.slice(1),
    '^ App\nlev|el = "info"': KEYS.map((key) => key.slice(0, -3)),
    '^ App\nport = oops\nlevel = |': ['"debug"', '"info"'],
    '^ App\nlevel =|': [' "debug"', ' "info"'],
    "^ App\nlevel = 'd|": ["'debug'", "'info'"],
    '^ App\n`dark mode` = t|': ['true', 'false'],
    '^ App\ntags = ["😀", |]': ['"a"', '1'],
    '^ App\ntargets = [\n{ url: 1 },\n{ |': ['kind: ', 'url: '],
    '^ App\ntargets = [{ kind: | }]': ['"web"'],
    '^ App\nlevel = "info" |': [],
    '^ App\n// le|': [],
  };
  const offered: typeof cases = {};
  for (const marked of Object.keys(cases)) {
    const text = NAMING + marked;
    await editor.open('a.yini', text.replace('|', ''));
    const position = editor.document.positionAt(text.indexOf('|'));
    const items = await editor.ask<CompletionItem[]>('completion', { position });
    offered[marked] = items.map(({ textEdit }) => textEdit!.newText);
  }
  expect(offered).toEqual(cases);
});

test('a completion replaces the word that was begun', async () => {
  await editor.open('a.yini', `${NAMING}^ App\nlevel = "de" // c\n`);
  const [first] = await editor.ask<CompletionItem[]>('completion', {
    position: editor.find('de').end,
  });
  expect(editor.textAfter([first.textEdit as TextEdit])).toContain('level = "debug" // c');
});

test.each(FORMATS.map((format) => [format.name, format] as const))(
  'every request is answered at each keystroke of %s',
  async (_name, format) => {
    const text = `${NAMING}^ App\ntargets = [{ url: "😀" + 'x' }]\n[B]\n<c d="1">\ne: f=\n`;
    await editor.open(`a${format.extensions[0]}`, NAMING);
    for (const character of text.slice(NAMING.length)) {
      const position = editor.document.positionAt(Infinity);
      const range = { start: position, end: position };
      await editor.apply({ range, newText: character });
      const params = { position, range, context: { diagnostics: [] }, options: {} };
      const lists = ['completion', 'codeAction', 'formatting', 'documentSymbol', 'foldingRange'];
      const answers = [...lists, 'semanticTokens/full', 'hover', 'definition'].map((method) =>
        editor.ask(method, params),
      );
      expect((await Promise.all(answers)).slice(0, -2)).not.toContain(null);
    }
  },
);
