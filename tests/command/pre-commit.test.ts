// The hook that the manual shows, in a real repository.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { at, COMMAND, shell, write } from '../test-support/command';

const hasGit = spawnSync('git', ['--version']).status === 0;

(hasGit ? test : test.skip)('the hook stops only a commit of a faulty file', () => {
  const manual = fs.readFileSync(join(__dirname, '../../docs/command.md'), 'utf8');
  shell('git init -q; git config user.name test; git config user.email test@example.com');
  write('.git/hooks/pre-commit', /^#!\/bin\/sh\n[^`]*/m.exec(manual)![0]);
  fs.chmodSync(at('.git/hooks/pre-commit'), 0o755);
  fs.symlinkSync(COMMAND, at('.git/yini'));
  const commit = (name: string, text: string) => {
    write(name, text);
    return shell('git add -A; PATH=$PWD/.git:$PATH git commit -qm test');
  };
  expect(commit('notes.txt', 'a = oops').status).toBe(0);
  expect(commit('my conf/-a.yini', 'a = 1').status).toBe(0);
  expect(commit('my conf/-a.yini', 'a = oops')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('YINI-4.3a'),
  });
});
