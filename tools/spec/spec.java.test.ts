// `make spec` in a git checkout, after edits of each kind of file that it compares.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import CODES from '../../grammar/codes.json';
import { ProjectCopy, SLOW } from '../../tests/test-support/project-copy';

const copy = new ProjectCopy();
afterAll(() => copy.remove());

describe('after a change', () => {
  let report: ReturnType<typeof copy.make>;
  const impactOn = (name: string) =>
    report.stdout.split('\n\n').find((part) => part.startsWith(`Impact on ${name}\n`));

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
    report = copy.make('spec');
  }, SLOW);

  test('each new spelling is shown with its value, and so is a lost one', () => {
    for (const word of ['yes', 'affirmative'])
      expect(impactOn('simpledata')).toMatch(
        new RegExp(`"a:${word}"\n +before: refused, 1:3 .*\n +after:  accepted, {"a":true}`),
      );
    expect(impactOn('simpledata')).toMatch(/Refused now, accepted before:\n +"a:NULL"/);
  });

  test('a changed meaning shows as another value', () => {
    expect(impactOn('jngl')).toMatch(
      /Another value:\n.*\n +before: accepted, \["\\f"\]\n +after: +accepted, \["!"\]/,
    );
  });

  test('a changed message shows as other wording', () => {
    expect(impactOn('vsml')).toMatch(/Other wording:\n +"="\n +before: .*\n +after: .*Alas, /);
  });

  test('an internal fault, and data that does not read back, fail the command', () => {
    expect(impactOn('cowboy')).toMatch(/Internal faults:\n.*a:\+\.0"\n +internal fault: Syntax/);
    expect(impactOn('mallard')).toMatch(/Data that does not survive writing:\n +"bool a:true;"/);
    expect(report.stdout).toContain('There are faults in cowboy, mallard');
    expect(report.status).not.toBe(0);
  });

  test('what did not change has no impact', () => {
    expect(report.stdout.match(/(?<=^Impact on ).*(?=\n.*:\n)/gm)).toEqual([
      'cowboy',
      'jngl',
      'mallard',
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
      /Refused by rc6, accepted by rc5:\n[^]*"a:0"\n +rc5: accepted, {"a":\[0\]}/,
    );
    expect(stdout).toMatch(/Another value:\n +"a=#a"\n +rc5: accepted, {"a":10}\n +rc6: /);
    expect(status).toBe(0);
  },
  SLOW,
);
