import { convert } from '../../api/formats';

const IN_SECTION = '^ app\n// above\nname = "x" // beside\n';

test.each([
  ['plain', '[app]\n; above\n; beside\nname = x\n'],
  ['python', '[app]\n# above\n# beside\nname = x\n'],
  ['systemd', '[app]\n# above\n# beside\nname=x\n'],
  ['git', '[app]\n\t# above\n\t# beside\n\tname = x\n'],
  ['php', '[app]\n; above\nname = "x" ; beside\n'],
  ['mysql', '[app]\n# above\nname = x # beside\n'],
  ['editorconfig', '[app]\n# above\n# beside\nname = x\n'],
  ['desktop', '[app]\n# above\n# beside\nname=x\n'],
])('comments go into %s and come back', (dialect, text) => {
  const settings = { dialect };
  expect(convert(IN_SECTION, { from: 'yini', to: 'ini', settings })).toBe(text);
  expect(convert(text, { from: 'ini', settings })).toMatch(/^\^ app\n\/\/ above\n.*\/\/ beside\n/s);
});

test.each(['env', 'properties'])('comments go into %s and come back', (format) => {
  const [yini, text] = ['a = "1"\n// about b\nb = "2"\n', 'a=1\n# about b\nb=2\n'];
  expect(convert(yini, { from: 'yini', to: format })).toBe(text);
  expect(convert(text, { from: format })).toBe(yini);
});
