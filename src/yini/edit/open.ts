import { withPlacesOnDemand, type Opened } from '../../core/editing/opened';
import { YiniEditor } from './editor';
import type { ReadOptions } from '../options';
import { outlineOf } from '../places/outline';
import { readYini } from '../read/read';
import { syntaxOf } from '../syntax';
import { readStatements } from '../places/statement-listener';

/** Reads YINI, ready to be looked into and edited. */
export function openYini(input: string | Uint8Array, options: ReadOptions = {}): Opened {
  return withPlacesOnDemand(readYini(input, options), () => {
    const { source, statements, diagnostics } = readStatements(input, options);
    const outline = outlineOf(statements, source.start);
    let editor: YiniEditor | undefined;
    return {
      outline,
      diagnostics,
      get editor() {
        return (editor ??= new YiniEditor(source, syntaxOf(options.spec), statements, outline));
      },
    };
  });
}
