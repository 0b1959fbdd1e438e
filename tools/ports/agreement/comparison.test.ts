// The comparison must be able to fail. The adapters here are our own reader, each with one fault.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asWord } from '../../../src/cli/conform/shell';
import { compare } from './comparison';
import { readingOf, until } from './ports';
import { report } from './report';
import { trialsOf } from './trials';

jest.setTimeout(180_000);

const OUR_ADAPTER = [process.execPath, join(__dirname, '../../../dist/cli.cjs')]
  .map(asWord)
  .join(' ');

/** Each is a function from the text of a case, and its question, to the text that gets read. */
const FAULTS = {
  sound: 'text => text',
  value: `text => text.replaceAll('= 1', '= 2')`,
  refusal: `text => text.replaceAll('§', '$')`,
  place: `text => text.replaceAll('= ', '=  ')`,
  mode: `(text, question) => ((question.mode = 'lenient'), text)`,
  edition: `(text, question) => (delete question.spec, text)`,
};

const folder = mkdtempSync(join(tmpdir(), 'yini-faulty-'));
afterAll(() => rmSync(folder, { recursive: true }));

function script(name, onQuestion) {
  const path = join(folder, `${name}.cjs`);
  writeFileSync(
    path,
    `const fs = require('node:fs');
    require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const question = JSON.parse(line);
      const text = fs.readFileSync(question.input, 'utf8');
      ${onQuestion}
    });`,
  );
  return [process.execPath, path].map(asWord).join(' ');
}

function faulty([name, fault]) {
  const spoil = `fs.writeFileSync(question.input, (${fault})(text, question));
    console.log(JSON.stringify(question));`;
  return [name, `${script(name, spoil)} | ${OUR_ADAPTER} adapter --batch`];
}

describe('on seeded texts', () => {
  let results;
  beforeAll(async () => {
    const commands = Object.fromEntries(Object.entries(FAULTS).map(faulty));
    const trials = until(trialsOf(1), (count) => count === 600);
    const list = await compare(commands, readingOf, trials);
    results = Object.fromEntries(list.map((result) => [result.name, result]));
  });

  test('a sound adapter agrees, and a fair share of the texts has values to compare', () => {
    expect(results.sound).toMatchObject({ tried: 600, differences: [] });
    expect(results.sound.accepted).toBeGreaterThan(150);
  });

  test.each([
    ['value', 'accepted', 'accepted'],
    ['refusal', 'accepted', 'refused'],
    ['place', 'refused', 'refused'],
    ['mode', 'refused', 'accepted'],
    ['edition', 'accepted', 'refused'],
  ])('a wrong %s is found', (name, ours, theirs) => {
    const verdicts = results[name].differences.map((each) => [
      each.ours.verdict,
      each.theirs.verdict,
    ]);
    expect(verdicts).toContainEqual([ours, theirs]);
  });

  test('the report counts the adapters that differ, and shows a shrunk text', () => {
    const log = jest.spyOn(console, 'log').mockImplementation(() => {});
    expect(report(Object.values(results))).toBe(5);
    expect(log.mock.calls.join('\n')).toMatch(
      /"§a" in .*, lenient\n {4}ours: accepted, {"a":{}}\n {4}refusal: refused/,
    );
    log.mockRestore();
  });
});

test('a crash is no refusal', async () => {
  const crash = `if (text.includes('!')) throw new Error('broken'); console.log('{"exit":1}');`;
  const trials = [{ text: '?!', mode: 'lenient' }];
  const [{ differences }] = await compare({ crash: script('crash', crash) }, readingOf, trials);
  expect(differences).toMatchObject([
    { text: '!', theirs: { verdict: 'failed', detail: expect.stringContaining('broken') } },
  ]);
});
