// `make spec` for editions of YINI alone, which it compiles in memory.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ProjectCopy, SLOW } from '../../tests/test-support/project-copy';

jest.setTimeout(SLOW);

const copy = new ProjectCopy();
afterAll(() => copy.remove());

test('ONLY shows the value of a new input, and spec-accept rewrites the case that changed', () => {
  const stem = join(copy.root, 'spec-tests/yini/editions/rc8-draft/word.rc8-draft');
  fs.writeFileSync(`${stem}.yini`, 'a = nil\n');
  fs.writeFileSync(`${stem}.diagnostics`, '1:5 error YINI-4.3a\n');
  copy.edit('grammar/editions/YiniRc8DraftLexer.g4', "'none'", "'none' | 'nil'");

  const { stdout, status } = copy.make('spec-accept', 'ONLY=rc8-draft');
  expect(stdout).toMatch(/Accepted now, refused before:\n +"a = nil"\n.*\n.*accepted, {"a":null}/);
  expect(stdout).toContain(
    '    | a = nil\n    before: refused, 1:5 error YINI-4.3a\n    after:  accepted, {"a":null}',
  );
  expect(stdout).toMatch(/^Summary\n {2}Inputs: +\d+ accepted now/);
  expect(stdout).toContain('format, set and lint lose nothing');
  expect(stdout).toContain('format: "a = nil\\n"\n  set:    to 1, "a = 1"');
  expect(stdout).toContain('Python: left out, since it needs the file ports/python/adapter.');
  expect(status).toBe(0);
  expect(JSON.parse(fs.readFileSync(`${stem}.json`, 'utf8'))).toEqual({ a: null });
  expect(fs.existsSync(`${stem}.diagnostics`)).toBe(false);
});

test('a file that is not JSON stops it with a line, and with no stack', () => {
  copy.edit('grammar/codes.json', '{', '{,');
  expect(copy.make('spec').stderr).toMatch(/^grammar\/codes\.json:1: .*\nmake.*\n$/);
});
