import { Random } from '../../conformance/sentences/random';

/**
 * Documents that the default edition reads, full of forms that some edition refuses: commas that
 * begin a line of a list, comments after a header's number, disabled lines after the terminator,
 * and tabs in raw strings. Each comment holds a word of its own, such as `note7`.
 */
export function* correctedForms(seed: number, count: number): Iterable<string> {
  const random = new Random(seed);
  const several = (make: () => string, most: number): string =>
    Array.from({ length: random.below(most + 1) }, make).join('');
  const oneOf = (...makers: (() => string)[]): string => random.pick(makers)();

  let notes = 0;
  const note = (): string => `note${notes++}`;
  const comment = (): string => `/* ${note()}${random.pick(['', ',\n'])} */`;
  const lineEnd = (): string =>
    random.pick(['\n', '\n  ', ` // ${note()},\n`, `\n--, ${note()}\n`, `\n ; ${note()}\n\t`]);
  const gap = (): string => several(() => oneOf(comment, lineEnd, () => ' '), 2);
  const scalar = (): string =>
    random.pick(['1', '+2', '%11', 'on', '"a\tb"', "R'\\\t\"'", 'C"x" + 1']);
  const command = (): string =>
    `command"""\n${several(() => random.pick(['  x\n', '  a """ \\\n', '\n']), 2)}  """\n`;
  const object = (): string => `{ a: 1${gap()},${gap()}b: ${list()} }`;
  const item = (): string => gap() + oneOf(scalar, scalar, scalar, command, object, list) + gap();
  const list = (): string =>
    random.below(2)
      ? '[]'
      : `[${item()}${several(() => `,${item()}`, 2)}${random.pick(['', ','])}]`;

  for (let made = 0; made < count; made++) {
    const header = `^1${oneOf(comment, () => ' ')}${several(comment, 1)}App`;
    const epilogue = several(lineEnd, 2);
    const text = `${header}\na = [${item()},${item()}]\n/END${epilogue}`;
    yield text.replaceAll('\n', random.pick(['\n', '\n', '\r\n', '\r']));
  }
}
