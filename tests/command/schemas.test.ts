// `yini validate` with schemas in files.
import { lines, write, yini } from '../test-support/command';

const PORT = { type: 'integer', maximum: 65535 };
const writeJson = (name: string, data: object) => write(name, JSON.stringify(data, null, 2));

function issuesOf(args: string): string[] {
  const { issues } = JSON.parse(yini(`validate --format json ${args}`).stdout);
  return issues.map(
    ({ rule, location }: { rule: string; location: { line: number } }) =>
      `${rule} ${location.line}`,
  );
}

beforeEach(() => {
  writeJson('s.json', { properties: { port: PORT } });
  write('app.yini', 'port = 70000\n');
});

describe('--schema', () => {
  test('fails a file at the value, and passes a sound one', () => {
    expect(yini('validate --schema s.json app.yini')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('port must be at most 65535\n --> app.yini:1:8'),
    });
    expect(yini('validate --schema s.json -', 'port = 80').status).toBe(0);
  });

  test('follows local references through formats, a circle and a remote $id', () => {
    writeJson('a/root.json', { $id: 'https://example.invalid/root.json', $ref: 'b/more.yaml' });
    write(
      'a/b/more.yaml',
      lines('properties:', '  port: { $ref: "port.yini#/Port" }', '  next: { $ref: ../root.json }'),
    );
    write('a/b/port.yini', lines('^ Port', 'maximum = 65535'));
    write('app.yini', lines('port = 70000', 'next = { port: 70000 }'));
    expect(issuesOf('--schema a/root.json app.yini')).toEqual([
      'SCHEMA-out-of-range 1',
      'SCHEMA-out-of-range 2',
    ]);
  });

  test.each([
    ['the same relative $id', () => 'm.json'],
    ['a relative $id with its folder', (folder) => `${folder}/m.json`],
    ['the same remote $id', () => 'https://example.invalid/m.json'],
    ['a URN', (folder) => `urn:example:${folder}`],
  ])('gives two files with %s each the file beside it', (_way, idIn) => {
    writeJson('root.json', { properties: { a: { $ref: 'a/m.json' }, b: { $ref: 'b/m.json' } } });
    for (const [folder, type] of Object.entries({ a: 'integer', b: 'string' })) {
      writeJson(`${folder}/m.json`, { $id: idIn(folder), $ref: 't.json' });
      writeJson(`${folder}/t.json`, { $id: 't.json', type });
    }
    write('app.yini', lines('a = 1', 'b = 1'));
    expect(issuesOf('--schema root.json app.yini')).toEqual(['SCHEMA-wrong-type 2']);
  });

  test('counts a reference from a nested $id', () => {
    writeJson('root.json', { properties: { port: { $id: 'sub/', $ref: 't.json' } } });
    writeJson('t.json', {});
    writeJson('sub/t.json', PORT);
    expect(issuesOf('--schema root.json app.yini')).toEqual(['SCHEMA-out-of-range 1']);
  });

  test('finds an $id in a file that a later reference reads', () => {
    const $id = 'https://example.invalid/port';
    writeJson('root.json', { properties: { port: { $ref: $id } }, allOf: [{ $ref: 'all.json' }] });
    writeJson('all.json', { $defs: { port: { $id, ...PORT } } });
    expect(issuesOf('--schema root.json app.yini')).toEqual(['SCHEMA-out-of-range 1']);
  });

  test('reads each file in its own dialect', () => {
    const $schema = 'http://json-schema.org/draft-07/schema#';
    writeJson('root.json', { $schema, $ref: 'new.json' });
    writeJson('new.json', {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      unevaluatedProperties: false,
    });
    expect(issuesOf('--schema root.json app.yini')).toEqual(['SCHEMA-unknown-key 1']);
  });

  test.each([
    [{ $ref: 'https://example.invalid/s.json' }, 'SCHEMA-remote'],
    [{ pattern: '(' }, 'SCHEMA-invalid'],
    [{ $ref: 'absent.json' }, 'SCHEMA-unreadable'],
    [{ $ref: 's.json#/absent' }, 'SCHEMA-invalid'],
    [{ required: 'port' }, 'SCHEMA-invalid'],
  ])('shows the fault in the schema %j', (schema, code) => {
    writeJson('bad.json', schema);
    expect(yini('validate --schema bad.json app.yini')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(new RegExp(`${code}[^]*bad.json:2:3`)),
    });
  });

  test('that is missing is a wrong call', () => {
    expect(yini('validate --schema absent.json app.yini')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('absent.json'),
    });
  });

  test('wins over a comment', () => {
    write('app.yini', lines('// yini-schema: absent.json', 'port = 80'));
    expect(issuesOf('--schema s.json app.yini')).toEqual([]);
  });
});

describe('a yini-schema comment', () => {
  test.each([
    ['a.yini', '// yini-schema: ../s.json\nport = 70000'],
    ['a.yini', '\uFEFF/* yini-schema: "../s.json" */\r\nport = 70000'],
    ['a.yini', '@yini\n; yini-schema: ../s.json\nport = 70000'],
    ['a.yaml', '# yini-schema: ../s.json\nport: 70000'],
    ['a.toml', '# yini-schema: ../s.json\nport = 70000'],
    ['a.jsonc', '// yini-schema: ../s.json\n{ "port": 70000 }'],
  ])('counts from the folder of %s: %j', (name, text) => {
    write(`conf/${name}`, text);
    expect(issuesOf(`conf/${name}`)).toEqual([`SCHEMA-out-of-range ${text.split('\n').length}`]);
  });

  test.each([
    ['// yini-schema: absent.json', ['SCHEMA-unreadable 1']],
    ['// yini-schema: .', ['SCHEMA-unreadable 1']],
    ['// yini-schema:', ['SCHEMA-unreadable 1']],
    ['// yini-schema: https://example.invalid/s.json', ['SCHEMA-remote 1']],
    ['port = 70000\n// yini-schema: s.json', ['SCHEMA-misplaced-comment 2']],
    ['text = """\n// yini-schema: absent.json\n"""', []],
  ])('%j', (text, expected) => {
    write('app.yini', `${text}\nother = 1\n`);
    expect(issuesOf('app.yini')).toEqual(expected);
  });

  test('says where its schema is at fault', () => {
    writeJson('s.json', { required: 'port' });
    write('app.yini', lines('// yini-schema: s.json', 'port = 1'));
    expect(yini('validate app.yini').stderr).toContain('help: in s.json:2: write a list here');
  });
});
