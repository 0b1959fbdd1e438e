import { isError, withNotices, type AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { applyEdits, withoutOverlaps } from '../../core/text/text-edit';
import { fixYini, lintYini, type LintOptions } from '../../yini/lint/lint';
import { rulesLeftOutBy } from '../../yini/lint/presets';
import { isYini, optionsOf, type Draft } from './draft';
import { inPageWords } from './page-words';

/** One fix may uncover the next fault, but fixes that undo each other must not go on for ever. */
const MOST_PASSES = 8;

/** Strict mode asks for its own forms, and a text in the middle of being typed has no last line break. */
const RULES_LEFT_OUT = [...rulesLeftOutBy('lenient'), 'final-line-break'];

function lintOptionsOf(draft: Draft): LintOptions {
  return { ...optionsOf(draft), disable: RULES_LEFT_OUT };
}

export function faultsOf(draft: Draft): readonly AnyDiagnostic[] {
  const { text, format } = draft;
  const reading = isYini(draft)
    ? lintYini(text, lintOptionsOf(draft))
    : format.load().open(text, optionsOf(draft));
  return withNotices(reading).map(inPageWords);
}

/** The text with every fix that its faults offer. Throws a `YiniError` where `lint --fix` would. */
export function fixedText(draft: Draft): string {
  let { text } = draft;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const faults = faultsOf({ ...draft, text });
    if (isYini(draft) && !faults.some(isError)) return fixYini(text, lintOptionsOf(draft));
    const edits = withoutOverlaps(faults.flatMap(({ fix }) => fix ?? []));
    if (edits.length === 0) break;
    text = applyEdits(text, edits);
  }
  return text;
}
