// Files that other people wrote, found in node_modules, go to YINI and back.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse as parseYaml } from 'yaml';
import { convert, read } from '../src/api/formats';
import { isSameData } from '../src/core/data/access';

const FOLDER = join(__dirname, '../node_modules');
const PATHS = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).sort();

const asItIs = (text: string, from: string) => read(text, { from });

test.each([
  ['json', /[/\\]package\.json$/, (text: string) => JSON.parse(text)],
  ['json', /tsconfig[\w.]*\.json$/, asItIs],
  ['yaml', /\.ya?ml$/, (text: string) => parseYaml(text, { merge: true })],
  ['xml', /\.(xml|svg|iml)$/, asItIs],
])('%s files named %s keep their data', (format, name, readElsewhere) => {
  const paths = PATHS.filter((path) => name.test(path)).slice(0, 300);
  const changed = paths.filter((path) => {
    const text = readFileSync(join(FOLDER, path), 'utf8');
    const back = convert(convert(text, { from: format }), { from: 'yini', to: format });
    return !isSameData(read(back, { from: format }), readElsewhere(text, format));
  });
  expect(paths.length).toBeGreaterThan(0);
  expect(changed).toEqual([]);
});
