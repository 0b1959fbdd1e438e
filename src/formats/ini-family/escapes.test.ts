import { Escapes } from './escapes';

test.each([
  ['\\n', '\n', '\n'],
  ['\\\\n', '\\n', '\\\n'],
  ['\\\\\\n', '\\\n', '\\\\\n'],
  ['\\x\\', '\\x\\', '\\x\\'],
  ['\\\\\\', '\\\\', '\\\\\\'],
])('%j is %j where a backslash has an escape, and %j elsewhere', (text, paired, single) => {
  expect(new Escapes({ n: '\n', '\\': '\\' }).read(text)).toBe(paired);
  expect(new Escapes({ n: '\n' }).read(text)).toBe(single);
});
