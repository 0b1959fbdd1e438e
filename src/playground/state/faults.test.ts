import { CODES_BY_FAMILY } from '../../core/diagnostics/all-codes';
import { formatNamed } from '../../formats/registry';
import type { Draft } from './draft';
import { faultsOf, fixedText } from './faults';
import { reworded } from './page-words';

const draft = (text: string, name = 'yini'): Draft => ({
  text,
  format: formatNamed(name)!,
  mode: 'auto',
});

test('the faults of YINI include what lint finds', () => {
  expect(faultsOf(draft('^ App\nport = 1\nPort = 2\n/END\n'))).toMatchObject([
    { name: 'case-only-difference' },
  ]);
});

test('fixes the errors, and then what lint finds', () => {
  expect(fixedText(draft('^ App\nhost = localhost\naccent = #336699\n'))).toBe(
    '^ App\nhost = "localhost"\naccent = 0x336699\n',
  );
});

test('fixes what it can beside an error that has no fix', () => {
  expect(fixedText(draft('[Printer\nno equals sign\n', 'vsml'))).toBe(
    '[Printer]\nno equals sign\n',
  );
});

test.each(['auto', 'lenient'] as const)('in %s mode, nothing asks for strict forms', (mode) => {
  for (const text of ['^ Server\nhost = "a"', 'a = 1\n^ B\nb = 2\n^ C\nc = 3\n']) {
    expect(faultsOf({ ...draft(text), mode })).toEqual([]);
    expect(fixedText({ ...draft(text), mode })).toBe(text);
  }
});

test('strict mode asks for the terminator', () => {
  expect(faultsOf({ ...draft('^ Server\nhost = "a"'), mode: 'strict' })).toMatchObject([
    { name: 'missing-terminator' },
  ]);
});

test("no wording of the catalogue names a flag whose job is a picker's", () => {
  const wordings = ['YINI', 'LINT', 'CONVERT']
    .flatMap((family) => CODES_BY_FAMILY.get(family)!)
    // The page always has a format picked.
    .filter(({ name }) => name !== 'ambiguous-format')
    .flatMap((code) => [code, ...Object.values(code.variants ?? {})])
    .flatMap((wording) => [wording?.message ?? '', wording?.help ?? ''])
    .map((words) => reworded(words.replace(/\{\w+\}/g, 'word')));
  expect(wordings.filter((words) => /--(spec|mode|from)/.test(words))).toEqual([]);
  expect(faultsOf(draft('a = None'))[0].message).toContain('rc8-draft (choose it under Edition)');
});
