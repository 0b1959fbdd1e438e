// Presses Tab in real shells. One that is not installed is skipped; CI has all three.
import { spawnSync } from 'node:child_process';
import { read, spawn, write, yini } from '../test-support/command';

const isInstalled = (shell: string) => spawnSync(shell, ['--version']).status === 0;

/** zsh's module zpty gives bash and zsh the terminal without which they complete nothing. */
const TYPIST = String.raw`
zmodload zsh/zpty
zpty shell "TERM=dumb $1"
zpty -w shell "$2; yini() { echo \"yini \$*\" >typed; }; echo READY\$?"
zpty -r shell said '*READY0*'
zpty -w shell "$3"$'\t'
zpty -w shell 'echo DONE$?'
zpty -r shell said '*DONE0*'
zpty -d shell
`;

function afterTab(shell: string, setUp: string, line: string): string {
  spawn('timeout', ['20', 'zsh', '-f', '-c', TYPIST, 'zsh', shell, setUp, line]);
  return read('typed').trim();
}

const COMPINIT = 'autoload compinit; compinit -u -D';

const SHELLS = [
  {
    name: 'bash',
    needs: ['bash', 'zsh'],
    complete: (line) => afterTab('bash --norc', '. ./_yini', line),
  },
  {
    name: 'zsh',
    needs: ['zsh'],
    complete: (line) => afterTab('zsh -f', `${COMPINIT}; . ./_yini`, line),
  },
  {
    name: 'fish',
    needs: ['fish'],
    complete(line) {
      const { stdout } = spawn('fish', ['-N', '-c', `source _yini; complete -C '${line}'`]);
      return line.replace(/\S*$/, stdout.replace(/\t.*/g, '').trim());
    },
  },
];

for (const { name, needs, complete } of SHELLS) {
  (needs.every(isInstalled) ? describe : describe.skip)(name, () => {
    beforeEach(() => {
      write('_yini', yini(`completion ${name}`).stdout);
      write('settings.yini', '');
    });

    test.each([
      ['yini val', 'idate'],
      ['yini --from json che', 'ck'],
      ['yini --stri', 'ct'],
      ['yini -q validate --fail', '-fast'],
      ['yini parse settings.yini --leni', 'ent'],
      ['yini parse --fail', ''],
      ['yini validate --format sar', 'if'],
      ['yini convert --to=tom', 'l'],
      ['yini get --from vs', 'ml'],
      ['yini parse sett', 'ings.yini'],
      ['yini parse -o sett', 'ings.yini'],
      ['yini help ren', 'ame'],
      ['yini completion fi', 'sh'],
    ])('completes "%s" with "%s"', (line, rest) => {
      const completed = complete(line);
      if (rest === '') expect(completed).not.toContain('--fail-fast');
      else expect(completed).toBe(line + rest);
    });
  });
}

(isInstalled('zsh') ? test : test.skip)('zsh also loads the script from $fpath', () => {
  write('functions/_yini', yini('completion zsh').stdout);
  const setUp = `fpath=($PWD/functions $fpath); ${COMPINIT}`;
  expect(afterTab('zsh -f', setUp, 'yini val')).toBe('yini validate');
});

test('another shell is a wrong call', () => {
  expect(yini('completion csh')).toEqual({
    status: 2,
    stdout: '',
    stderr: 'Error: Unknown shell "csh"; name bash, zsh or fish\n',
  });
});
