// In every editable format, an edit changes no byte outside the entry that it names.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { loadCases } from '../src/conformance/file-access';
import { Random } from '../src/conformance/sentences/random';
import { valueAt, valuesIn } from '../src/core/data/access';
import type { Path } from '../src/core/data/path';
import { isValueObject, type Value } from '../src/core/data/value';
import { isError } from '../src/core/diagnostics/diagnostic';
import { YiniError } from '../src/core/diagnostics/yini-error';
import { Document } from '../src/core/editing/document';
import type { Opened } from '../src/core/editing/opened';
import { nearestIn } from '../src/core/editing/outline';
import { extentOf } from '../src/core/editing/outline-search';
import { splitLines } from '../src/core/text/lines';
import type { Span } from '../src/core/text/source';
import { DIALECTS } from '../src/formats/ini-family/test-support/members';
import { FORMATS, YINI_FORMAT, type Format } from '../src/formats/registry';
import { writeAs } from '../src/formats/write';
import { SectionOutline } from '../src/yini/places/outline';

/** A format, or a dialect of one. */
interface Editable {
  readonly name: string;
  readonly format: Format;
}

const EDITABLE: Editable[] = [
  ...FORMATS.filter(({ isEditable }) => isEditable).map((format) => ({
    name: format.name,
    format,
  })),
  ...DIALECTS.map(({ name, format }) => ({ name, format })),
];

const EDITS = 200;
const VALUES: Value[] = [7, -1.5, true, '', 'text', 'a "b" #c', 'one\ntwo', ['x', 'y'], { k: 'v' }];
const NAMES = ['n', 'added', 'a_much_longer_name', 'two words'];
const FLAT = { host: 'a b', port: '80', user: 'c' };

/** What belongs to an entry in a format, though the outline does not say so. */
interface Belongings {
  readonly above?: RegExp;
  readonly below?: RegExp;
  /** Besides `below`, for a section of YINI. */
  readonly belowSection?: RegExp;
  /** Whether the entry is all of the value at this path, so that an edit inside may write it anew. */
  readonly isOneEntry?: (path: Path, value: Value) => boolean;
  /** What depends on an entry, where that is more than the lines with its key. */
  readonly elsewhere?: (text: string, path: Path) => Span[];
  /** Whether a new name takes the entry to another section. */
  readonly movesOnRename?: (path: Path) => boolean;
}

/** The further headers of a section. */
const HEADERS = { above: /\[.*\].*\r?\n\s*/, below: /\s*\n\[.*\].*/ };

const BELONGINGS: Record<string, Belongings> = {
  // The comments straight above it, its comma, and the rest of a comment that starts on its line.
  yini: {
    above: /[ \t]*((\/\/|#|;|--).*\r?\n|\/\*((?!\*\/)[^])*\*\/(\r?\n)?)|,/,
    below: /,|((?!\/\*|\*\/)[^])*\*\//,
    belowSection: /\r?\n[ \t]*(\/\/|#|;|--).*/,
  },
  // The line that closes its block. `A.B: x` has no room for a second key in A.
  acorn: { below: /\s*\n[ \t]*\].*/, isOneEntry: (path) => path.join() === 'List,0,A' },
  // A paragraph or a block, of which the data shows the parts.
  econtent: { isOneEntry: (path) => path[0] === '_' && path.length === 2 },
  // The function above it, which has worked on every item of a list.
  eve: {
    above: /[ \t]*\{.*\}.*\r?\n\s*/,
    isOneEntry: (path, value) => path.length > 0 && Array.isArray(value),
  },
  ini: HEADERS,
  // The value of `color.diff` stands in [color], and that of `color.diff.meta` in [color "diff"].
  git: { ...HEADERS, movesOnRename: (path) => path.at(-1) === '' },
  // A section replaces all of an earlier one with its name, and `key[]` counts the lines above it.
  php: {
    ...HEADERS,
    elsewhere: (text, path) =>
      [
        ...[...text.matchAll(/^\[(.*)\].*(\n(?!\[).*)*/gm)]
          .filter(([, name]) => path.join() === name)
          .slice(0, -1),
        ...[...text.matchAll(/(?<=^(\w+))\[\]/gm)].filter(
          ([, key]) => key === path.at(-2) && typeof path.at(-1) === 'string',
        ),
      ].map(({ index, 0: part }) => ({ start: index, end: index + part.length })),
  },
  // The dash of an item.
  jngl: { above: /[ \t]*-[ \t]*\r?\n/ },
  // Its fences, and the further headers of a section. A list is one text, split at its commas.
  jsinf: {
    above: /(---|\[.*\]).*\r?\n\s*/,
    below: /\s*\n(---|\[.*\]).*/,
    isOneEntry: (_, value) => Array.isArray(value),
  },
};

/** The format's valid cases, and what its writer makes of some plain data. */
function textsOf({ name, format }: Editable): Opened[] {
  const folder = join(__dirname, '../spec-tests', format.name, name === format.name ? '' : name);
  const cases = existsSync(folder) ? loadCases(folder) : [];
  const written = [FLAT, { first: FLAT, second: FLAT }].flatMap(
    (data) => unlessRefused(() => writeAs(format, data, {}, () => {})) ?? [],
  );
  return [...cases.map(({ input }) => input), ...written]
    .map((input) => format.load().open(input, {}))
    .filter(
      ({ data, diagnostics }) => !diagnostics.some(isError) && [...valuesIn(data)].length > 0,
    );
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof YiniError) return undefined;
    throw error;
  }
}

const startsWith = (path: Path, start: Path) => start.every((step, index) => step === path[index]);

/** The lines of one value and its name, short of any other entry that shares them. */
function linesOf({ source, outline, data }: Opened, path: Path): Span {
  const own = extentOf(nearestIn(outline, path));
  let [start, end] = [source.lineAt(own.start).start, source.lineAt(own.end).end];
  for (const [other] of valuesIn(data)) {
    if (startsWith(other, path) || startsWith(path, other)) continue;
    const extent = extentOf(nearestIn(outline, other));
    if (extent.end <= own.start) start = Math.max(start, extent.end);
    if (extent.start >= own.end) end = Math.min(end, extent.start);
  }
  return { start, end };
}

/** The lines that set the same key in vain, in a format that lets one definition override another. */
function overriddenLines({ source, outline, data }: Opened, path: Path): Span[] {
  const { key } = nearestIn(outline, path);
  if (key === undefined) return [];
  const starts = new Set([...valuesIn(data)].map(([each]) => nearestIn(outline, each).key?.start));
  const lead = source.text.slice(key.start, key.end + 1);
  return Array.from({ length: source.lineCount }, (_, index) => source.line(index + 1)).filter(
    (line) => source.slice(line).startsWith(lead) && !starts.has(line.start),
  );
}

/** The text outside an entry, in pieces, since the parts of an entry need not stand together. */
function textOutside(opened: Opened, path: Path, belongings: Belongings): string[] {
  const { above, belowSection, elsewhere } = belongings;
  const isSection = belowSection && nearestIn(opened.outline, path) instanceof SectionOutline;
  const below = isSection
    ? new RegExp(`${belowSection.source}|${belongings.below!.source}`)
    : belongings.below;
  const inner = [...valuesIn(valueAt(opened.data, path)!, path)].map(([each]) => each);
  const parts = [path, ...inner]
    .flatMap((each) => [linesOf(opened, each), ...overriddenLines(opened, each)])
    .concat(elsewhere?.(opened.source.text, path) ?? [])
    .sort((a, b) => a.start - b.start);
  return [...parts, undefined].map((next, index) => {
    const start = Math.max(0, ...parts.slice(0, index).map(({ end }) => end));
    let piece = opened.source.text.slice(start, next?.start);
    if (index > 0 && below) piece = piece.replace(new RegExp(`^(${below.source})+`), '');
    if (next && above) {
      const backwards = Object.assign(new RegExp(`(?<=((?:${above.source})*))`, 'y'), {
        lastIndex: piece.length,
      });
      piece = piece.slice(0, piece.length - backwards.exec(piece)![1].length);
    }
    return index > 0 && next ? piece.trim() : piece;
  });
}

function withBlanks({ above, below, ...rest }: Belongings): Belongings {
  const orBlank = (pattern?: RegExp) => new RegExp(pattern ? `${pattern.source}|\\s` : '\\s');
  return { ...rest, above: orBlank(above), below: orBlank(below) };
}

/** Whether a text is these pieces in order, with anything between them and nothing around them. */
function isMadeOf(text: string, pieces: readonly string[]): boolean {
  let offset = 0;
  for (const piece of pieces.slice(0, -1)) {
    const found = text.indexOf(piece, offset);
    if (found < 0) return false;
    offset = found + piece.length;
  }
  return text.startsWith(pieces[0]) && text.slice(offset).endsWith(pieces.at(-1)!);
}

function onlyInserts(before: string, after: string): boolean {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  return isMadeOf(after, [before.slice(0, same), before.slice(same)]);
}

interface Trial {
  readonly opened: Opened;
  readonly path: Path;
  readonly name: string;
  readonly value: Value;
  readonly belongings: Belongings;
}

/** A format has its own places for new sections and keys, so lines may be added elsewhere. */
function keepsLines(after: string, { opened, path, belongings }): boolean {
  const lines = textOutside(opened, path, withBlanks(belongings)).flatMap(splitLines);
  return isMadeOf(after, ['', ...lines, '']);
}

/** Each makes its edit, and tells whether all else has stayed. */
const OPERATIONS: Record<string, (document: Document, trial: Trial) => boolean> = {
  set(document, { opened, path, value, belongings }) {
    const after = String(document.set(path, value));
    if (!isValueObject(value) && !isValueObject(valueAt(opened.data, path)))
      return isMadeOf(after, textOutside(opened, path, belongings));
    return keepsLines(after, { opened, path, belongings });
  },
  add(document, { opened, path, name, value }) {
    const parentPath = path.slice(0, -1);
    const parent = valueAt(opened.data, parentPath);
    const added = [...parentPath, Array.isArray(parent) ? parent.length : name];
    return (
      document.has(added) || onlyInserts(opened.source.text, String(document.set(added, value)))
    );
  },
  rename(document, { opened, path, name, belongings }) {
    const after = String(document.rename(path, name));
    return belongings.movesOnRename?.(path)
      ? keepsLines(after, { opened, path, belongings })
      : isMadeOf(after, textOutside(opened, path, belongings));
  },
  delete: (document, { opened, path, belongings }) =>
    isMadeOf(String(document.delete(path)), textOutside(opened, path, withBlanks(belongings))),
};

function staysInsideWhole(after: string, { opened, path, belongings }: Trial): boolean {
  const whole = path
    .map((_, length) => path.slice(0, length))
    .find((parent) => belongings.isOneEntry?.(parent, valueAt(opened.data, parent)!));
  return whole !== undefined && isMadeOf(after, textOutside(opened, whole, withBlanks(belongings)));
}

/** Makes seeded edits of one kind, and gives those that were not refused. */
function editsOf(
  editable: Editable,
  texts: Opened[],
  operation: string,
  open = editable.format.load().open,
) {
  const { format } = editable;
  const belongings = BELONGINGS[editable.name] ?? BELONGINGS[format.name] ?? {};
  const random = new Random(1);
  return Array.from({ length: EDITS }).flatMap(() => {
    const opened = random.pick(texts);
    const [path] = random.pick([...valuesIn(opened.data)]);
    const [name, value] = [random.pick(NAMES), random.pick(VALUES)];
    const before = opened.source.text;
    const document = new Document(format.title, before, (text) => open(text, {}), opened);
    const trial = { opened, path, name, value, belongings };
    const isLocal = unlessRefused(() => OPERATIONS[operation](document, trial));
    const after = String(document);
    if (after === before) return [];
    return { isLocal: isLocal || staysInsideWhole(after, trial), path, name, value, before, after };
  });
}

describe.each(EDITABLE)('$name', (editable) => {
  const texts = textsOf(editable);
  test.each(Object.keys(OPERATIONS))('%s', (operation) => {
    const edits = editsOf(editable, texts, operation);
    expect(edits.length).toBeGreaterThan(EDITS / 10);
    expect(edits.filter(({ isLocal }) => !isLocal).slice(0, 3)).toEqual([]);
  });
});

test.each(Object.keys(OPERATIONS))(
  'a %s that lost a comment elsewhere would be caught',
  (operation) => {
    const { open } = YINI_FORMAT.load();
    const careless = (text) => open(text.replace('// far away', ''), {});
    const texts = [open('// far away\n\n@yini\na = 1\nb = 2\n', {})];
    const edits = editsOf({ name: 'yini', format: YINI_FORMAT }, texts, operation, careless);
    expect(new Set(edits.map(({ isLocal }) => isLocal))).toEqual(new Set([false]));
  },
);
