// The first error of the main reader beside that of a reader that stops, and where the two may differ.
import { isError, type Diagnostic, type Mode } from '../../core/diagnostics/diagnostic';
import { diagnose } from '../../core/diagnostics/wording';
import { editionNamed } from '../edition';
import { readToFirstFault } from '../first-fault';
import { EDITIONS, type EditionName } from '../options';
import type { Reading } from '../reader';
import { documents } from './documents';

const TEXTS_PER_EDITION = 1000;
const UNCLOSED = ['unclosed-list', 'unclosed-object'];

/** All that the override covers, as docs/syntax-errors.md lists it. */
const OVERRIDE: Readonly<
  Record<string, (main: Diagnostic, stopped: Diagnostic, all: readonly Diagnostic[]) => boolean>
> = {
  brackets: (main, stopped, all) =>
    UNCLOSED.includes(main.name) ||
    UNCLOSED.includes(stopped.name) ||
    isStray(main) ||
    // Another error may lie between the rows' place and the closer.
    (main.range.start.offset > stopped.range.start.offset && all.some(isStray)),
  'triple quotes': ({ name, message }) =>
    name === 'unclosed-triple-string' && message.includes(', but '),
  'late values': ({ name, message }, stopped) =>
    [name, stopped.name].includes('value-on-next-line') ||
    /^found - where|opens this value is missing$/.test(message),
  'old numbers': ({ name }) => name === 'hash-hex',
  'a hidden end': (_main, { name }, all) =>
    all.some((each) => each.name === 'unclosed-comment') &&
    ['missing-value', 'empty-document', 'top-section-count'].includes(name),
};

function isStray({ message }: Diagnostic): boolean {
  return message.endsWith('nothing for it to close');
}

export interface FirstErrors {
  readonly main?: Diagnostic;
  readonly stopped?: Diagnostic;
  /** The part of the override that lets them differ. */
  readonly override?: string;
}

export function firstErrorsOf(reading: Reading, spec?: EditionName): FirstErrors {
  const { source, diagnostics, mode } = reading;
  const edition = editionNamed(spec);
  const main = diagnostics.find(isError);
  const { error } = readToFirstFault(source, edition, mode);
  const details = { ...edition.spelt, ...error?.details };
  const stopped = error && diagnose({ ...error, details }, 'error', source);
  const override =
    main &&
    stopped &&
    Object.keys(OVERRIDE).find((part) => OVERRIDE[part](main, stopped, diagnostics));
  return { main, stopped, override };
}

/** 5,000 seeded texts, most with a few slips. Each is read in both modes. */
export function* mutations(): Iterable<{ text: string; mode: Mode; spec?: EditionName }> {
  for (const [index, spec] of [undefined, ...EDITIONS].entries()) {
    for (const text of documents(index + 1, TEXTS_PER_EDITION, spec))
      for (const mode of ['lenient', 'strict'] as const) yield { text, mode, spec };
  }
}
