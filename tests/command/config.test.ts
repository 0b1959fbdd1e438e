// `yini config`, and the example server.
import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { at, lines, shell, write, yini } from '../test-support/command';

const ROOT = join(__dirname, '../..');

describe('yini config', () => {
  beforeEach(() => {
    write(
      'app.yini',
      lines('^ Server', 'host = "a"', 'port = 1', 'tags = ["x", "y"]', 'more = {}'),
    );
    write('local.yaml', lines('Server:', '  port: 2'));
    write('s.json', '{"properties": {"Server": {"properties": {"port": {"maximum": 9}}}}}');
  });

  test('prints the merged settings, and reads no variable unasked', () => {
    const { stdout } = shell('APP_SERVER__PORT=3 yini config app.yini local.yaml');
    expect(JSON.parse(stdout)).toEqual({
      Server: { host: 'a', port: 2, tags: ['x', 'y'], more: {} },
    });
  });

  test('--origins has a line for each value', () => {
    expect(
      shell('APP_SERVER__HOST=007 yini config app.yini local.yaml --env APP_ --origins'),
    ).toEqual({
      status: 0,
      stderr: '',
      stdout: lines(
        'Server.host = "007"  (APP_SERVER__HOST)',
        'Server.port = 2  (local.yaml:2:9)',
        'Server.tags = ["x","y"]  (app.yini:4:1)',
        'Server.more = {}  (app.yini:5:1)',
      ),
    });
  });

  test('--origins takes a list apart if a variable sets an item', () => {
    expect(
      shell('APP_SERVER__TAGS__1=z yini config app.yini --env APP_ --origins').stdout,
    ).toContain(
      lines('Server.tags[0] = "x"  (app.yini:4:9)', 'Server.tags[1] = "z"  (APP_SERVER__TAGS__1)'),
    );
  });

  test("adds the schema's defaults", () => {
    write('d.json', '{"properties": {"level": {"default": "info"}}}');
    expect(JSON.parse(yini('config local.yaml --schema d.json').stdout).level).toBe('info');
    expect(yini('config local.yaml --schema d.json --origins').stdout).toBe(
      lines('Server.port = 2  (local.yaml:2:9)', 'level = "info"  (default)'),
    );
  });

  test('warns of an unknown variable, and goes on', () => {
    expect(shell('APP_SERVER__PROT=3 yini config app.yini --env APP_')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('did you mean APP_SERVER__PORT?'),
    });
  });

  test('shows a fault where its value came from, and prints no settings', () => {
    expect(yini('config app.yini - --schema s.json', '^ Server\nport = 10')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(' --> <stdin>:2:8\n2 | port = 10\n'),
    });
    const { stderr } = shell(
      'APP_SERVER__PORT=77777 yini config app.yini --env APP_ --schema s.json',
    );
    expect(stderr).toContain('--> the variable APP_SERVER__PORT');
    expect(stderr).not.toContain('77777');
  });

  test.each([
    ['app.yini absent.yini', 1, 'absent.yini'],
    ['app.yini infinite.yaml', 1, 'Infinity'],
    ['app.yini --schema absent.json', 2, 'absent.json'],
    ['- -', 2, 'standard input'],
    ['', 2, 'Missing argument'],
  ])('refuses %j', (args, status, words) => {
    write('infinite.yaml', 'a: .inf');
    expect(yini(`config ${args}`)).toEqual({
      status,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });
});

describe('the example server', () => {
  beforeEach(() => {
    cpSync(join(ROOT, 'examples/server'), at(), { recursive: true });
    mkdirSync(at('node_modules'));
    symlinkSync(ROOT, at('node_modules/yini-toolkit'));
    symlinkSync(join(ROOT, 'node_modules/zod'), at('node_modules/zod'));
  });

  test('answers as its files and variables say', async () => {
    write('server.local.yini', lines('^ Greeting', 'text = "ahoy"'));
    const env = { APP_SERVER__PORT: '0', APP_GREETING__SHOUT: 'yes' };
    const server = start(process.execPath, ['server.mjs'], { cwd: at(), env });
    try {
      const line = String(await once(server.stdout, 'data'));
      expect(line).toContain('the port is from APP_SERVER__PORT');
      const response = await fetch(/http:\/\/127\.0\.0\.1:\d+/.exec(line)![0]);
      expect(await response.text()).toBe('AHOY');
    } finally {
      server.kill();
    }
  });

  test('does not start with a bad port', () => {
    write('server.local.yini', lines('^ Server', 'port = 70000'));
    expect(shell('node server.mjs')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('server.local.yini:2:8'),
    });
  });
});
