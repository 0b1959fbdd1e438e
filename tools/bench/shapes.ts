// The benchmark's documents: each shape of data, at any size, written in each format.

type Plain = string | number | boolean | Plain[];

interface Member {
  readonly name: string;
  readonly value: Plain;
  readonly comments?: readonly string[];
}

interface Section {
  readonly name: string;
  readonly members: Member[];
}

/** Adds the nth piece of a shape to a document. */
type Shape = (sections: Section[], n: number) => void;

const inSections =
  (perSection: number, member: (n: number) => Member): Shape =>
  (sections, n) => {
    if (n % perSection === 0) sections.push({ name: `section_${sections.length}`, members: [] });
    sections[sections.length - 1].members.push(member(n));
  };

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
};

interface Notation {
  header(name: string): string;
  member(name: string, value: string): string;
  comment(text: string): string;
  string(text: string): string;
}

const YINI: Notation = {
  header: (name) => `^ ${name}`,
  member: (name, value) => `${name} = ${value}`,
  comment: (text) => `// ${text}`,
  string: (text) => (JSON.stringify(text).includes('\\') ? 'C' : '') + JSON.stringify(text),
};

const TOML: Notation = {
  header: (name) => `[${name}]`,
  member: (name, value) => `${name} = ${value}`,
  comment: (text) => `# ${text}`,
  string: JSON.stringify,
};

const YAML: Notation = {
  header: (name) => `${name}:`,
  member: (name, value) => `  ${name}: ${value}`,
  comment: (text) => `  # ${text}`,
  string: JSON.stringify,
};

const JSON5_BODY: Notation = {
  header: (name) => `${name}: {`,
  member: (name, value) => `  ${name}: ${value},`,
  comment: (text) => `  // ${text}`,
  string: JSON.stringify,
};

function writeSection({ name, members }: Section, notation: Notation): string {
  const write = (value: Plain): string => {
    if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`;
    return typeof value === 'string' ? notation.string(value) : String(value);
  };
  const lines = members.flatMap((member) => [
    ...(member.comments ?? []).map(notation.comment),
    notation.member(member.name, write(member.value)),
  ]);
  return `${notation.header(name)}\n${lines.join('\n')}\n`;
}

export type Texts = Record<'yini' | 'toml' | 'yaml' | 'json5' | 'json', string>;

/** The same data in every format, with about `bytes` bytes of YINI. */
export function textsOf(shape: string, bytes: number): Texts {
  const build = (pieces: number): Section[] => {
    const sections: Section[] = [];
    for (let n = 0; n < pieces; n++) SHAPES[shape](sections, n);
    return sections;
  };
  const writeAll = (sections: Section[], notation: Notation, separator = '\n'): string =>
    sections.map((section) => writeSection(section, notation)).join(separator);
  const piecesFor = (sample: number): number =>
    Math.max(1, Math.round((sample * bytes) / Buffer.byteLength(writeAll(build(sample), YINI))));

  // Pieces grow as their numbers do, so the first estimate is refined once.
  const sections = build(piecesFor(piecesFor(64)));
  const entries = sections.map(({ name, members }) => [
    name,
    Object.fromEntries(members.map((member) => [member.name, member.value])),
  ]);
  return {
    yini: writeAll(sections, YINI),
    toml: writeAll(sections, TOML),
    yaml: writeAll(sections, YAML),
    json5: `{\n${writeAll(sections, JSON5_BODY, '},\n')}}}\n`,
    json: JSON.stringify(Object.fromEntries(entries), null, 2),
  };
}
