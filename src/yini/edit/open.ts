import { withPlacesOnDemand, type Opened } from '../../core/editing/opened';
import { editionNamed } from '../edition';
import type { ReadOptions } from '../options';
import { commentsIn } from '../places/comments';
import { outlineOf } from '../places/outline';
import { readStatements, type StatementReading } from '../places/statement-listener';
import { readYini } from '../reader';
import { YiniEditor } from './editor';

/** Reads YINI, ready to be looked into and edited. */
export function openYini(input: string | Uint8Array, options: ReadOptions = {}): Opened {
  let known: StatementReading | undefined;
  const placed = (): StatementReading => (known ??= readStatements(input, options));
  const opened = withPlacesOnDemand(
    options.wantsPlaces ? placed() : readYini(input, options),
    () => {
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
    },
  );
  const comments: Opened['comments'] = () =>
    commentsIn(opened.source, editionNamed(options.spec), placed().statements);
  return Object.assign(opened, { comments });
}
