import { write, yini } from '../test-support/command';

describe('tree', () => {
  test('draws rules and tokens with their places', () => {
    write('a.yini', 'a = 1\n');
    expect(yini('tree a.yini').stdout).toMatch(
      /^document 1:1-2:1\n[^]*member 1:1-1:6[^]*NUMBER .*"1"/,
    );
  });

  test('lists tokens that join up to the text, also under the indentation filter', () => {
    const text = "# 😀\na: |\n  it's [\nb:\n  - 1\n";
    write('a.jngl', text);
    const tokens = JSON.parse(yini('tree a.jngl --tokens --format json').stdout);
    expect(tokens.map((token) => token.text).join('')).toBe(text);
    expect(tokens.map(({ token }) => token)).toEqual(
      expect.arrayContaining(['TEXT_LINES', 'INDENT', 'DEDENT']),
    );
  });

  test('still gives a tree for a faulty file, with exit 1', () => {
    write('a.vsml', '[open\n');
    const { status, stdout } = yini('tree a.vsml --format json');
    expect([status, JSON.parse(stdout).rule]).toEqual([1, 'document']);
  });
});
