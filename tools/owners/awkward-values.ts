// Seeded values to set in other programs' files. The only command among them makes a marker file.
import { Random } from '../../src/conformance/sentences/random';

/** A shell that runs any part of a value leaves a file of this name in its folder. */
export const MARKER = 'ran';

/** What people set every day. Most of these must be taken with neither a warning nor a refusal. */
export const ORDINARY_VALUES: readonly string[] = [
  ...['', 'on', 'true', '8080', '-1', '0.75', '512M', 'v1.2.3', 'production', 'UTC', 'Europe/Oslo'],
  ...['Night Ferry', 'one, two, three', "it's late", 'say "hello"', 'café', '日本語', '100%'],
  ...['/var/log/app.log', './data', '~/bin', '*.log', 'C:\\Program Files\\app', '#ff9900'],
  ...['ann@example.com', 'Ann <ann@example.com>', 'https://example.com/a?b=1&c=2#top', '[::1]:80'],
  ...['postgres://ann:secret@db:5432/shop', 'c2VjcmV0+/==', 'pa$word', 'p@ss!w0rd', '*/5 * * * *'],
  ...['{"a": "b"}', '["a", "b"]', '-Xmx2g -Dmode=fast', 'Server=db;User=ann', '^\\d+$'],
];

/** Each has misled some reader. */
const KNOWN_TRAPS: readonly string[] = [
  ...[`$(>${MARKER})`, `\`>${MARKER}\``, `a;>${MARKER}`, `a\n>${MARKER}`, `a >${MARKER}`],
  ...[`'$(>${MARKER})'`, `"$(>${MARKER})"`, `'"\`>${MARKER}\``, `it's $(>${MARKER})`],
  ...['${HOST}', '${HOST:-a}', '$HOST', '$$', '%(a)s', '%%', '~', 'a:~/b', 'PHP_OS', 'No', '007'],
  ...['C:\\tmp\\', '\\', '\\\\server\\share', 'a\\nb', '\\u0041', 'a\\\nb', 'a\\;b;c;', '\\"'],
  ...['it\'s "both"', '\'"`', '"', "'", '"a"', "'a'", "a' 'b", ' a', 'a ', '\ta', 'a #b', 'a ;b'],
  ...['a\nb', 'a\n', '\na', 'a\n\nb', 'a\r\nb', 'a\rb', 'a\nB=1', 'a\n[b]', 'a\n#b', 'a\0b'],
  ...[
    'a\u2028B=1',
    'a\u2029B=1',
    'a\u0085B=1',
    'a\fB=1',
    'a\vB=1',
    '\u00A0a',
    'a\u00A0',
    '\uFEFFa',
  ],
];

/** With no slash, so that a stray `>` can reach no other folder. */
const PIECES: readonly string[] = [
  ...'   ""\'\'``\\\\\\$$##;;=:%&|<>!?*~^()[]{}.,-_aabnrtu01\t\n\né😀',
  ...['\r', '\0', '\u2028', '\u00A0', '\u001B', ' #', '\\n', '${a}', '\nB=', `$(>${MARKER})`],
];

/** The known traps, and then random texts up to `count` values in all. */
export function awkwardValues(seed: number, count: number): string[] {
  const random = new Random(seed);
  const randomText = (): string =>
    Array.from({ length: 1 + random.below(6) }, () => random.pick(PIECES)).join('');
  return Array.from({ length: count }, (_, index) => KNOWN_TRAPS.at(index) ?? randomText());
}
