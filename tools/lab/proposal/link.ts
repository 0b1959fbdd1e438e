// An experiment as the fragment of the page's address, which a browser sends to no server.
import type { GrammarTexts } from '../../compile/grammar-files';
import { editsIn, patchOf } from './patch';
import { MODES, UNTOUCHED, type Experiment } from './proposal';

/** Browsers refuse addresses not much longer than this. */
const LONGEST_FRAGMENT = 1_000_000;

/** Lines around each change, by which it finds its place in a later version of the grammar. */
const CONTEXT = 2;

export interface Link extends Experiment {
  /** What could not be taken from the link, and why. */
  readonly complaint?: string;
}

/** Undefined if it is too long for a link. */
export function fragmentOf(experiment: Experiment, texts: GrammarTexts): string | undefined {
  const { edition, edits, sample, mode } = experiment;
  const patch = patchOf(texts, edits, CONTEXT);
  // The mode goes last, since chat programs drop the punctuation that a text may end with.
  const fields = { edition, ...(patch && { patch }), sample, mode };
  const fragment = `#${new URLSearchParams(fields)}`;
  return fragment.length > LONGEST_FRAGMENT ? undefined : fragment;
}

export function linkOf(fragment: string, texts: GrammarTexts, editions: readonly string[]): Link {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const edition = fields.get('edition') ?? UNTOUCHED.edition;
  const bare = {
    ...UNTOUCHED,
    sample: fields.get('sample') ?? UNTOUCHED.sample,
    mode: MODES.find((mode) => mode === fields.get('mode')) ?? UNTOUCHED.mode,
  };
  const without = (reason: string): string => `The link's proposal is left out: ${reason}.`;
  if (!editions.includes(edition))
    return { ...bare, complaint: without(`there is no edition "${edition}"`) };
  try {
    return { ...bare, edition, edits: editsIn(fields.get('patch') ?? '', texts) };
  } catch (error) {
    return { ...bare, edition, complaint: without((error as Error).message) };
  }
}
