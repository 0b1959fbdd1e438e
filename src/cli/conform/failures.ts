// A failed case in words, for the text report and for JUnit.
import { isAbsolute, relative } from 'node:path';
import type { Mismatch } from '../../conformance/judge';
import type { Result } from '../../conformance/results';
import type { Rule } from '../../conformance/rule';
import { printable } from '../../core/text/printable';
import { SCREEN_WIDTH, wrapped } from '../wording';

const LONGEST_SHOWN = 300;
const MOST_LINES = 12;
const LABEL_WIDTH = 'expected: '.length;

/** Which case it is, whoever failed it. */
export function describeCase({ path, input = '', rule, output }: Result): string[] {
  return [
    ...(path ? labelled('case', [printable(shortened(path))]) : []),
    ...labelled('input', excerpt(input, output === undefined ? rule?.line : undefined)),
  ];
}

/** How one implementation failed it. The first line is a heading. */
export function describeMistake({ mismatches: [first], output, rule, note }: Result): string[] {
  return [
    `wrong ${first.level}`,
    ...(output === undefined ? [] : labelled('printed', excerpt(output, rule?.line))),
    ...difference(first),
    ...(rule ? labelled('rule', [...headingOf(rule), ...prose(rule.text)]) : []),
    ...(note ? labelled('note', prose(note)) : []),
  ];
}

function labelled(label: string, lines: readonly string[]): string[] {
  return lines.map((line, index) => (index === 0 ? `${label}:` : '').padEnd(LABEL_WIDTH) + line);
}

function prose(text: string): string[] {
  return wrapped(printable(text), SCREEN_WIDTH - LABEL_WIDTH - 2).split('\n');
}

function shortened(path: string): string {
  const near = relative('.', path);
  return near.startsWith('..') || isAbsolute(near) ? path : near;
}

function headingOf({ section, code, name }: Rule): string[] {
  const title = [code, name].filter(Boolean).join(' ');
  const parts = [section && `section ${section}`, printable(title)].filter(Boolean);
  return parts.length > 0 ? [parts.join(', ')] : [];
}

/** Numbered lines. Of a long text, those around the line that matters. */
function excerpt(text: string, focus = 1): string[] {
  if (text === '') return ['nothing'];
  const lines = text.replace(/\n$/, '').split('\n');
  const from = Math.max(0, Math.min(focus - MOST_LINES / 2, lines.length - MOST_LINES));
  const shown = lines.slice(from, from + MOST_LINES);
  const width = String(from + shown.length).length;
  return [
    ...shown.map((line, index) => {
      const cut =
        printable(line.slice(0, LONGEST_SHOWN)) + (line.length > LONGEST_SHOWN ? '…' : '');
      return `${String(from + index + 1).padStart(width)} | ${cut}`;
    }),
    ...(shown.length < lines.length ? [`(${shown.length} of ${lines.length} lines)`] : []),
  ];
}

function difference({ expected, actual }: Mismatch): string[] {
  // Long texts are shown from shortly before their first difference.
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const from = same < LONGEST_SHOWN / 2 ? 0 : same - LONGEST_SHOWN / 4;
  const shown = (text: string): string => {
    const part = text
      .slice(from, from + LONGEST_SHOWN)
      .trimEnd()
      .replace(/\r?\n/g, ' | ');
    return `${from > 0 ? '…' : ''}${printable(part) || 'nothing'}${text.length > from + LONGEST_SHOWN ? '…' : ''}`;
  };
  return [...labelled('expected', [shown(expected)]), ...labelled('actual', [shown(actual)])];
}
