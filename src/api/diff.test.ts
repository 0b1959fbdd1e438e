import { diff } from './edit';

test('is blind to layout, comments, order and spelling', () => {
  expect(
    diff('^ A\non = on // x\nn = 0xFF\ns = "a" + "b"\n', "A = { s: 'ab', n: 255.0, on: true }"),
  ).toEqual([]);
});

test('gives each change with its values and lines', () => {
  expect(
    diff('a = 1\nl = [1, 2]\n^ S\nx = null', '\na = "1"\nl = [\n1]\n^ S\n`y z` = 9007199254740993'),
  ).toEqual([
    { kind: 'changed', path: 'a', before: 1, beforeLine: 1, after: '1', afterLine: 2 },
    { kind: 'removed', path: 'l[1]', before: 2, beforeLine: 2 },
    { kind: 'removed', path: 'S.x', before: null, beforeLine: 4 },
    { kind: 'added', path: 'S.`y z`', after: 9007199254740993n, afterLine: 6 },
  ]);
});

test('compares across formats, and refuses text with errors', () => {
  expect(diff('^ S\na = "1"', '[S]\na=1', { format: ['yini', 'vsml'] })).toEqual([]);
  expect(() => diff('a = 1', 'a = oops')).toThrow(/needs quotes/);
});
