import { isError, withNotices, type AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { applyEdits, withoutOverlaps } from '../../core/text/text-edit';
import { fixYini, lintYini } from '../../yini/lint/lint';
import { isYini, optionsOf, type Draft } from './draft';

/** One fix may uncover the next fault, but fixes that undo each other must not go on for ever. */
const MOST_PASSES = 8;

export function faultsOf(draft: Draft): readonly AnyDiagnostic[] {
  const { text, format } = draft;
  const options = optionsOf(draft);
  return withNotices(isYini(draft) ? lintYini(text, options) : format.load().open(text, options));
}

/** The text with every fix that its faults offer. Throws a `YiniError` where `lint --fix` would. */
export function fixedText(draft: Draft): string {
  let { text } = draft;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const faults = faultsOf({ ...draft, text });
    if (isYini(draft) && !faults.some(isError)) return fixYini(text, optionsOf(draft));
    const edits = withoutOverlaps(faults.flatMap(({ fix }) => fix ?? []));
    if (edits.length === 0) break;
    text = applyEdits(text, edits);
  }
  return text;
}
