// How long an author waits in the lab: from a key press in the grammar to the sample's new data.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { median } from './measure';
import { against, printTable } from './report';

const TARGET_MILLISECONDS = 2000;
/** Each round brings a text that is new, so that nothing comes from a cache. */
const ROUNDS = 5;
const DATA = '#after .cm-content';

interface Edit {
  readonly file: string;
  /** What is typed at the end of the file. */
  typed(round: number): string;
  readonly sample: string;
  /** The data holds this only after the edit. */
  readonly wanted: string;
}

const EDITS: Readonly<Record<string, Edit>> = {
  'a new word, in the lexer': {
    file: 'YiniRc8DraftLexer.g4',
    typed: (round) => `fragment TRUE_SPELLING : 'true' | 'yes' | 'on' | 'up' | 'up${round}' ;`,
    sample: 'link = up',
    wanted: '"link": true',
  },
  'bare words, in the parser': {
    file: 'YiniRc8DraftParser.g4',
    typed: (round) => `stringLiteral : RAW_STRING | CLASSIC_STRING | NAME ; // ${round}`,
    sample: 'host = localhost',
    wanted: '"host": "localhost"',
  },
};

export async function benchLab(): Promise<void> {
  const { findChromium, launchChromium } = await import('../playground/chromium');
  if (findChromium() === undefined) return console.log('\nThe lab is left out: it needs chromium.');
  const { buildLab } = await import('../lab/build');
  const folder = mkdtempSync(join(tmpdir(), 'yini-bench-'));
  const file = join(folder, 'lab.html');
  writeFileSync(file, await buildLab());
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(pathToFileURL(file).href);
    await settled(page);
    const opening = performance.now() - start;
    const rows = [];
    for (const [name, edit] of Object.entries(EDITS)) {
      const times = [];
      for (let round = 0; round < ROUNDS; round++) times.push(await measure(page, edit, round));
      const toData = times.map(([data]) => data);
      rows.push([
        name,
        against(TARGET_MILLISECONDS, median(toData), `the lab, ${name}`, seconds),
        seconds(Math.max(...toData)),
        seconds(median(times.map(([, all]) => all))),
      ]);
    }
    printTable(`The lab in Chromium, with its pause in typing. It opens in ${seconds(opening)}`, [
      ['Edit', "To the sample's new data", 'Slowest', 'To the cases and inputs'],
      ...rows,
    ]);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

/** The milliseconds until the new data shows, and until all else does. */
async function measure(page: Page, edit: Edit, round: number): Promise<[number, number]> {
  await page.click('#reset');
  await page.fill('#sample .cm-content', edit.sample);
  await page.getByRole('tab', { name: edit.file }).click();
  await page.locator('#files .cm-content:visible').press('ControlOrMeta+End');
  await settled(page);
  const shows = `document.querySelector('${DATA}').textContent.includes('${edit.wanted}')`;
  if (await page.evaluate(shows)) throw new Error(`${edit.wanted} is there before the edit.`);
  const start = performance.now();
  await page.keyboard.insertText(edit.typed(round));
  // Playwright's own waiting looks ever more rarely.
  await page.evaluate(until(shows));
  const toData = performance.now() - start;
  await settled(page);
  return [toData, performance.now() - start];
}

async function settled(page: Page): Promise<void> {
  await page.evaluate(until(`!document.querySelector('[aria-busy=true]')`));
}

function until(condition: string): string {
  return `new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The lab did not answer.')), 120_000);
    const look = () => (${condition} ? resolve() : setTimeout(look, 10));
    look();
  })`;
}

function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(2)} s`;
}
