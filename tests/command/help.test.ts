import { COMMAND_NAMES, commandNamed } from '../../src/cli/arguments/command-table';
import { GLOBAL_FLAGS, spellingsOf, type Flags } from '../../src/cli/arguments/flags';
import { lines, shell, write, yini } from '../test-support/command';

const APP = lines(
  '@yini',
  '',
  '^ Server',
  'host = "localhost"',
  'port = 8080',
  'origins = ["a", "b"]',
  '',
  '/END',
);

const CONTENT_BY_ENDING = {
  'schema.json': '{"type": "object"}',
  '.json': '{"Server": {"host": "localhost", "port": 8080, "origins": ["a", "b"]}}',
  '.yini': APP,
};

/** These would run a whole suite, or wait for an editor. With `--help` their flags are still checked. */
const ONLY_PARSED = ['conform', 'lsp'];

const allSpellings = (flags: Flags = {}): string[] =>
  Object.entries(flags).flatMap(([name, flag]) => spellingsOf(name, flag));
const tooWide = (text: string): string[] => text.split('\n').filter((line) => line.length > 80);

test('the overview has a line for each command, and fits a screen', () => {
  const { stdout } = yini('--help');
  for (const name of COMMAND_NAMES) expect(stdout).toMatch(new RegExp(`^  ${name}\\b.* \\w`, 'm'));
  expect(stdout.split('\n').length).toBeLessThanOrEqual(40);
  expect(tooWide(stdout)).toEqual([]);
});

test('help COMMAND and COMMAND -h are the same, and leave out the flags of others', () => {
  const help = yini('help parse');
  expect(yini('parse -h')).toEqual(help);
  expect(help.stdout).not.toContain('--fail-fast');
});

describe.each(COMMAND_NAMES)('%s', (name) => {
  const { examples, flags } = commandNamed(name);

  test('has two or three examples, and then every flag', () => {
    const { stdout } = yini([name, '--help']);
    expect([2, 3]).toContain(Object.keys(examples).length);
    const afterExamples = stdout.slice(stdout.indexOf('\n\n', stdout.indexOf('Examples:')));
    for (const example of Object.keys(examples)) expect(stdout).toContain(example);
    for (const flag of allSpellings({ ...flags, ...GLOBAL_FLAGS }))
      expect(afterExamples).toContain(flag);
    expect(tooWide(stdout)).toEqual([]);
  });

  test.each(Object.keys(examples))('%s works', (example) => {
    write('conf/app.yini', APP);
    for (const word of name === 'new' ? [] : example.split(' ')) {
      const found = Object.entries(CONTENT_BY_ENDING).find(([ending]) => word.endsWith(ending));
      if (found && !word.startsWith("'")) write(word, found[1]);
    }
    const line = ONLY_PARSED.includes(name) ? `${example} --help` : example;
    expect(shell(`set -o pipefail; ${line}`)).toMatchObject({ status: 0, stderr: '' });
  });
});
