// The format of a text that was pasted in whole.
import { isScalar } from '../../core/data/value';
import { isError } from '../../core/diagnostics/diagnostic';
import { YiniError } from '../../core/diagnostics/yini-error';
import { guessFormat } from '../../formats/detect';
import { formatNamed, type Format } from '../../formats/registry';
import { optionsOf, type Draft } from './draft';

/** The other formats take so much that they would hide the faults of a text that is meant as YINI. */
const TOLD_APART = ['yini', 'json', 'yaml', 'toml', 'xml', 'ini'];

/** The picked format stays, unless it cannot read the text and another can. */
export function formatOfPasted(draft: Draft): Format {
  const reads = (format: Format): boolean => {
    const { data, diagnostics } = format.load().open(draft.text, optionsOf({ ...draft, format }));
    // To YAML, almost any text is at least one long string.
    return !diagnostics.some(isError) && !isScalar(data);
  };
  if (reads(draft.format)) return draft.format;
  const name = guessedName(draft);
  // Much TOML is also INI, where it would lose its types.
  const names = name === undefined || name === 'ini' ? ['toml', name] : [name];
  const candidates = TOLD_APART.filter((known) => names.includes(known));
  return candidates.flatMap((known) => formatNamed(known) ?? []).find(reads) ?? draft.format;
}

function guessedName(draft: Draft): string | undefined {
  try {
    return guessFormat(draft.text, optionsOf(draft)).format.name;
  } catch (error) {
    if (error instanceof YiniError) return undefined;
    throw error;
  }
}
