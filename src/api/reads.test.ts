// How often a text is read, counted at the engines.
import { MOST_PLACES } from '../core/limits';
import * as engines from '../core/engine/engines';
import { parseDocument } from './edit';

jest.mock('../core/limits', () => ({ ...jest.requireActual('../core/limits'), MOST_PLACES: 2000 }));

const { engineNamed } = engines;
let texts: string[] = [];

beforeEach(() => {
  texts = [];
  jest.spyOn(engines, 'engineNamed').mockImplementation((name) => (run) => {
    texts.push(run.source.text);
    engineNamed(name)(run);
  });
});
afterEach(() => jest.restoreAllMocks());

const FORMATS = [
  ['yini', '^ A\n', ' = ', 'A.k1'],
  ['vsml', '[A]\n', ' = ', 'A.k1'],
  ['jngl', '', ': ', 'k1'],
  ['cowboy', 'savegame\n', ' : ', 'k1'],
  ['ini', '[A]\n', ' = ', 'A.k1'],
];

describe.each(FORMATS)('%s', (format, head, separator, path) => {
  const textOf = (count: number) =>
    head + Array.from({ length: count }, (_, n) => `k${n}${separator}${n}\n`).join('');

  test.each([3, MOST_PLACES / 2])('edits read no text twice, with %d values', (count) => {
    const text = textOf(count);
    const document = parseDocument(text, { format });
    const once = String(document.set(path, 7));
    document.delete(path);
    expect(texts.filter((each) => each === text)).toHaveLength(1);
    expect(texts.filter((each) => each === once).length).toBeLessThan(2);
  });

  test('past the limit on places, the data is there and only an edit is refused', () => {
    const document = parseDocument(textOf(MOST_PLACES + 1), { format });
    expect(document.diagnostics).toEqual([]);
    expect(String(document.get(path))).toBe('1');
    expect(() => document.set(path, 7)).toThrow(
      expect.objectContaining({ ruleName: 'place-count' }),
    );
  });
});
