// The lab as one file on the disk, used as an author of the specification would use it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from '../../tools/playground/chromium';
import { buildLab } from '../../tools/lab/build';
import { ProjectCopy, SLOW } from '../test-support/project-copy';

const LEXER = 'YiniRc8DraftLexer.g4';
const PARSER = 'YiniRc8DraftParser.g4';

const copy = new ProjectCopy();
let browser: Browser;
/** One page for all tests, as each new one starts ANTLR anew. */
let page: Page;
/** Console errors, exceptions, dialogs, and requests that would leave the page. */
const surprises: string[] = [];

jest.setTimeout(SLOW);

beforeAll(async () => {
  const file = join(copy.root, 'lab.html');
  writeFileSync(file, await buildLab());
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: 1400, height: 1600 }, offline: true });
  page.setDefaultTimeout(100_000);
  page.on('console', (line) => line.type() === 'error' && surprises.push(line.text()));
  page.on('pageerror', (error) => surprises.push(String(error.stack)));
  page.on('dialog', (dialog) => (surprises.push(dialog.message()), dialog.dismiss()));
  page.on('request', (sent) => /^(file|blob):/.test(sent.url()) || surprises.push(sent.url()));
  await page.clock.install();
  await page.goto(pathToFileURL(file).href);
});

afterAll(async () => {
  await browser?.close();
  copy.remove();
});

afterEach(() => expect(surprises.splice(0)).toEqual([]));

const textOf = (selector) => page.locator(selector).innerText();
const textsOf = (selector) => page.locator(selector).allTextContents();
const dataOf = async (side) => JSON.parse(await textOf(`#${side} .cm-content`));
const tab = (name) => page.getByRole('tab', { name }).click();
const button = (name) => page.getByRole('button', { name, exact: true }).click();

async function settled() {
  for (const id of ['sides', 'impact']) await page.waitForSelector(`#${id}[aria-busy=false]`);
}

/** `fill` selects by the DOM, which the editor may not have heard of when the text arrives. */
async function typeSample(text) {
  await page.locator('#sample .cm-content').press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

async function append(file, text) {
  await tab(file);
  await page.locator('#files .cm-content:visible').press('ControlOrMeta+End');
  await page.keyboard.insertText(text);
}

async function follow(fragment) {
  await page.evaluate(
    (hash) => new Promise((done) => (addEventListener('hashchange', done), (location.hash = hash))),
    fragment,
  );
}

describe('a proposal that trades one word for another', () => {
  beforeAll(async () => {
    await typeSample('a = nil\nb = 1');
    await tab(LEXER);
    await page.locator('#files .cm-line', { hasText: 'NULL_SPELLING' }).click();
    await page.keyboard.press('End');
    for (let count = "one' ;".length; count > 0; count--) await page.keyboard.press('Backspace');
    await page.keyboard.insertText("il' ;");
    await settled();
  });

  test('shows the data, the faults and the tree, before and after', async () => {
    expect([await dataOf('before'), await dataOf('after')]).toEqual([{ b: 1 }, { a: null, b: 1 }]);
    expect(await textsOf('#before .fault-code')).toEqual(['YINI-4.3a']);
    expect(await textOf('#after .summary')).toBe('No faults');
    await tab('Tree');
    await settled();
    expect(await textsOf('#tree-after .node-token')).toContain('NULL_WORD');
    expect(await textsOf('#tree-before .node-text')).not.toEqual([]);
    await tab('Data');
  });

  test('draws the rule at the cursor', async () => {
    expect(await textsOf('#diagram :is(h2, text)')).toEqual(['NULL_SPELLING', "'null'", "'nil'"]);
  });

  test('has the impact that make spec finds once its patch is applied', async () => {
    const inputs = await textsOf('#impact :is(.gained, .lost) .input-text');
    expect(inputs).toEqual(
      expect.arrayContaining([expect.stringMatching(/nil/i), expect.stringMatching(/none/i)]),
    );
    await tab('Cases');
    const cases = await textsOf('#impact h3');
    expect(cases).toContainEqual(expect.stringContaining('none'));

    const [download] = await Promise.all([page.waitForEvent('download'), button('Save patch')]);
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    copy.run('git', 'init');
    copy.run('git', 'add', 'generated', 'grammar', 'src', 'tools', 'tsconfig.json');
    copy.run('git', ...author, 'commit', '--no-gpg-sign', '--no-verify', '--message', 'Before');
    expect(copy.run('git', 'apply', await download.path())).toMatchObject({ status: 0 });
    const { stdout } = copy.make('spec', 'ONLY=rc8-draft');

    const listed = stdout.matchAll(/^ {2}(?:Accepted|Refused) now.*\n((?: {4}.*\n)+)/gm);
    const reported = [...listed].flatMap(([, lines]) => lines.match(/(?<=^ {4})".*"/gm));
    expect(reported.map((text) => JSON.parse(text))).toEqual(
      inputs.map((text) => text.replace(/↵\n?/g, '\n')),
    );
    expect(stdout.match(/editions\/\S+\.yini/g).sort()).toEqual(cases.sort());
  });

  test('comes back from its link, and by the Back button', async () => {
    const { hash } = new URL(page.url());
    await button('Reset');
    await settled();
    expect(await dataOf('after')).toEqual({ b: 1 });
    await page.goBack();
    await page.waitForSelector('#after .new-line');
    expect(await dataOf('after')).toEqual({ a: null, b: 1 });
    expect(new URL(page.url()).hash).toBe(hash);
    expect(hash.length).toBeLessThan(600);
  });
});

describe('from the untouched grammar', () => {
  beforeEach(() => follow(`#sample=a+%3D+1&unused=${Math.random()}`));

  test('a conflict is marked on its line, until it is undone', async () => {
    await append(PARSER, 'item : value | numberLiteral ;');
    await settled();
    expect(await textsOf('#files .cm-line:has(.cm-lintRange-error)')).toEqual([
      'item : value | numberLiteral ;',
    ]);
    expect(await textOf('#grammar-fault')).toMatch(/Parser\.g4:\d+[^]*item is not LL\(1\)/);
    await page.keyboard.press('ControlOrMeta+z');
    await settled();
    expect(await page.locator('#grammar-fault').isVisible()).toBe(false);
    expect(await dataOf('after')).toEqual({ a: 1 });
  });

  test('code and markup in a link stay text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    await typeSample(`a = "${markup}"`);
    await append(LEXER, `TAG : '${markup}' { alert(2) } ;`);
    await settled();
    await follow(`${new URL(page.url()).hash}&again`);
    await settled();
    expect(await textOf('#grammar-fault')).toContain('A grammar holds no code.');
    expect(await dataOf('before')).toEqual({ a: markup });
    expect(await textsOf('#diagram text')).toContain(`'${markup}'`);
    await tab('Patch');
    expect(await textOf('#impact')).toContain(markup);
    await follow(`#edition=${markup}`);
    expect(await textOf('#complaint')).toContain(`there is no edition "${markup}"`);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('a grammar that takes too long is stopped, and the next one is read', async () => {
    await settled();
    await append(LEXER, `SLOW : '$' [ab]* 'a'${' [ab]'.repeat(24)} ;`);
    const ended = Promise.race(page.workers().map((worker) => worker.waitForEvent('close')));
    // The page answers all the while.
    while (!(await page.locator('#grammar-fault').isVisible())) await page.clock.fastForward(2000);
    await ended;
    expect(await textOf('#grammar-fault')).toMatch(/Stopped after \d+ seconds/);
    await button('A duration');
    await page.waitForSelector('#sides[aria-busy=false]');
    expect((await dataOf('after')).Server.timeout).toBe('30s');
  });

  test('a phone needs no scrolling sideways', async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
