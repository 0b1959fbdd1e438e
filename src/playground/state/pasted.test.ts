import { formatNamed } from '../../formats/registry';
import { formatOfPasted } from './pasted';

test.each([
  ['yini', '{"a": 1} // note', 'json'],
  ['yini', '# note\na: 1\nb:\n  - c\n', 'yaml'],
  ['yini', '[server]\nport = 1\n', 'toml'],
  ['yini', '[server]\nhost = localhost\n', 'ini'],
  ['yini', '<a><b>1</b></a>', 'xml'],
  ['yaml', '^ A\nb = 1\n', 'yini'],
  ['yini', '^ Server\nhost = localhost\n', 'yini'],
  ['yini', 'host = localhost\n', 'yini'],
  ['yini', '^ Server\nhost: "a"\n', 'yini'],
  ['toml', 'a = 1\n', 'toml'],
  ['json', '{"a": ', 'json'],
])('with %s picked, %j is read as %s', (picked, text, name) => {
  expect(formatOfPasted({ text, format: formatNamed(picked)!, mode: 'auto' }).name).toBe(name);
});
