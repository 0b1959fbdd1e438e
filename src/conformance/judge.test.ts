import { judge } from './judge';

const levelsOf = (expected: string, actual: string) =>
  judge({ json: expected, diagnostics: [] }, { json: actual, diagnostics: [] }).map(
    ({ level }) => level,
  );

test('spacing, escapes and the spelling of a number do not count', () => {
  expect(levelsOf('\uFEFF{ "é": [1e3, 0.50] }\n', '{"\\u00e9":[1000,0.5]}')).toEqual([]);
});

test.each([
  ['{"2":0,"1":0}', '{"1":0,"2":0}'],
  ['9007199254740993', '9007199254740992'],
  ['"a b"', '"ab"'],
  ['[12]', '[1 2]'],
])('%s differs from %s', (expected, actual) => {
  expect(levelsOf(expected, actual)).toEqual(['values']);
});

test('a refusal in the wrong place has the right verdict', () => {
  const levelsFor = (diagnostics: string[]) =>
    judge({ diagnostics: ['1:5 error X-1'] }, { diagnostics }).map(({ level }) => level);
  expect(levelsFor(['1:6 error X-1'])).toEqual(['first-fault', 'codes']);
  expect(levelsFor(['1:1 warning X-2', '1:5 error X-1', '2:1 error X-3'])).toEqual(['codes']);
  expect(levelsFor(['1:5 warning X-1'])).toEqual(['verdict', 'first-fault', 'codes']);
});
