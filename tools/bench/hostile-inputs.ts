// Inputs made to exhaust a reader, by kind and then by the extension of their format.
type Inputs = Readonly<Record<string, () => string>>;

const MANY = 100_000;
const MILLION = 1_000_000;
const EVE = (lines: string): string => `[\n${lines}\n];\n`;
const MARS = (lines: string): string => `$<1.2>\n[s~a]\n${lines}\n[e~a]\n`;
const EBENEZER = '@@ EBENEZER\n@@\n';

function numbered(count: number, line: (n: number) => string): string {
  return Array.from({ length: count }, (_, n) => line(n)).join('\n');
}

/** A file of each format around one section's entries, which have text as their value. */
function inEveryFormat(count: number, value: string): Inputs {
  const each = (line: (key: string) => string, joiner = ''): string =>
    numbered(count, (n) => (n > 0 ? joiner : '') + line(`k${n}`));
  return {
    yini: () => `^ a\n${each((key) => `${key} = "${value}"`)}\n`,
    json: () => `{${each((key) => `"${key}": "${value}"`, ',')}}`,
    yaml: () => each((key) => `${key}: ${value}`),
    toml: () => each((key) => `${key} = "${value}"`),
    xml: () => `<a>${each((key) => `<${key}>${value}</${key}>`)}</a>`,
    ini: () => `[a]\n${each((key) => `${key} = ${value}`)}`,
    nut: () => each((key) => `${key}: ${value}`),
    iwml: () => `ACORN 1.0\n${each((key) => `${key}: ${value}`)}`,
    cowboy: () => `config\n${each((key) => `${key}:${value}`)}`,
    acc: () => `${EBENEZER}++ a\n${each((key) => `s ${key} ${value}`)}\n++`,
    econtent: () => each((key) => `@${key}@ ${value}`),
    eve: () => EVE(each((key) => `'${key}' :: '${value}'`)),
    gamefile: () => `#\na\n${each((key) => `${key}=${value}`)}`,
    jngl: () => each((key) => `${key}: "${value}"`),
    jsinf: () => `[a]\n${each((key) => `${key} = ${value}`)}`,
    mld: () => each((key) => `string ${key}: "${value}";`),
    mfc: () => MARS(each((key) => `{s~${key}/${value}}`)),
    simpdat: () => each((key) => `${key}: "${value}"`),
    vsml: () => `[a]\n${each((key) => `${key}=${value}`)}`,
  };
}

function mapped(inputs: Inputs, change: (text: string) => string): Inputs {
  return Object.fromEntries(
    Object.entries(inputs).map(([extension, make]) => [extension, () => change(make())]),
  );
}

const ONE_ENTRY = inEveryFormat(1, 'x');

export const HOSTILE_INPUTS: Readonly<Record<string, Inputs>> = {
  nesting: {
    yini: () => `a = ${'['.repeat(MANY)}${']'.repeat(MANY)}`,
    json: () => '['.repeat(MANY) + ']'.repeat(MANY),
    yaml: () => `${'- '.repeat(MANY)}1`,
    toml: () => `[${'a.'.repeat(MANY)}a]`,
    xml: () => '<a>'.repeat(MANY) + '</a>'.repeat(MANY),
    ini: () => `[${'a.'.repeat(MANY)}a]`,
    nut: () => 'a\n'.repeat(MANY) + ']\n'.repeat(MANY),
    iwml: () => `ACORN 1.0\n${'a.'.repeat(MANY)}a: 1`,
    acc: () => EBENEZER + '++ a\n'.repeat(MANY) + '++\n'.repeat(MANY),
    eve: () => EVE(`{Math.Eval}\n'a' :: ${'('.repeat(MANY)}1${')'.repeat(MANY)}`),
    jngl: () => `${'- '.repeat(MANY)}1`,
    jsinf: () => `[${'a.'.repeat(MANY)}a]`,
  },
  size: {
    yini: () => '// a comment\n'.repeat(8 * MILLION),
    json: () => ' '.repeat(100 * MILLION),
    jngl: () => '\n'.repeat(100 * MILLION),
  },
  line: inEveryFormat(1, `${'word '.repeat(2 * MILLION)}end`),
  faults: mapped(ONE_ENTRY, (text) => `${text}\n${'= = ]\n'.repeat(MILLION)}`),
  keys: inEveryFormat(MANY, 'x'),
  operands: {
    yini: () => `^ a\nk0 = "x"${' + "x"'.repeat(MANY)}\n`,
    eve: () => EVE(`{Int.Add}\n'k0' :: 1${' + 1'.repeat(MANY)}`),
  },
  unclosed: {
    ...mapped(ONE_ENTRY, (text) => `${text}\n${`k: "open /* <!-- '\n`.repeat(MILLION / 4)}`),
    yini: () => `${'a = "open\n'.repeat(MILLION / 4)}${'/* open\n'.repeat(MILLION / 4)}`,
  },
  expansion: {
    yaml: () => `a0: &a0 [x, x]\n${numbered(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    xml: () => `<!DOCTYPE a [<!ENTITY e "${'x'.repeat(MANY)}">]><a>${'&e;'.repeat(MANY)}</a>`,
  },
};
