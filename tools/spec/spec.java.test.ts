// `make spec` in a git checkout, after edits of each kind of file that it compares.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import CODES from '../../grammar/codes.json';
import { ProjectCopy, SLOW } from '../../tests/test-support/project-copy';

const ALL_EDITIONS = 'default, rc7, rc8-draft, rc6 and rc5';

const copy = new ProjectCopy();
afterAll(() => copy.remove());

describe('after a change', () => {
  let report: ReturnType<typeof copy.make>;
  const partOf = (title: string) =>
    report.stdout.split('\n\n').find((part) => part.startsWith(`${title}\n`));
  const impactOn = (name: string) => partOf(`Impact on ${name}`);

  beforeAll(() => {
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    copy.run('git', 'init');
    copy.run('git', 'add', '.');
    copy.run('git', ...author, 'commit', '--no-gpg-sign', '--no-verify', '--message', 'Before');
    copy.edit('grammar/formats/SimpledataLexer.g4', "'true'", "'true' | 'yes' | 'affirmative'");
    copy.edit('grammar/formats/SimpledataLexer.g4', "'null' | 'NULL'", "'null'");
    copy.edit('grammar/formats/meanings/Jngl.json', '"f": "\\f"', '"f": "!"');
    const codes = structuredClone(CODES);
    codes.VSML['missing-key'].message = 'Alas, no key.';
    writeFileSync(join(copy.root, 'grammar/codes.json'), JSON.stringify(codes));
    copy.edit('src/formats/small/mallard/writer.ts', '(value ? WORDS.TRUE', '(!value ? WORDS.TRUE');
    copy.edit(
      'src/formats/small/cowboy/listener.ts',
      'const number = Number(text);',
      "const number = text.startsWith('+.') ? JSON.parse(text) : Number(text);",
    );
    copy.edit('grammar/YiniLexer.g4', "'yes' | 'on'", "'yes' | 'on' | 'enabled'");
    copy.edit(
      'src/yini/write/formatter.ts',
      'export function formatYini(',
      `export function formatYini(text, options) {
        return formatted(text, options).replace('enabled', 'off');
      }
      function formatted(`,
    );
    report = copy.make('spec');
  }, SLOW);

  test('each new spelling is shown with its value, and so is a lost one', () => {
    for (const word of ['yes', 'affirmative'])
      expect(impactOn('simpledata')).toMatch(
        new RegExp(`"a: ?${word}"\n +before: refused, 1:[34] .*\n +after:  accepted, {"a":true}`),
      );
    expect(impactOn('simpledata')).toMatch(/Refused now, accepted before:\n +"a: ?NULL"/);
  });

  test('a changed meaning shows as another value', () => {
    expect(impactOn('jngl')).toMatch(
      /Another value:\n.*\n +before: accepted, \["\\f"\]\n +after: +accepted, \["!"\]/,
    );
  });

  test('a changed message shows as other wording', () => {
    expect(impactOn('vsml')).toMatch(
      /Other wording:\n +"=( \w)?"\n +before: .*\n +after: .*Alas, /,
    );
  });

  test('an internal fault, and data that does not read back, fail the command', () => {
    expect(partOf('Faults in cowboy')).toMatch(
      /Internal faults:\n.*a:\+\.0"\n +internal fault: Syntax/,
    );
    expect(partOf('Faults in mallard')).toMatch(
      /Data that does not survive writing:\n +"bool a:true;"/,
    );
    expect(report.stdout).toMatch(/Faults: +in .*cowboy, mallard and 1 of the cases\./);
    expect(report.status).not.toBe(0);
  });

  test('what holds for all editions is said once, and the released ones are named', () => {
    expect(report.stdout).toMatch(/^Summary\n.*RELEASED EDITIONS: default, rc7, rc6 and rc5\./);
    expect(impactOn(ALL_EDITIONS)).toMatch(/refused before:\n +"a = enabled"\n/);
  });

  test('a tool that changes the data of a new input is a fault', () => {
    expect(partOf(`Faults in ${ALL_EDITIONS}`)).toMatch(/format writes reads back:\n +"a=enabled"/);
  });

  test('what did not change has no impact', () => {
    expect(report.stdout.match(/(?<=^Impact on ).*(?=\n.*:\n)/gm)).toEqual([
      ALL_EDITIONS,
      'cowboy',
      'jngl',
      'simpledata',
      'vsml',
    ]);
  });
});

test(
  'two editions are compared',
  () => {
    const { stdout, status } = copy.make('spec', 'EDITIONS=rc5 rc6');
    expect(stdout).toMatch(
      /Refused by rc6, accepted by rc5:\n[^]*"a: .*"\n +rc5: accepted, {"a":\[/,
    );
    expect(stdout).toMatch(/Another value:\n +"a = #a"\n +rc5: accepted, {"a":10}\n +rc6: /);
    expect(status).toBe(0);
  },
  SLOW,
);
