import { write, yini } from '../test-support/command';

test('convert keeps comments and spellings, unless told to leave the comments out', () => {
  write('a.yaml', '# The release\nversion: 3.10\n');
  expect(yini('convert a.yaml')).toMatchObject({
    stdout: '// The release\nversion = 3.10\n',
    stderr: '',
  });
  expect(yini('convert a.yaml --no-comments').stdout).toBe('version = 3.10\n');
  expect(yini('convert a.yaml --to json')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('1 comment is left out'),
  });
});

test('--sections and --infer-types shape the data', () => {
  write('a.xml', '<yini><db><port>80</port></db><mode>0644</mode></yini>');
  expect(yini('convert a.xml --sections --infer-types').stdout).toBe(
    'mode = "0644"\n\n^ db\nport = 80\n',
  );
});

test('--option documents=list reads every document', () => {
  write('a.yaml', 'a: 1\n---\na: 2\n');
  expect(yini('convert a.yaml').stderr).toContain('--option documents=list');
  expect(yini('convert a.yaml --option documents=list --root all').stdout).toBe(
    'all = [{ a: 1 }, { a: 2 }]\n',
  );
});

test('one run names each value that the target cannot hold', () => {
  write('a.json', '{ "a": null, "b": [null] }');
  expect(yini('convert a.json --to toml')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/null at a\n[^]*null at b\[0\]/),
  });
});
