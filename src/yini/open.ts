import type { Opened } from '../core/document';
import { YiniEditor } from './edit/editor';
import type { ReadOptions } from './options';
import { outlineOf } from './outline';
import { syntaxOf } from './syntax';
import { readTree } from './tree-listener';

/** Reads YINI with the places of its values, ready to be edited. */
export function openYini(input: string | Uint8Array, options: ReadOptions = {}): Opened {
  const { data, diagnostics, source, statements } = readTree(input, options);
  const outline = outlineOf(statements, source.start);
  let editor: YiniEditor | undefined;
  return {
    data,
    diagnostics,
    source,
    outline,
    get editor() {
      return (editor ??= new YiniEditor(source, syntaxOf(options.spec), statements, outline));
    },
  };
}
