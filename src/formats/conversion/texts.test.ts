import { convert, read, write } from '../../api/formats';
import { formatYini } from '../../yini/write/formatter';
import { converted, lines } from './test-support/converted';

describe('a text of several lines', () => {
  const workflow = lines`
    setup: |
      make
        --quiet
    job:
      steps:
        - run: |- # first
            a
            b
          # why
          name: x
        - "c\\nd"
        - "e\\nf"`;

  test('is a command string in RC.7, but for an item that a comma follows', () => {
    const { text, warnings } = converted(workflow, { from: 'yaml', spec: 'rc7' });
    expect(text).toBe(lines`
      setup = command"""
          make
            --quiet
      
      """
      
      ^ job
      steps = [
          {
              // first
              run: command"""
                  a
                  b
              """
              // why
              , name: "x"
          },
          """c
      d""",
          command"""
              e
              f
          """
      ]`);
    expect(warnings).toEqual([]);
  });

  test('is a block string in every place of the draft', () => {
    expect(write({ a: ['b\nc', 1] }, { spec: 'rc8-draft' })).toMatch(
      /^a = \[\n {4}b(lock)?"""\n {8}b\n {8}c\n {4}""",\n {4}1\n\]\n$/,
    );
  });

  test.each([undefined, 'rc5', 'rc6'] as const)('is no command string in %s', (spec) => {
    expect(convert('"a\\nb"', { from: 'json', root: 'a', spec })).toBe('a = """a\nb"""\n');
  });

  test.each([
    ['a\n\n  b\n', true],
    ['\ta\n"b" """\n  ', true],
    ['\na\\n', true],
    [' a\nb', false],
    ['a\n"""', false],
    ['a\r\nb', false],
    ['a\n\x7F', false],
    ['a', false],
  ])('%j reads back, and stays as formatted', (value, isBlock) => {
    const data = { a: value, b: [{ c: value, d: value }, value, value] };
    const text = write(data, { spec: 'rc7' });
    expect(text.startsWith('a = command"""')).toBe(isBlock);
    expect(read(text, { from: 'yini', spec: 'rc7' })).toEqual(data);
    expect(formatYini(text, { spec: 'rc7' })).toBe(text);
  });
});
