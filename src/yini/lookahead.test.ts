import { parse } from '../api/lite';
import { parseForTooling } from '..';
import { Scanner } from '../core/engine/table/scanner';

afterEach(() => jest.restoreAllMocks());

test.each([
  ['the main reader', parseForTooling],
  ['the lite reader', parse],
])('%s reads across a run of comments over lines once', (_name, read) => {
  const scan = jest.spyOn(Scanner.prototype, 'scan');
  read(`a = 1 ${'/*\n*/'.repeat(500)}\n`);
  expect(scan.mock.calls.length).toBeLessThan(5 * 500);
});

test('each run of comments is judged by the token after it', () => {
  const { diagnostics } = parseForTooling('a = /*\n*/ /*\n*/ 1 /*\n*/ /*\n*/\nb = /*\n*/ 2\n');
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 2, 6]);
});
