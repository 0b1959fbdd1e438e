import {
  exceedsPlaces,
  withPlacesOnDemand,
  type Opened,
  type Wants,
} from '../../core/editing/opened';
import { editionNamed } from '../edition';
import type { ReadOptions } from '../options';
import { commentsIn } from '../places/comments';
import { outlineOf } from '../places/outline';
import { readStatements, type StatementReading } from '../places/read-statements';
import { readYini, type Reading } from '../reader';
import { namingRule } from '../write/read-back';
import { YiniEditor } from './editor';
import { DividedYini } from './parts/divided-yini';
import { readParts } from './parts/read-parts';

/** A shorter text is hardly longer than an excerpt of it would be. */
export const SHORTEST_DIVIDED = 4096;

/** Reads YINI, ready to be looked into and edited. */
export function openYini(input: string | Uint8Array, options: ReadOptions & Wants = {}): Opened {
  let known: StatementReading | undefined;
  const placed = (): StatementReading => (known ??= readStatements(input, options));
  const edition = editionNamed(options.spec);
  // Only in the usual grammar is a line known to read the same wherever it stands.
  const isDivided =
    options.wantsExcerpts && input.length >= SHORTEST_DIVIDED && edition.meanings.usage.isUsual;
  const wanted: (Reading & Pick<Opened, 'divided'>) | undefined = isDivided
    ? readDivided(input, options)
    : options.wantsPlaces
      ? placed()
      : undefined;
  const reading = wanted && !exceedsPlaces(wanted) ? wanted : readYini(input, options);
  const opened = withPlacesOnDemand(reading, () => {
    const { source, statements, diagnostics } = placed();
    const outline = outlineOf(statements, source.start);
    let editor: YiniEditor | undefined;
    return {
      outline,
      diagnostics,
      get editor() {
        return (editor ??= new YiniEditor(source, options.spec, statements, outline));
      },
    };
  });
  const comments: Opened['comments'] = () =>
    commentsIn(opened.source, edition, placed().statements);
  const explain: Opened['explain'] = (refusal) => namingRule(refusal, opened.source.text, edition);
  return Object.assign(opened, { comments, explain, divided: wanted?.divided });
}

function readDivided(
  input: string | Uint8Array,
  options: ReadOptions,
): Reading & Pick<Opened, 'divided'> {
  const { tree, ...reading } = readParts(input, options);
  const { source, mode } = reading;
  return { ...reading, divided: tree && new DividedYini(tree, source.text, mode, options) };
}
