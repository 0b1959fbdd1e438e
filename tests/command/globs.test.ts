import * as fs from 'node:fs';
import { relative, resolve } from 'node:path';
import { at, read, write, yini } from '../test-support/command';

beforeEach(() => {
  const names = [
    'top.yini',
    'conf/a.yini',
    'conf/sub/b.yini',
    'conf/sub/c.jngl',
    'conf/.hidden.yini',
    'conf/node_modules/d.yini',
    'odd/[id].yini',
    'odd/i.yini',
    '[x]/e.yini',
    'x/f.yini',
  ];
  for (const name of names) write(name, name.endsWith('.yini') ? 'a=1' : 'a: 1');
});

function checkedBy(...operands: string[]): string[] {
  const report = JSON.parse(yini(['validate', '--format', 'json', ...operands]).stdout);
  return (report.files ?? [report]).map(({ file }) =>
    relative(at(), report.base ? resolve(report.base, file) : file),
  );
}

test.each([
  ['conf/**/*.yini', ['conf/a.yini', 'conf/sub/b.yini']],
  ['*.yini', ['top.yini']],
  ['./conf/*/?.{yini,jngl}', ['conf/sub/b.yini', 'conf/sub/c.jngl']],
  ['conf/../c*/a.yini', ['conf/a.yini']],
  ['conf/s*/', ['conf/sub/b.yini']],
  ['conf/.*.yini', ['conf/.hidden.yini']],
  ['*/node_modules/*.yini', ['conf/node_modules/d.yini']],
  ['odd/[id].yini', ['odd/[id].yini']],
  ['odd/[hi].yini', ['odd/i.yini']],
  ['[x]/*.yini', ['[x]/e.yini']],
])('%s names %j', (glob, files) => {
  expect(checkedBy(glob)).toEqual(files);
});

test('a glob may be absolute, and a file is checked once, even in a loop of links', () => {
  fs.symlinkSync('..', at('conf/sub/up'));
  expect(checkedBy('conf/a.yini', at('conf/**/*.yini'))).toEqual([
    'conf/a.yini',
    'conf/sub/b.yini',
  ]);
});

test.each(['validate', 'format --check', 'lint'])(
  '%s refuses a glob that matches nothing',
  (line) => {
    expect(yini(`${line} top.yini gone/*.yini`)).toEqual({
      status: 2,
      stdout: '',
      stderr: 'Error: No file matches "gone/*.yini"\n',
    });
  },
);

test('format --write changes only what the glob matches', () => {
  expect(yini('format --write conf/*.yini').status).toBe(0);
  expect([read('conf/a.yini'), read('top.yini')]).toEqual(['a = 1\n', 'a=1']);
});
