import { readYini } from '../read/read';

test.each([
  ['host = localhost', 'host = "localhost"'],
  ['host = localhost" // note', 'host = "localhost" // note'],
  ['host = "localhost', 'host = "localhost"'],
  ['host = “localhost”', 'host = "localhost"'],
  ['host: localhost', 'host = "localhost"'],
  ['hosts: "a", "b"', 'hosts = ["a", "b"]'],
  ['ports [80, 443]', 'ports = [80, 443]'],
  ['ports = 80, 443', 'ports = [80, 443]'],
  ['ports = [80 443]', 'ports = [80, 443]'],
  ['ports = [80, 443}', 'ports = [80, 443]'],
  ['size = [{ w: 3', 'size = [{ w: 3 }]'],
  ['size = { w 3 }', 'size = { w: 3 }'],
  ['port = 80 ; note', 'port = 80 // note'],
  ['my-key = 1', '`my-key` = 1'],
  ['"key" = 1', 'key = 1'],
  ['[Server]', '^ Server'],
  ['^ My Server', '^ `My Server`'],
  ['^1Server', '^1 Server'],
  ["text = '''x'''", 'text = """x"""'],
  ['ratio = 3.', 'ratio = 3.0'],
])('the help for %s shows %s', (line, mended) => {
  expect(readYini(line).diagnostics.map(({ help }) => help)).toEqual([`write ${mended}`]);
  expect(readYini(mended).diagnostics).toEqual([]);
});
