// The extension in a real VS Code, used as a person would use it. Pictures go to build/screenshots/.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../tools/playground/chromium';
import { CodeServer } from './test-support/code-server';

const SCHEMA = {
  properties: {
    Server: {
      properties: {
        port: {
          type: 'integer',
          maximum: 65535,
          description: 'Where it *listens*: see [this](x).',
        },
        level: { enum: ['debug', 'info'] },
      },
    },
  },
};

const home = mkdtempSync(join(tmpdir(), 'yini-vscode-'));
const folder = join(home, 'project');
const codeServer = new CodeServer(home);
let address: string;
let browser: Browser;
let page: Page;

jest.setTimeout(180_000);

function write(name: string, text: string): void {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

const press = (keys: string) => page.keyboard.press(keys);
const see = (selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();
const photograph = (name: string) =>
  page.screenshot({ path: join(__dirname, `../../build/screenshots/${name}.png`) });
const word = (text: string) =>
  page.locator('.editor-instance .view-line span span', { hasText: text }).first();
const colourOf = (text: string) => word(text).evaluate((span) => getComputedStyle(span).color);
const seeFault = (code: string) => see('.markers-panel .monaco-list-row', code);
const seeNoFaults = () => see('.markers-panel', 'No problems');

async function run(command: string): Promise<void> {
  await press('F1');
  await page.locator('.quick-input-box input').fill(`>${command}`);
  await page.locator('.quick-input-list .monaco-list-row', { hasText: command }).first().click();
}

async function open(name: string, text: string): Promise<void> {
  write(name, text);
  await page.getByRole('treeitem', { name, exact: true }).click();
  await see('.tab.active', name);
  await page.locator('.editor-instance .view-line').first().click();
}

/** Tries until the check passes, since the editor gives no sign when it has caught up. */
async function eventually(check: () => unknown): Promise<void> {
  for (let triesLeft = 100; ; triesLeft--) {
    try {
      return void (await check());
    } catch (error) {
      if (triesLeft === 0) throw error;
      await page.waitForTimeout(300);
    }
  }
}

const expectSaved = (name: string, text: string) =>
  eventually(async () => {
    await press('Control+s');
    expect(readFileSync(join(folder, name), 'utf8')).toBe(text);
  });

beforeAll(async () => {
  write('app.schema.json', JSON.stringify(SCHEMA, null, 2));
  write('.vscode/settings.json', '{}');
  address = await codeServer.start();
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
  page.setDefaultTimeout(45_000);
  await page.route(
    (url) => url.origin !== address,
    (route) => route.abort(),
  );
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
  await page.getByRole('treeitem', { name: 'app.schema.json' }).waitFor();
  // VS Code starts to watch the folder some time after it shows it.
  await eventually(async () => {
    const name = `${Date.now()}.txt`;
    write(name, '');
    const shown = page.getByRole('treeitem', { name }).waitFor({ timeout: 2000 });
    await shown.finally(() => rmSync(join(folder, name)));
  });
  await run('Problems: Focus on Problems View');
});

afterEach(async () => {
  await photograph(`after ${expect.getState().currentTestName}`.replaceAll(/\W+/g, '-'));
  await press('Escape');
  await run('File: Save All Files');
  await run('View: Close All Editors');
  await seeNoFaults();
});

afterAll(async () => {
  await browser?.close();
  await codeServer.stop();
  rmSync(home, { recursive: true, force: true });
});

test('open a file, see a fault, apply its fix, format', async () => {
  await open('app.yini', '^ Server\nhost = localhost\nports=[80,443] // both\n/END\n');
  await see('.statusbar-item', 'YINI');
  await seeFault('YINI-4.3a');
  await page.locator('.squiggly-error').waitFor();
  await word('localhost').click();
  await press('Control+.');
  await see('.action-widget', '"localhost"');
  await photograph('quick-fix');
  await press('Enter');
  await seeNoFaults();
  await run('Format Document');
  await expectSaved('app.yini', '^ Server\nhost = "localhost"\nports = [80, 443] // both\n/END\n');
});

test('toggle a comment, pair a bracket, rename a key, fold a section', async () => {
  await open('edit.yini', '^ Server\nold = 1\nport = 2\n/END\n');
  await word('old').click();
  await press('Control+/');
  await press('End');
  await page.keyboard.type('\n');
  await page.keyboard.type('list = ');
  // VS Code pairs no bracket in a line that it has not coloured yet.
  await eventually(async () => expect(await colourOf('list')).toBe(await colourOf('port')));
  await page.keyboard.type('[');
  await word('port').click();
  await press('F2');
  await page.locator('.rename-input').fill('admin port');
  await press('Enter');
  await expectSaved('edit.yini', '^ Server\n// old = 1\nlist = []\n`admin port` = 2\n/END\n');
  await run('Fold All');
  await word('list').waitFor({ state: 'detached' });
});

test('a schema gives faults, hover, completion and definitions, and is watched', async () => {
  await open('checked.yini', '// yini-schema: app.schema.json\n^ Server\nport = 70000\n/END\n');
  await seeFault('SCHEMA-out-of-range');
  await word('port').hover();
  await see('.monaco-hover', SCHEMA.properties.Server.properties.port.description);
  await photograph('hover');

  write('app.schema.json', JSON.stringify(SCHEMA, null, 2).replace('65535', '99999'));
  await seeNoFaults();

  await word('port').click();
  await press('End');
  await page.keyboard.type('\nlevel =');
  await see('.suggest-widget', '"debug"');
  await press('Enter');
  await word('debug').waitFor();

  await word('level').click();
  await press('F12');
  await see('.tab.active', 'app.schema.json');
  await see('.statusbar-item', 'Ln 10,');
});

test('the settings and the folder pick the mode, the edition and a schema', async () => {
  const set = (settings: object) => write('.vscode/settings.json', JSON.stringify(settings));
  await open('set.yini', '^ Server\nlevel = "loud"\nlist = [1,]\n/END\n');
  await seeFault('LINT-');
  write('.yinilint.yini', '^ Rules\ntrailing_comma = off\n');
  await seeNoFaults();
  set({ 'yini.mode': 'strict' });
  await seeFault('YINI-10');
  set({ 'yini.schemas': { 'app.schema.json': 'set.*' } });
  await seeFault('SCHEMA-wrong-value');
  set({});
  await seeNoFaults();

  await open('draft.yini', '^ Server\nproxy = None\n/END\n');
  await seeFault('None');
  write('.yinilint.yini', '^ Files\nspec = "rc8-draft"\n^ Rules\ntrailing_comma = off\n');
  await seeNoFaults();
  set({ 'yini.edition': 'rc7' });
  await seeFault('None');
  set({});
});

test('YINI is coloured in a Markdown fence, and nowhere after it', async () => {
  const fence = [
    '```yini',
    '^ Server // note',
    'port = 8080',
    'text = c"""first\\t',
    'second"""',
    'open = "half',
    '```',
  ];
  await open(
    'notes.md',
    ['- An example:', '', ...fence.map((line) => `  ${line}`), '', 'after = 1', ''].join('\n'),
  );
  await eventually(async () => {
    const colours = await Promise.all(
      ['Server', 'note', 'port', '8080', 'first', 'after'].map(colourOf),
    );
    expect(new Set(colours).size).toBe(colours.length);
    expect(await colourOf('second')).toBe(await colourOf('first'));
  });
  expect(await word('after').innerText()).toMatch(/^after\s=\s1$/);
});

test('a small format is checked, and JSON is left to VS Code', async () => {
  await open('broken.json', '{ "a": }\n');
  await seeFault('Value expected');
  await open('printer.vsml', '[Printer]\ncopies 2\n');
  await seeFault('VSML-1.3');
  expect(await page.locator('.markers-panel .marker-source', { hasText: 'yini' }).count()).toBe(1);
});
