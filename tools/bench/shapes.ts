// The benchmark's documents: each shape of data, at any size, written in each format.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatsLibrary, library } from './built';

export type Texts = Record<'yini' | 'toml' | 'yaml' | 'json5' | 'json', string>;

type Plain = string | number | boolean | Plain[] | { [name: string]: Plain };

interface Member {
  readonly name: string;
  readonly value: Plain;
  readonly comments?: readonly string[];
}

interface Section {
  readonly name: string;
  readonly members: Member[];
  readonly subsection?: Section;
}

/** Makes a document of that many pieces. */
type Shape = (pieces: number) => Texts;

const inSections =
  (perSection: number, member: (n: number) => Member): Shape =>
  (pieces) => {
    const sections: Section[] = [];
    for (let n = 0; n < pieces; n++) {
      if (n % perSection === 0) sections.push({ name: `section_${sections.length}`, members: [] });
      sections[sections.length - 1].members.push(member(n));
    }
    return inEveryFormat(sections);
  };

const service = (n: number): Section => ({
  name: `service_${n}`,
  members: [
    { name: 'name', value: `service ${n}`, comments: [`The settings of service ${n}.`] },
    { name: 'port', value: 1024 + (n % 50_000) },
    { name: 'tags', value: ['alpha', 'beta', `tag${n % 100}`] },
    { name: 'limits', value: { requests: n % 1000, burst: 2.5, strict: n % 2 === 0 } },
  ],
  subsection: {
    name: 'database',
    members: [
      { name: 'host', value: `db-${n}.example.com` },
      { name: 'pool', value: n % 16 },
    ],
  },
});

const SETTINGS: readonly ((n: number) => Member)[] = [
  (n) => ({ name: 'name', value: `service number ${n}` }),
  (n) => ({ name: 'host', value: `host-${n}.example.com` }),
  (n) => ({ name: 'port', value: 1024 + (n % 50_000) }),
  (n) => ({ name: 'enabled', value: n % 3 === 0 }),
  (n) => ({ name: 'ratio', value: ((n % 997) * 2 + 1) / 8 }),
  (n) => ({ name: 'tags', value: ['alpha', 'beta', `tag${n % 100}`] }),
  (n) => ({ name: 'timeout_ms', value: 250 * (n % 40), comments: ['how long to wait'] }),
  (n) => ({ name: 'path', value: `/var/lib/app/${n}/data` }),
];

const setting = (n: number): Member => SETTINGS[n % SETTINGS.length](n);

export const SHAPES: Readonly<Record<string, Shape>> = {
  'many sections': inSections(SETTINGS.length, setting),
  'one huge section': inSections(Infinity, (n) => ({
    ...setting(n),
    name: `${setting(n).name}_${n}`,
  })),
  'long lists of numbers': inSections(4, (n) => ({
    name: `series_${n % 4}`,
    value: Array.from(
      { length: 100 },
      (_, index) => ((n * 7919 + index * 104_729) % 200_000) / (n % 2 ? 4 : 1),
    ),
  })),
  'long strings with escapes': inSections(4, (n) => ({
    name: `text_${n % 4}`,
    value:
      `Entry ${n} says "the quick brown fox" and\tpoints to C:\\data\\logs for the rest.\n`.repeat(
        5,
      ),
  })),
  'mostly comments': inSections(SETTINGS.length, (n) => ({
    ...setting(n),
    comments: [1, 2, 3, 4, 5].map(
      (line) => `Line ${line} of a note that explains setting ${n} at some length.`,
    ),
  })),
  'non-Latin text': inSections(4, (n) => ({
    name: `label_${n % 4}`,
    value: `${['Добро пожаловать в настройки', '設定ファイルへようこそ', 'مرحبا بك في الإعدادات', 'Καλώς ήρθατε 🌍'][n % 4]} ${n}`,
  })),
  'nested sections and objects': (pieces) =>
    inEveryFormat(Array.from({ length: pieces }, (_, n) => service(n))),
  'the examples': repeatedExamples,
};

interface Notation {
  /** `path` ends in the section's own name. */
  header(path: readonly string[]): string;
  footer?: string;
  member(name: string, value: string): string;
  comment(text: string): string;
  string(text: string): string;
  /** Between a name and its value in an inline object. */
  colon: string;
  /** Of a subsection's lines. */
  indent: string;
}

const YINI: Notation = {
  header: (path) => `${'^'.repeat(path.length)} ${path.at(-1)}`,
  member: (name, value) => `${name} = ${value}`,
  comment: (text) => `// ${text}`,
  string: (text) => (JSON.stringify(text).includes('\\') ? 'C' : '') + JSON.stringify(text),
  colon: ': ',
  indent: '    ',
};

const TOML: Notation = {
  header: (path) => `[${path.join('.')}]`,
  member: (name, value) => `${name} = ${value}`,
  comment: (text) => `# ${text}`,
  string: JSON.stringify,
  colon: ' = ',
  indent: '    ',
};

const YAML: Notation = {
  header: (path) => `${path.at(-1)}:`,
  member: (name, value) => `  ${name}: ${value}`,
  comment: (text) => `  # ${text}`,
  string: JSON.stringify,
  colon: ': ',
  indent: '  ',
};

const JSON5_BODY: Notation = {
  header: (path) => `${path.at(-1)}: {`,
  footer: '},',
  member: (name, value) => `  ${name}: ${value},`,
  comment: (text) => `  // ${text}`,
  string: JSON.stringify,
  colon: ': ',
  indent: '  ',
};

function writeValue(value: Plain, notation: Notation): string {
  if (typeof value !== 'object')
    return typeof value === 'string' ? notation.string(value) : String(value);
  if (Array.isArray(value))
    return `[${value.map((item) => writeValue(item, notation)).join(', ')}]`;
  const members = Object.entries(value).map(
    ([name, member]) => name + notation.colon + writeValue(member, notation),
  );
  return `{ ${members.join(', ')} }`;
}

function linesOf(section: Section, notation: Notation, parents: string[] = []): string[] {
  const { name, members, subsection } = section;
  const path = [...parents, name];
  return [
    notation.header(path),
    ...members.flatMap((member) => [
      ...(member.comments ?? []).map(notation.comment),
      notation.member(member.name, writeValue(member.value, notation)),
    ]),
    ...(subsection
      ? linesOf(subsection, notation, path).map((line) => notation.indent + line)
      : []),
    ...(notation.footer ? [notation.footer] : []),
  ];
}

function entryOf({ name, members, subsection }: Section): [string, Plain] {
  const entries = members.map((member): [string, Plain] => [member.name, member.value]);
  return [name, Object.fromEntries(subsection ? [...entries, entryOf(subsection)] : entries)];
}

function inEveryFormat(sections: readonly Section[]): Texts {
  const write = (notation: Notation): string =>
    sections.map((section) => `${linesOf(section, notation).join('\n')}\n`).join('\n');
  return {
    yini: write(YINI),
    toml: write(TOML),
    yaml: write(YAML),
    json5: `{\n${write(JSON5_BODY)}}\n`,
    json: JSON.stringify(Object.fromEntries(sections.map(entryOf)), null, 2),
  };
}

const EXAMPLES = join(__dirname, '../../examples');

/**
 * The YINI files of examples/, as people wrote them, over and over with their top sections numbered.
 * TOML and YAML get the same comments, by conversion.
 */
function repeatedExamples(pieces: number): Texts {
  const piece = readdirSync(EXAMPLES, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.yini'))
    .sort()
    .map((file) => readFileSync(join(EXAMPLES, file), 'utf8'))
    .join('\n')
    .replace(/^(@yini|\/END)\n+/gm, '')
    .replace(/^\^ \w+/gm, '$&_NUMBER');
  const repeated = (text: string): string =>
    Array.from({ length: pieces }, (_, n) => text.replaceAll('_NUMBER', `_${n}`)).join('\n');
  const yini = repeated(piece);
  const json = JSON.stringify(library.parse(yini), null, 2);
  return {
    yini,
    toml: repeated(formatsLibrary.convert(piece, { to: 'toml' })),
    yaml: repeated(formatsLibrary.convert(piece, { to: 'yaml' })),
    json5: json,
    json,
  };
}

/** The same data in every format, with about `bytes` bytes of YINI. */
export function textsOf(shape: string, bytes: number): Texts {
  const piecesFor = (sample: number): number =>
    Math.max(1, Math.round((sample * bytes) / Buffer.byteLength(SHAPES[shape](sample).yini)));
  // Pieces grow as their numbers do, so the first estimate is refined once.
  return SHAPES[shape](piecesFor(piecesFor(64)));
}
