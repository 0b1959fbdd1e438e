import type { GrammarTexts } from '../../compile/grammar-files';

/** A change of the grammar, to be tried on one edition. */
export interface Proposal {
  readonly edition: string;
  /** The whole text of each file that differs. */
  readonly edits: GrammarTexts;
}

export const MODES = ['lenient', 'strict'] as const;

/** A proposal, and the text that it is tried on. */
export interface Experiment extends Proposal {
  readonly sample: string;
  readonly mode: (typeof MODES)[number];
}

/** What the page opens with. Proposals belong in the draft. */
export const UNTOUCHED: Experiment = {
  edition: 'rc8-draft',
  edits: {},
  sample: '^ Server\nhost    = "localhost"\nports   = [80, 0x1BB]\nlogging = on\n',
  mode: 'lenient',
};

/** A schema is turned into code when the page is built, so no proposal may change one. */
export function isEditable(path: string, texts: GrammarTexts): boolean {
  return Object.hasOwn(texts, path) && !path.endsWith('.schema.json');
}
