import { parseDocument } from '../../api/edit';

test.each([
  ['a shorter name', 'port    = 1\nversion = 2', 'id', 'id      = 1\nversion = 2'],
  ['a longer name', 'port    = 1\nversion = 2', 'portal', 'portal  = 1\nversion = 2'],
  ['a name with no room', 'port    = 1\nversion = 2', 'harbours', 'harbours = 1\nversion = 2'],
  ['the longest name', 'port = 1\nid   = 2', 'p', 'p    = 1\nid   = 2'],
  ['a name that needs backticks', 'port    = 1\nversion = 2', 'a 😀', '`a 😀`   = 1\nversion = 2'],
  ['tabs', 'port\t\t= 1\nlong_version\t= 2', 'harbour_id', 'harbour_id\t= 1\nlong_version\t= 2'],
  ['names that merely have one length', 'port = 1\nhost = 2', 'p', 'p = 1\nhost = 2'],
  ['wide gaps that are not aligned', 'port  = 1\nid  = 2', 'p', 'p  = 1\nid  = 2'],
])('rename, with %s', (_, before, name, after) => {
  expect(String(parseDocument(before).rename('port', name))).toBe(after);
});

test.each([
  ['vsml', '[A]\nport    = 1\nversion = 2', 'A.port', '[A]\nid      = 1\nversion = 2'],
  ['yini', '^ A\nport  = 1\n^ B\nother = 2', 'A.port', '^ A\nid    = 1\n^ B\nother = 2'],
  ['jngl', 'port:    1\nversion: 2', 'port', 'id:      1\nversion: 2'],
  ['cowboy', 'savegame\nport    : 1\nversion : 2', 'port', 'savegame\nid      : 1\nversion : 2'],
])('rename keeps the column in %s', (format, before, path, after) => {
  expect(String(parseDocument(before, { format }).rename(path, 'id'))).toBe(after);
});
