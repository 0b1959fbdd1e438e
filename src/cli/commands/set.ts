import { valueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isScalar, isValueObject, keysOf, type Value } from '../../core/data/value';
import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { diagnose } from '../../core/diagnostics/wording';
import { CONVERT_CODES, EDIT_CODES, faultAt, YiniError } from '../../core/diagnostics/yini-error';
import type { Document } from '../../core/editing/document';
import { placeOfValue, resolvePath } from '../../core/editing/lookup';
import { nearestIn } from '../../core/editing/outline';
import { splitLines } from '../../core/text/lines';
import type { Range } from '../../core/text/source';
import type { Call, Command } from '../arguments/command';
import { refuseTogether, type Flags } from '../arguments/flags';
import { literalIn, numbersIn } from '../arguments/literals';
import { UsageError, type ExitCode } from '../command-error';
import type { OpenFile } from '../files/open-file';
import { DRY_RUN_FLAG, editInPlace } from '../files/rewrite';
import { quoted } from '../wording';

const FLAGS = {
  string: { description: 'Take the value as a string, whatever it looks like' },
  literal: { description: 'Take the value as a YINI literal, even in place of a string' },
  ...DRY_RUN_FLAG,
} satisfies Flags;

export const command: Command<typeof FLAGS> = {
  summary: 'Change or add one value, keeping comments and layout',
  details:
    'A string stays a string. Otherwise the value is a YINI literal if it reads as one, else a string, and a number is written as typed. ' +
    "Missing parents are made, and a list's length as its index appends. Put -- before a value that looks like a flag.",
  examples: {
    'yini set app.yini Server.port 9090': 'Change a value, or add it',
    'yini set app.yini Server.pin 1234 --string': 'Keep digits as text',
    'yini set app.yini Server.port 9090 --dry-run': 'Only print the result',
  },
  operands: ['<file>', '<path>', '<value>'],
  flags: FLAGS,
  run,
};

function run(call: Call<typeof FLAGS>): ExitCode {
  const { operands, flags } = call;
  const [, typedPath, text] = operands;
  refuseTogether(flags, ['string', 'literal']);
  const literalText = flags.literal ? text.trim() : text;
  const literal = flags.string ? undefined : literalIn(literalText);
  if (flags.literal && literal === undefined) {
    throw new UsageError(
      `--literal: ${quoted(text)} is not a YINI literal, such as 80, true, "text" or [1, 2]`,
    );
  }
  const isGuessed = literal !== undefined && !flags.literal;
  const set = (document: Document, path: Path): void => {
    const holdsString = (): boolean => typeof document.get(path, { default: null }) === 'string';
    if (literal === undefined || (isGuessed && holdsString())) return void document.set(path, text);
    // In a format that declares types, a new `2.0` would be declared an integer.
    if (Number.isInteger(literal) && literalText.includes('.') && !document.has(path))
      document.set(path, 0.5);
    document.set(path, literal);
    // A format that has only text must get `on` as it was typed, not as `true`.
    const isText =
      (typeof literal !== 'string' && holdsString()) ||
      (isScalar(literal) && Array.isArray(document.get(path, { default: null })));
    if (isGuessed && isText) document.set(path, text);
    else keepNumbersAsTyped(document, path, literal, literalText);
  };
  return editInPlace(call, (document, file) => {
    const named = resolvePath(file, typedPath);
    const path = isValueObject(literal) ? named : placeOfValue(file, named);
    try {
      set(document, path);
    } catch (error) {
      throw isGuessed && error instanceof YiniError && 'what' in (error.fault.details ?? {})
        ? error.adding(`--string or --literal says how to take ${quoted(text)}`)
        : error;
    }
    const isQuoted = isGuessed && typeof literal === 'string';
    return [
      ...lostLines(file, document, path),
      ...(isQuoted ? lostQuotes(file, document, path, literal) : []),
    ];
  });
}

/** A plain integer has no spelling to keep, and so takes the base of the one that it replaces. */
function keepNumbersAsTyped(document: Document, base: Path, literal: Value, text: string): void {
  const spellings: [Path, string][] = [];
  for (const [inner, typed] of numbersIn(text)) {
    const path = placeOfPart(document, base, literal, inner);
    const stored = document.has(path) ? document.get(path) : undefined;
    if (typeof stored === 'string') document.set(path, typed);
    else if (stored !== undefined && (typed !== String(stored) || typed.includes('.')))
      spellings.push([path, typed]);
  }
  document.respell(spellings);
}

/** Where a part of a literal stands once that is set. Items that stay, as systemd's reset does, come before it. */
function placeOfPart(document: Document, base: Path, literal: Value, inner: Path): Path {
  const index = inner.at(-1);
  const owner = typeof index === 'number' ? inner.slice(0, -1) : inner;
  const items = document.get([...base, ...owner], { default: null });
  if (!Array.isArray(items)) return [...base, ...inner];
  const kept = items.length - [valueAt(literal, owner)].flat().length;
  return [...base, ...owner, kept + (typeof index === 'number' ? index : 0)];
}

/** In an INI dialect that has no quotes of its own, typed ones may be meant to hold words together. */
function lostQuotes(file: OpenFile, document: Document, path: Path, text: string): Diagnostic[] {
  if (file.format.name !== 'ini' || !text.includes(' ') || document.get(path) !== text) return [];
  const { start, end } = document.rangeOf(path);
  if (String(document).slice(start.offset, end.offset) !== text) return [];
  const fault = { code: CONVERT_CODES['lossy-value'], variant: 'quotes', path };
  return [diagnose(faultAt(fault, file), 'warning', file.source)];
}

/** Warns of each value of several lines that is now one line. Its lines may not have looked like its own. */
function lostLines(file: OpenFile, document: Document, path: Path): Diagnostic[] {
  const old = valueAt(file.data, path);
  const fresh = valueAt(document.data, path);
  if (old === undefined || fresh === undefined) return [];
  const lines = lineCountOf(old, file.source.rangeOf(nearestIn(file.outline, path).span));
  if (lines > 1 && lineCountOf(fresh, document.rangeOf(path)) === 1) {
    const fault = { code: EDIT_CODES['lines-replaced'], path, details: { lines } };
    return [diagnose(faultAt(fault, file), 'warning', file.source)];
  }
  const keys = isValueObject(old) ? keysOf(old) : [];
  return keys.flatMap((key) => lostLines(file, document, [...path, key]));
}

/** The lines that a value stands on or, if they are more, those that it holds. */
function lineCountOf(value: Value, { start, end }: Range): number {
  const written = end.line - start.line + (end.column === 1 && end.line > start.line ? 0 : 1);
  return Math.max(written, typeof value === 'string' ? splitLines(value).length : 1);
}
