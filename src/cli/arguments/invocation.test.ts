import { checkOperands, parseArguments } from './invocation';
import { UsageError } from '../command-error';

const parse = (line: string): ReturnType<typeof parseArguments> => parseArguments(line.split(' '));

test('takes global flags before or after the command', () => {
  expect(parse('--spec rc5 -qs parse a --encoding=CP1252 -o - --force')).toMatchObject({
    name: 'parse',
    operands: ['a'],
    flags: {
      spec: 'rc5',
      quiet: true,
      strict: true,
      encoding: 'windows-1252',
      output: '-',
      'best-effort': true,
    },
  });
});

test('takes - and whatever follows -- as operands', () => {
  expect(parse('check - -- --stats').operands).toEqual(['-', '--stats']);
});

test('lets --mode repeat what --strict says', () => {
  expect(parse('parse a --strict --mode strict').flags.mode).toBe('strict');
});

test.each([
  ['prase a', 'Unknown command "prase"; did you mean parse?'],
  ['constructor', 'Unknown command "constructor"; yini help lists the commands'],
  ['parse a --jsno', 'Unknown flag "--jsno"; did you mean --json?'],
  ['parse a --__proto__', 'Unknown flag "--__proto__"; yini help parse lists the flags'],
  ['--json parse a', `Unknown flag "--json"; a command's own flags follow it`],
  ['parse a --json=1', '--json takes no value'],
  ['parse a -o', '-o needs a value: the path of a file'],
  ['parse a -o --json', '-o needs a value: the path of a file'],
  ['parse a --spec rc4', '--spec takes rc7, rc8-draft, rc6 or rc5, not "rc4"'],
  ['check a --max-errors -1', '--max-errors takes a whole number of 1 or more, not "-1"'],
  ['-s parse a --lenient', '--strict and --lenient cannot be used together'],
  ['parse a --lenient --mode auto', '--lenient and --mode cannot be used together'],
])('refuses %s', (line, message) => {
  expect(() => parse(line)).toThrow(new UsageError(message));
});

test('counts the operands', () => {
  expect(() => checkOperands('parse', [])).toThrow('Missing argument <file>');
  expect(() => checkOperands('parse', ['a', 'b'])).toThrow('Unexpected argument "b"');
  expect(() => checkOperands('validate', ['a', 'b', 'c'])).not.toThrow();
  expect(() => checkOperands('explain', [])).not.toThrow();
});
