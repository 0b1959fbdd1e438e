// Rewrites a document so that another edition reads, with no warning, the data that its own one reads.
import { isSameData } from '../../core/data/access';
import { isError, type Diagnostic } from '../../core/diagnostics/diagnostic';
import { EDIT_CODES, withoutErrors, YiniError } from '../../core/diagnostics/yini-error';
import { DEFAULT_LIMITS } from '../../core/limits';
import { appendLines, lineBreakOf, splitLines } from '../../core/text/lines';
import { Source, type Position } from '../../core/text/source';
import { applyEdits, type TextEdit } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { editionNamed, type Edition } from '../edition';
import { EDITIONS, type ReadOptions, type Spec } from '../options';
import { commentsIn } from '../places/comments';
import { readStatements } from '../places/read-statements';
import { readYini } from '../reader';
import { namingRule, stalledRule } from '../write/read-back';
import { changesFor, nameChanges } from './changes';

export interface UpgradeOptions extends ReadOptions {
  readonly to: Spec;
}

/**
 * A name with a backslash has no spelling that means the same before RC.7 and after it. Only a
 * comment can then tell a second run that the backslashes have been doubled already.
 */
const UPGRADED = 'yini-upgraded-to:';

/** Throws a `YiniError`, with the places, if the text has errors or cannot be carried over. */
export function upgradeYini(text: string, options: UpgradeOptions): string {
  const { to } = options;
  const marked = specInMark(text, options);
  // What the name of a file draws has nothing to do with its edition.
  const old = { ...options, fileName: undefined, mode: readYini(text, options).mode };
  const modern = { ...old, spec: to };
  const [from, target] = [editionNamed(old.spec), editionNamed(to)];
  const mayMix = target.verdictOf(CODES['mixed-line-endings'], old.mode) === 'allowed';
  const lineBreak = lineBreakOf(text);
  const before = readStatements(mayMix ? text : splitLines(text).join(lineBreak), old);

  const markedEdition = marked && editionNamed(marked);
  // A form that is only forbidden still has its data, and an earlier release may have written it.
  const forms = formCodesOf(from);
  const isWhole =
    before.diagnostics.some(isError) && stalledRule(before.source, from) === undefined;
  const diagnostics = before.diagnostics.filter(({ name }) => !(isWhole && forms.includes(name)));
  if (diagnostics.some(isError)) {
    // A text that the old edition cannot read may have been upgraded already.
    if (markedEdition && markedEdition !== from)
      return upgradeYini(text, { ...options, spec: marked });
    if (readYini(text, modern).diagnostics.length === 0) return text;
  }
  const { source, statements } = withoutErrors({ ...before, diagnostics });
  const passage = { source, statements, from, to: target };

  // The mark speaks for the names alone. All else means what the other commands take it to mean.
  const restored = markedEdition ? nameChanges({ ...passage, to: from }, markedEdition) : [];
  const { data } = restored.length > 0 ? readYini(applyEdits(source.text, restored), old) : before;
  const names = nameChanges(passage, markedEdition);
  const edits = [...changesFor(passage), ...names].map((edit) => ({
    ...edit,
    text: splitLines(edit.text).join(lineBreak),
  }));
  const respelt = applyEdits(source.text, edits);
  const fixes = formFixesIn(respelt, modern);
  const upgraded = applyEdits(respelt, fixes);
  const after = readYini(upgraded, modern);
  if (after.diagnostics.length > 0) {
    const place = placeBefore([fixes, edits], source, new Source(text));
    throw YiniError.ofErrors(after.diagnostics.map((each) => asError(each, place)));
  }
  if (!isSameData(after.data, data))
    throw new YiniError(EDIT_CODES['would-break'], {
      variant: 'data',
      details: { path: 'the edition' },
    });

  if (names.length === 0 || markedEdition === target) return upgraded;
  const mark = `${target.spelt.LINE_COMMENT} ${UPGRADED} ${target.meanings.name}`;
  const whole = applyEdits(upgraded, [appendLines(after.source, [mark])]);
  if (target.meanings.usage.isUsual || !readYini(whole, modern).diagnostics.some(isError))
    return whole;
  const details = { path: 'the edition' };
  throw namingRule(
    new YiniError(EDIT_CODES['would-break'], { variant: 'data', details }),
    whole,
    target,
  );
}

function formCodesOf({ meanings: { rules } }: Edition): string[] {
  return Object.values(rules).flatMap(({ reports = [] }) => reports.map(({ code }) => code));
}

/** What an edition itself offers for the forms that it refuses or warns of. */
function formFixesIn(text: string, options: ReadOptions): TextEdit[] {
  const forms = formCodesOf(editionNamed(options.spec));
  const limits = { ...(options.limits ?? DEFAULT_LIMITS), diagnostics: Infinity };
  const fixes: TextEdit[] = [];
  for (const { name, fix } of readYini(text, { ...options, limits }).diagnostics)
    if (fix && forms.includes(name) && fix.start >= (fixes.at(-1)?.end ?? 0)) fixes.push(fix);
  return fixes;
}

/** The edition that the last such comment names. */
function specInMark(text: string, { spec, to }: UpgradeOptions): Spec | undefined {
  if (!text.includes(UPGRADED)) return undefined;
  const [newest] = EDITIONS;
  const bodies = [...commentsIn(new Source(text), editionNamed(newest), [])].map(({ body }) =>
    body.trim(),
  );
  const named = bodies.map((body) => EDITIONS.find((name) => body === `${UPGRADED} ${name}`));
  const name = named.findLast(Boolean);
  return [to, spec].find((given) => given && editionNamed(given).meanings.name === name) ?? name;
}

/** Takes an offset in the upgraded text back past each round of edits, the last first, and then past the new line endings. */
function placeBefore(
  rounds: readonly (readonly TextEdit[])[],
  edited: Source,
  original: Source,
): (offset: number) => Position {
  const sorted = rounds.map((edits) =>
    edits.toSorted((a, b) => a.start - b.start || a.end - b.end),
  );
  return (offset) => {
    let at = offset;
    for (const edits of sorted)
      for (const { start, end, text } of edits) {
        if (at <= start) break;
        at = Math.max(at - text.length, start) + (end - start);
      }
    const line = edited.lineNumberAt(at);
    return original.positionAt(original.line(line).start + at - edited.line(line).start);
  };
}

function asError(diagnostic: Diagnostic, place: (offset: number) => Position): Diagnostic {
  const rangeOf = ({ start, end }: Diagnostic['range']): Diagnostic['range'] => ({
    start: place(start.offset),
    end: place(end.offset),
  });
  const { code, name, message, help, range, related } = diagnostic;
  return {
    code,
    name,
    severity: 'error',
    message,
    help,
    range: rangeOf(range),
    related: related.map((other) => ({ ...other, range: rangeOf(other.range) })),
  };
}
