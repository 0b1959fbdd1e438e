// The package `yini-toolkit/edit`. Whatever is exported here must keep working for good.
import { badValue, choice, flag, oneOf, wholeNumber } from '../compat/checks';
import { specOption } from '../compat/spec-option';
import type { Diagnostic } from '../core/diagnostics/diagnostic';
import { changesBetween, type Change } from '../core/editing/diff';
import { Document } from '../core/editing/document';
import { YiniError, withoutErrors } from '../core/diagnostics/yini-error';
import { YINI_FORMAT } from '../formats/registry';
import { formatYini } from '../yini/write/formatter';
import { editionNamed, type Edition } from '../yini/edition';
import { fixYini, lintYini } from '../yini/lint/lint';
import { PRESET_NAMES, rulesLeftOutBy } from '../yini/lint/presets';
import { ruleNamed, unknownRule } from '../yini/lint/switches';
import { EDITIONS } from '../yini/options';
import { upgradeYini } from '../yini/upgrade/upgrade';
import { WIDEST_INDENT } from '../yini/write/writer';
import type { InFormatOptions, TextOptions } from './option-types';
import { formatOption, readOptionsOf, settingsFor } from './options';

export type { Change, Diagnostic, Document };

export interface DocumentOptions extends InFormatOptions {
  /** The text's format, one of `formats`. The default is `yini`. */
  format?: string;
  /** The same as `format`. */
  from?: string;
}

export interface FormatOptions extends TextOptions {
  /** Spaces for each level of sections, lists and objects, 0 to 16. The default is 4. */
  indent?: number;
}

export interface LintOptions extends TextOptions {
  /** The names of the rules to leave out. */
  disable?: readonly string[];
  /** `lenient` leaves out the rules that only describe the shape of a strict file. */
  preset?: 'strict' | 'lenient';
}

export interface UpgradeOptions extends TextOptions {
  /** The edition to write. The option `spec` is the one that the text has now. */
  to: NonNullable<TextOptions['spec']>;
}

export interface DiffOptions extends InFormatOptions {
  /** The format of both texts, or of each. The default is `yini`. */
  format?: string | readonly [string, string];
  /** The same as `format`. */
  from?: string | readonly [string, string];
}

/** A text to look into and change in place. Faulty text does not throw: see its `diagnostics`. */
export function parseDocument(text: string, options: DocumentOptions = {}): Document {
  const read = readOptionsOf(text, options);
  const format = formatOption('format', options.format ?? options.from) ?? YINI_FORMAT;
  const settings = settingsFor([format], options);
  return new Document(format.title, text, (input, wants) =>
    format.load().open(input, { ...read, ...wants, settings }),
  );
}

/** The text in the one style, with every comment. Throws if it has errors. */
export function format(text: string, options: FormatOptions = {}): string {
  const read = readOptionsOf(text, options);
  return formatYini(text, {
    ...read,
    indent: wholeNumber('indent', options.indent, WIDEST_INDENT),
  });
}

/** The text's errors if it has any; else its warnings and the findings of the lint rules. */
export function lint(text: string, options?: LintOptions & { fix?: false }): readonly Diagnostic[];
/** With `fix`, the fixed text and what is still found in it. */
export function lint(
  text: string,
  options: LintOptions & { fix: true },
): { text: string; diagnostics: readonly Diagnostic[] };
export function lint(text: string, options: LintOptions & { fix?: boolean } = {}): unknown {
  const shared = readOptionsOf(text, options);
  const leftOut = rulesLeftOutBy(choice('preset', options.preset, PRESET_NAMES));
  const read = {
    ...shared,
    disable: [...leftOut, ...rulesOf(editionNamed(shared.spec), options.disable)],
  };
  if (!flag('fix', options.fix)) return lintYini(text, read).diagnostics;
  const fixed = fixYini(text, read);
  return { text: fixed, diagnostics: lintYini(fixed, read).diagnostics };
}

/** The text as another edition spells the same data. Throws for what cannot be carried over. */
export function upgrade(text: string, options: UpgradeOptions): string {
  const read = readOptionsOf(text, options);
  const to = specOption('to', options.to);
  if (to === undefined) throw badValue('to', oneOf(EDITIONS), to);
  return upgradeYini(text, { ...read, to });
}

/** The changes in the data from one text to another. Throws if either has errors. */
export function diff(before: string, after: string, options: DiffOptions = {}): Change[] {
  const reads = [before, after].map((text) => readOptionsOf(text, options));
  const given = options.format ?? options.from;
  const names = Array.isArray(given) ? given : [given, given];
  const formats = [0, 1].map((side) => formatOption('format', names[side]) ?? YINI_FORMAT);
  const settings = settingsFor(formats, options);
  const [first, second] = [before, after].map((text, side) =>
    withoutErrors(formats[side].load().open(text, { ...reads[side], settings })),
  );
  return changesBetween(first, second);
}

function rulesOf(edition: Edition, names: readonly string[] = []): string[] {
  if (!Array.isArray(names)) throw badValue('disable', 'an array of rule names', names);
  return names.map((name) => {
    const rule = ruleNamed(String(name), edition);
    if (rule !== undefined) return rule;
    const { code, ...fault } = unknownRule(String(name));
    throw new TypeError(new YiniError(code, fault).message);
  });
}
