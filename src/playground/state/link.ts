// The whole state of the page as the fragment of its address, which a browser sends to no server.
import { YINI_FORMAT, type Format } from '../../formats/registry';
import { EDITIONS } from '../../yini/options';
import { MODES, OFFERED_FORMATS, type Draft } from './draft';
import { VIEWS, type View } from './views';

export interface Link extends Draft {
  readonly view: View;
}

/** Browsers refuse addresses not much longer than this. */
const LONGEST_FRAGMENT = 1_000_000;

/** Undefined if the text is too long for a link. */
export function fragmentOf({ format, mode, edition, text, view }: Link): string | undefined {
  // The view goes last, since chat programs drop the punctuation that a text may end with.
  const fields = { format: format.name, mode, ...(edition && { edition }), text, view: view.name };
  const fragment = `#${new URLSearchParams(fields)}`;
  return fragment.length > LONGEST_FRAGMENT ? undefined : fragment;
}

/** Whatever is missing or unknown gets its default, so that a damaged link still opens. */
export function linkOf(fragment: string, exampleOf: (format: Format) => string): Link {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  const format = OFFERED_FORMATS.find(({ name }) => name === fields.get('format')) ?? YINI_FORMAT;
  return {
    format,
    text: fields.get('text') ?? exampleOf(format),
    mode: MODES.find((mode) => mode === fields.get('mode')) ?? MODES[0],
    edition: EDITIONS.find((edition) => edition === fields.get('edition')),
    view: VIEWS.find(({ name }) => name === fields.get('view')) ?? VIEWS[0],
  };
}
