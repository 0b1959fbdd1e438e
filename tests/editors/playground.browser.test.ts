// The page as `make playground` builds and serves it, used as a person would use it.
import { spawn, type ChildProcess } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { read } from '../../src/api/formats';
import { OFFERED_FORMATS } from '../../src/playground/state/draft';
import { launchChromium } from '../../tools/playground/chromium';

const ROOT = join(__dirname, '../..');
const FILE = pathToFileURL(join(ROOT, 'build/playground/index.html')).href;

const WITH_CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

let server: ChildProcess;
let served: string;
let browser: Browser;
let page: Page;
/** Console errors, exceptions, dialogs, and requests for anything but the page. */
let surprises: string[];

jest.setTimeout(90_000);

async function serve(): Promise<string> {
  server = spawn(process.execPath, ['--import', 'tsx', 'tools/playground/main.ts'], {
    cwd: ROOT,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(server.stdout!)) {
    const address = /http:\S+/.exec(line);
    if (address) return address[0];
  }
  throw new Error('The playground did not start.');
}

beforeAll(async () => {
  served = await serve();
  browser = await launchChromium();
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

beforeEach(() => void (surprises = []));

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(surprises).toEqual([]);
});

async function visit(address: string, options: BrowserContextOptions = {}): Promise<void> {
  page = await browser.newPage({ viewport: { width: 1280, height: 1400 }, ...options });
  page.setDefaultTimeout(20_000);
  page.on('console', (line) => line.type() === 'error' && surprises.push(line.text()));
  page.on('pageerror', (error) => surprises.push(String(error.stack)));
  page.on('dialog', (dialog) => (surprises.push(dialog.message()), dialog.dismiss()));
  page.on('request', (request) => {
    if (request.url().split('#')[0] !== address.split('#')[0]) surprises.push(request.url());
  });
  await page.goto(address);
}

const open = (fields: Record<string, string> = {}, options: BrowserContextOptions = {}) =>
  visit(`${FILE}#${new URLSearchParams(fields)}`, { offline: true, ...options });

const editor = () => page.getByRole('textbox', { name: 'Text' });
const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
const choose = (name: string) => page.getByRole('tab', { name }).click();
const pick = (name: string, value: string) =>
  page.getByRole('combobox', { name }).selectOption(value);
const see = (selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();
const textsOf = (selector: string) => page.locator(selector).allTextContents();
const linesOf = async (pane: string) => (await textsOf(`${pane} .cm-line`)).join('\n');
const text = () => linesOf('#editor');
const data = async () => JSON.parse(await linesOf('#data'));
const exampleOf = (extension: string) =>
  readFileSync(join(ROOT, `examples/app${extension}`), 'utf8');

test('type a fault, see its code, fix it, see the data', async () => {
  await open();
  await editor().press('ControlOrMeta+a');
  await editor().pressSequentially('^ Server\nhost = localhost');
  await see('#faults', '"localhost"');
  expect(await textsOf('.fault-code')).toEqual(['YINI-4.3a']);
  expect(await textsOf('.cm-lintRange-error')).toEqual(['localhost']);

  await press('Fix');
  await see('#summary', 'No faults');
  expect(await text()).toContain('host = "localhost"');
  expect(await data()).toEqual({ Server: { host: 'localhost' } });
  expect(await textsOf('#editor .colour-section')).toEqual(['Server']);
  expect(await textsOf('#editor .colour-string')).toEqual(['"localhost"']);
});

test('a listed fault selects its text after an emoji, and has a fix of its own', async () => {
  await open({ text: '^ A\na = ["😀", one]\nb = two\n' });
  await page.locator('.fault').first().click();
  expect(await page.evaluate(() => String(getSelection()))).toBe('one');
  await page.getByRole('button', { name: /^Fix .* line 3/ }).click();
  expect(await text()).toBe('^ A\na = ["😀", one]\nb = "two"\n');
});

test.each([
  ['YAML', 'A:\n  size: 0x10\n'],
  ['TOML', '[A]\nsize = 0x10\n'],
  ['YINI', '^ A\nsize = 0x10\n'],
])('shows the data as %s', async (tab, expected) => {
  await open({ text: '^ A\nsize = 0x10\n' });
  await choose(tab);
  expect(await linesOf('#data')).toBe(expected);
});

test.each(OFFERED_FORMATS)('$name has a sound example, in every view', async (format) => {
  const example = exampleOf(format.extensions[0]);
  await open();
  await pick('Read as', format.name);
  expect(await text()).toBe(example);
  expect(await textsOf('#summary')).toEqual(['No faults']);
  expect(await textsOf('#editor .colour-error')).toEqual([]);
  expect(await textsOf('#editor .colour-key')).not.toEqual([]);
  expect(read(await linesOf('#data'), { from: 'json' })).toEqual(
    read(example, { from: format.name }),
  );
  for (const tab of ['YAML', 'TOML', 'YINI', 'Tree', 'Tokens']) {
    await choose(tab);
    expect(await page.getByRole('tabpanel', { name: tab }).innerText()).not.toBe('');
  }
});

test('a change of format keeps what was written, and Example can be undone', async () => {
  await open({ text: '[Mine]\na=1\n' });
  await pick('Read as', 'vsml');
  expect(await data()).toEqual({ Mine: { a: '1' } });
  expect(await page.getByRole('combobox', { name: 'Mode' }).isDisabled()).toBe(true);
  await press('Example');
  expect(await text()).toBe(exampleOf('.vsml'));
  await editor().press('ControlOrMeta+z');
  expect(await text()).toBe('[Mine]\na=1\n');
});

async function paste(pasted: string): Promise<void> {
  await page.evaluate((each) => navigator.clipboard.writeText(each), pasted);
  await editor().press('ControlOrMeta+a');
  await editor().press('ControlOrMeta+v');
}

test('a pasted config becomes YINI with its comments, in the chosen edition, to copy', async () => {
  await open({}, WITH_CLIPBOARD);
  await paste('# why\nC:\\a: 1\n');
  await see('#data', '// why');
  expect(await page.getByRole('combobox', { name: 'Read as' }).inputValue()).toBe('yaml');
  await pick('Edition', 'rc7');
  await press('Copy');
  await see('#toast', 'Result copied');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('// why\n`C:\\\\a` = 1\n');
});

test('what the toolbar does to a pasted text is undone by the keys and by the buttons', async () => {
  await open({}, WITH_CLIPBOARD);
  const pasted = '^  A\nb=[1,2,]\n';
  await paste(pasted);
  for (const button of ['Fix', 'Format', 'Example']) {
    await press(button);
    const changed = await text();
    expect(changed).not.toBe(pasted);
    await page.keyboard.press('ControlOrMeta+z');
    expect(await text()).toBe(pasted);
    await press('Redo');
    expect(await text()).toBe(changed);
    await press('Undo');
    expect(await text()).toBe(pasted);
  }
});

test('the example opens with no warning', async () => {
  await open();
  expect(await textsOf('#summary, #notes')).toEqual(['No faults', '']);
});

test('a repeated key leads to the first, and a long list says what it leaves out', async () => {
  await open({ text: 'key = 1\n'.repeat(131) });
  expect(await textsOf('.fault-rest')).toEqual(['and 30 more, after the first 100']);
  await page.getByRole('button', { name: /1:1$/ }).first().click();
  await page.keyboard.type('first');
  expect(await text()).toMatch(/^first = 1\nkey = 1/);
});

test('the mode and the edition change the reading', async () => {
  await open({ text: '^ A\nn = #10\n', edition: 'rc5' });
  expect(await data()).toEqual({ A: { n: 16 } });
  await pick('Edition', 'rc6');
  expect(await data()).toEqual({ A: { n: null } });
  expect(await textsOf('#faults [data-severity=error]')).toEqual([]);
  await pick('Mode', 'strict');
  expect(await textsOf('#faults [data-severity=error]')).toContainEqual(
    expect.stringContaining('/END'),
  );
});

test('a notice is shown apart from faults, and goes with the edition that a link keeps', async () => {
  await open({ text: '^ A\nn = 9223372036854775808\ns = c"\\u0007"\n/END\n', view: 'yini' });
  expect(await textsOf('#summary')).toEqual(['1\u00A0notice']);
  expect(await textsOf('.cm-lintRange-info')).toEqual(['9223372036854775808']);
  await pick('Edition', 'rc7');
  expect(await textsOf('#summary')).toEqual(['1\u00A0error']);
  await editor().fill('s = c"\\u0007"');
  await see('#data', 'E"\\a"');
  await page.waitForURL(/edition=rc7/);
  await pick('Edition', 'rc8-draft');
  await editor().fill('s: None');
  await see('#data', 's = null');
});

test('Format lays the text out, and says why when it cannot', async () => {
  await open({ text: '^   A\nn=[1,2] // two\n' });
  await press('Format');
  expect(await text()).toBe('^ A\nn = [1, 2] // two\n');
  await editor().fill('n=[1,');
  await press('Format');
  expect(await textsOf('#toast')).toEqual([expect.stringMatching(/^Cannot format: .*line 1/)]);
  expect(await text()).toBe('n=[1,');
});

test('choosing a node or a token marks its text', async () => {
  await open({ text: 'a = ["😀", 12] // note\n', view: 'tree' });
  await page.getByRole('treeitem', { name: /^member/ }).click();
  expect(await textsOf('.chosen')).toEqual(['a = ["😀", 12]']);
  await choose('Tokens');
  await page.getByRole('treeitem', { name: /^LINE_COMMENT.*hidden/ }).click();
  expect(await textsOf('.chosen')).toEqual(['// note']);
});

test('the last token of a long text can be reached, though few rows are drawn', async () => {
  const lines = Array.from({ length: 5000 }, (_, index) => `key${index} = ${index}`);
  await open({ text: lines.join('\n'), view: 'tokens' });
  await page.getByRole('tree').press('End');
  await see('.chosen', '4999');
  expect(await textsOf('[role=treeitem][aria-selected=true] .node-text')).toEqual(['"4999"']);
  expect(await page.getByRole('treeitem').count()).toBeLessThan(500);
});

test('works by keyboard alone', async () => {
  await open({ text: '^ A\nb=word\n' });
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys(...Array(9).fill('Tab'), 'ControlOrMeta+.', 'Shift+Alt+F');
  await see('#summary', 'No faults');
  expect(await text()).toBe('^ A\nb = "word"\n');

  await keys('Tab', 'End', 'ArrowLeft', 'Tab', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  expect(await textsOf('.chosen')).toEqual(['^ A']);
  await keys('Home', 'ArrowLeft');
  expect(await textsOf('.node-rule')).toEqual(['document']);
});

test('the served page copies a link that brings everything back', async () => {
  await visit(served, WITH_CLIPBOARD);
  const written = '^ A\nb = "50% & more + 😀 #1"\n';
  await editor().fill(written);
  await pick('Edition', 'rc5');
  await choose('YAML');
  await press('Copy link');
  await see('#toast', 'Link copied');

  await visit(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await text()).toBe(written);
  expect(await page.getByRole('combobox', { name: 'Edition' }).inputValue()).toBe('rc5');
  expect(await textsOf('[role=tab][aria-selected=true]')).toEqual(['YAML']);
});

test('a link pasted into an open page replaces the text, whatever its line breaks', async () => {
  await open();
  await page.goto(`${FILE}#text=a+%3D+1%0D%0Ab+%3D+word`);
  await see('#faults', 'YINI-4.3a');
  expect(await textsOf('.cm-lintRange-error')).toEqual(['word']);
});

test('markup in the text stays text, wherever it is shown', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  // CodeMirror has spacer images of its own.
  const images = () => page.locator('img:not(.cm-widgetBuffer)').count();
  await open({ text: `\`${markup}\` = null\n\`${markup}\` = 2\nb = "${markup}"\n` });
  await page.locator('.cm-lintRange', { hasText: markup }).last().hover();
  await see('.cm-tooltip', markup);
  expect(await images()).toBe(0);
  for (const tab of ['JSON', 'TOML', 'Tree', 'Tokens']) {
    await choose(tab);
    for (const part of ['#editor', '#faults', '#panel'])
      expect(await page.locator(part).innerText()).toContain(markup);
    expect(await images()).toBe(0);
  }
});

test("at a phone's width, every control is within the screen", async () => {
  await open({ text: `a = ${'long'.repeat(50)}` }, { viewport: { width: 320, height: 640 } });
  const outside = await page
    .locator('button, select, .pane')
    .evaluateAll((controls) =>
      controls
        .filter((control) => control.getBoundingClientRect().right > innerWidth)
        .map((control) => control.outerHTML),
    );
  expect(outside).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('follows the light or dark setting', async () => {
  const brightness = async () => {
    const colour = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    return Number(/\d+/.exec(colour)![0]);
  };
  await open({}, { colorScheme: 'light' });
  expect(await brightness()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await brightness()).toBeLessThan(50);
});
