// An edit of an INI file means to its owner what was asked, or else it is refused.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { YiniError } from '../../src/core/diagnostics/yini-error';
import { memberNamed } from '../../src/formats/ini-family/test-support/members';
import { awkwardValues, ORDINARY_VALUES } from './awkward-values';
import { comparable, OWNERS, phpDirectives, type Row } from './readers';

const COUNT = Number(process.env.COUNT ?? 90);
const TESTED = (process.env.ONLY ?? 'python git php mysql desktop').split(' ');

/** Blanks to one owner or another, and a line longer than MySQL's buffer. */
const INI_TRAPS = [...'\f\v\x1C\x85\u3000à😠'].flatMap((blank) => [`${blank}a`, `a${blank}`]);
const AWKWARD = [...awkwardValues(4, COUNT), ...INI_TRAPS, 'x'.repeat(5000)];

/** Each way in which the key `k` may stand already. The empty one has it added. */
// prettier-ignore
const SPELLINGS: Record<string, string[]> = {
  python: ['', 'k = old', 'k:old', 'k =', 'k = "old"', 'k =\n  one\n\n  # note\n  two', 'K   = old  '],
  git: ['', '\tk = old', 'k="old" ; note', 'k = old# note', 'k', 'k =', 'k = ; note', 'k = a \\\n b', 'k = "a"b\nk = c'],
  php: ['', 'k = old', 'k="old" ; "note"', "k = 'old';it's", 'k = On', 'k =', 'k = ; note', 'k = old ; note', 'k = 1  ', 'k = "a\nb"', 'k = E_ALL & ~E_NOTICE', 'k = 1\nk = 2'],
  mysql: ['', 'k = old', 'k="old" # "note"', "k = 'old' # it's", 'k = old# note', 'k', 'k # note', 'k=', 'k = # note', 'k=1\nk=2'],
  desktop: ['', 'k=old', 'k = old ', 'k=', 'k=\\sold\\n', 'k=a;b;', 'k=1\nk=2'],
  systemd: ['', 'k=old', 'k = "old" ', 'k=', 'k=a \\\n# note\n  b', 'k=1\nk=2'],
};

/** In place of one of PHP's switches, its word for another is meant as that word. */
const SWITCHES = { on: '1', true: '1', No: '' };

const folder = mkdtempSync(join(tmpdir(), 'yini-edits-'));
afterAll(() => rmSync(folder, { recursive: true }));

let fileCount = 0;
function fileWith(text: string) {
  const file = join(folder, `${fileCount++}.cnf`);
  writeFileSync(file, text);
  return file;
}

/** The new text, or undefined if the edit is refused. */
function edited(dialect: string, text: string, edit: (file) => unknown) {
  const file = memberNamed(dialect).documentOf(text);
  try {
    edit(file);
    return String(file);
  } catch (error) {
    if (error instanceof YiniError) return undefined;
    throw error;
  }
}

/** The edits after which the owner has other rows than `change` makes of those that it had. */
function misread(
  dialect: string,
  edits: { before: string; after?: string; change: (rows: readonly Row[]) => Row[] }[],
) {
  // What counts before an edit is the text with its last line ended, as our reader takes it.
  const made = edits.filter(({ after }) => after !== undefined);
  const texts = [...new Set(made.flatMap(({ before, after }) => [`${before}\n`, after!]))];
  const readings = OWNERS[dialect]!(texts.map(fileWith));
  const rowsOf = new Map(texts.map((text, index) => [text, readings[index]]));
  return made
    .flatMap(({ before, after, change }) => {
      const rows = rowsOf.get(after!);
      const [theirs, meant] = [
        rows && comparable(rows),
        comparable(change(rowsOf.get(`${before}\n`)!)),
      ];
      const found = theirs?.filter((row) => !meant.includes(row));
      return String(theirs) === String(meant) ? [] : JSON.stringify({ after, found }).slice(0, 200);
    })
    .slice(0, 10);
}

const isOfKey = (row: Row) => row.slice(0, -1).join('.').toLowerCase() === 's.k';
const others = (rows: readonly Row[]) => rows.filter((row) => !isOfKey(row));

describe.each(Object.keys(SPELLINGS).filter((name) => TESTED.includes(name)))('%s', (dialect) => {
  // In turn among other entries, with CRLF, and last in a file that has no final line break.
  const surrounded = (spelling: string, turn: number) => {
    const text = `[r]\na = 1\n[s]\nb = "2"\n${spelling}`;
    const whole = `${text}\nc = '3'\n\n[t]\nk = 4\n`;
    return [whole, whole.replaceAll('\n', '\r\n'), text][turn % 3];
  };
  const settings = (values: readonly string[]) =>
    SPELLINGS[dialect].flatMap((spelling, row) =>
      values.map((value, column) => {
        const before = surrounded(spelling, row + column);
        const read = spelling === 'k = On' ? (SWITCHES[value] ?? value) : value;
        return {
          before,
          after: edited(dialect, before, (file) => file.set('s.k', value)),
          change: (rows) => [...others(rows), ['s', 'k', read]],
        };
      }),
    );

  test('every ordinary value is taken, and the owner reads it', () => {
    const edits = settings(ORDINARY_VALUES);
    expect(edits.filter(({ after }) => after === undefined)).toEqual([]);
    expect(misread(dialect, edits)).toEqual([]);
  });

  test('an awkward value is refused, or the owner reads it', () => {
    // Lists have a test of their own, since GLib has no string for one with an escaped semicolon.
    const edits = settings(
      AWKWARD.filter((value) => dialect !== 'desktop' || !value.includes('\\;')),
    );
    expect(edits.filter(({ after }) => after).length).toBeGreaterThan(edits.length / 2);
    expect(misread(dialect, edits)).toEqual([]);
  });

  test('delete and rename change only what they name', () => {
    const renamed = (row: Row, name: string) =>
      row.with(-2, String(row.at(-2)).replace(/k$/i, name));
    const inSection = (row: Row) => /^s\b/.test(String(row[0]));
    const operations: [(file) => unknown, (rows: readonly Row[]) => Row[]][] = [
      [(file) => file.delete('s.k'), others],
      [(file) => file.delete('s'), (rows) => rows.filter((row) => !inSection(row))],
      [
        (file) => file.rename('s.k', 'j'),
        (rows) => rows.map((row) => (isOfKey(row) ? renamed(row, 'j') : row)),
      ],
      [
        (file) => file.rename('s', 'u'),
        (rows) =>
          rows.map((row) => (inSection(row) ? row.with(0, `u${String(row[0]).slice(1)}`) : row)),
      ],
    ];
    const edits = SPELLINGS[dialect]
      .filter((spelling) => spelling !== '')
      .flatMap((spelling) => [0, 1, 2].map((turn) => surrounded(spelling, turn)))
      // PHP misreads these as they are.
      .filter((before) => dialect !== 'php' || !/(= ; note| )$/.test(before))
      .flatMap((before) =>
        operations.map(([edit, change]) => ({
          before,
          after: edited(dialect, before, edit),
          change,
        })),
      );
    expect(edits.filter(({ after }) => after === undefined)).toEqual([]);
    expect(misread(dialect, edits)).toEqual([]);
  });

  test('an awkward name is refused, or the owner reads it', () => {
    const before = '[s]\nk = 1\nb = 2\n';
    const known = (name: string) => (/python|git/.test(dialect) ? name.toLowerCase() : name);
    const edits = AWKWARD.flatMap((name) => [
      {
        before,
        after: edited(dialect, before, (file) => file.rename('s.k', name)),
        change: (rows) => [...others(rows), ['s', known(name), '1']],
      },
      {
        before,
        after: edited(dialect, before, (file) =>
          file.set(dialect === 'git' ? ['t', name, 'k'] : [name, 'k'], 'v'),
        ),
        change: (rows) => [...rows, [...(dialect === 'git' ? ['t'] : []), name, 'k', 'v']],
      },
    ]);
    expect(edits.filter(({ after }) => after).length).toBeGreaterThan(AWKWARD.length / 5);
    expect(misread(dialect, edits)).toEqual([]);
  });
});

/** The rows that the owner has after an edit. */
const readAfter = (dialect: string, text: string, edit: (file) => unknown, owner = dialect) =>
  OWNERS[owner]!([fileWith(edited(dialect, text, edit)!)])[0];

describe('PHP starts with what was set by its names', () => {
  // prettier-ignore
  const FILES = [
    '',
    '[PHP]\nmemory_limit = 8M\n[Date]\n;date.timezone =\n[Session]\n[highlight]\n',
    'memory_limit = 7M\n[PHP]\nmemory_limit = 8M\n[Own]\nmemory_limit = 9M\ndate.timezone = Asia/Tokyo\n',
    '[PHP]\nmemory_limit = 8M\n[Date]\n[PHP]\nuser_agent = a\n',
    '[PHP]\n[PATH=/www]\nmemory_limit = 8M\n[Date]\ndate.timezone = Asia/Tokyo\n',
    '[Own]\nuser_agent = a\n',
  ];
  const SETTINGS = {
    memory_limit: '512M',
    'date.timezone': 'Europe/Oslo',
    'highlight.html': '#123456',
    user_agent: 'b',
  };
  const names = Object.keys(SETTINGS);

  test.each(FILES)('in %j', (before) => {
    const text = `precision = 9\n${before}`;
    const file = memberNamed('php').documentOf(text);
    for (const [name, value] of Object.entries(SETTINGS)) file.set(name, value);
    expect(names.map((name) => file.get(name))).toEqual(Object.values(SETTINGS));
    const started = () => phpDirectives(fileWith(String(file)), [...names, 'precision']);
    expect(started()).toEqual([...Object.values(SETTINGS), '9']);
    for (const name of names) file.delete(name);
    expect(started()).toEqual(phpDirectives(fileWith('precision = 9\n'), [...names, 'precision']));
  });

  test('whatever the value', () => {
    const free = [
      'user_agent',
      'from',
      'docref_root',
      'docref_ext',
      'error_prepend_string',
      'error_append_string',
      'SMTP',
      'sendmail_from',
      'highlight.comment',
      'highlight.default',
      'highlight.html',
      'highlight.keyword',
    ];
    const values = [...ORDINARY_VALUES, ...AWKWARD].filter((value) =>
      edited('php', '', (file) => file.set('k', value)),
    );
    expect(values.length).toBeGreaterThan(AWKWARD.length / 2);
    for (let at = 0; at < values.length; at += free.length) {
      const batch = values.slice(at, at + free.length);
      const file = memberNamed('php').documentOf(
        `[PHP]\nuser_agent = "a"\nfrom = 'b'\n[mail]\nSMTP = c ; d\n`,
      );
      batch.forEach((value, index) => file.set(free[index], value));
      expect(phpDirectives(fileWith(String(file)), free.slice(0, batch.length))).toEqual(batch);
    }
  });
});

test('Git holds a key beside the subsection of its name, whichever came first', () => {
  const both = comparable([
    ['color.diff', 'auto'],
    ['color.diff.meta', 'blue'],
  ]);
  const after = (text: string, path: string, value: string) =>
    comparable(readAfter('git', text, (file) => file.set(path, value))!);
  expect(after('[color "diff"]\nmeta = blue\n', 'color.diff', 'auto')).toEqual(both);
  expect(after('[color]\ndiff = auto\n', 'color.diff.meta', 'blue')).toEqual(both);
});

test('MySQL gets one option for its two spellings', () => {
  const set = (file) => file.set('mysqld.max_connections', 2);
  expect(readAfter('mysql', '[mysqld]\nmax-connections = 1\n', set)).toEqual([
    ['mysqld', 'max-connections', '2'],
  ]);
});

test.each([
  ['Keywords', String.raw`a\;b;c;`, ['a;b', 'c']],
  ['Keywords[de]', String.raw`a\;b`, ['a;b']],
  ['X-Own', String.raw`a\;b;c\d;`, ['a;b', String.raw`c\d`]],
])('GLib finds the items of %s=%s', (key, value, items) => {
  const rows = readAfter(
    'desktop',
    '[A]\n',
    (file) => file.set(['A', key], value),
    'desktop-lists',
  );
  expect(rows).toEqual(items.map((item) => ['A', key, item]));
});
