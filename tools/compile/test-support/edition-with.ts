import { compileEdition, type CompiledEdition } from '../compile';
import { readGrammarTexts } from '../file-access';
import type { GrammarTexts } from '../grammar-files';
import { inMemory } from '../in-memory';

/** By the path within grammar/: pairs of a text and what takes its place, or a function of the text. */
export type Edits = Record<
  string,
  (readonly [string | RegExp, string])[] | ((text: string) => string)
>;

export const TEXTS = readGrammarTexts();

/** An edition of the grammar with these edits. Any reader or tool takes it as `spec`. */
export function editionWith(edits: Edits, name = 'rc7'): CompiledEdition {
  return compileEdition(textsWith(edits), name, inMemory);
}

export function textsWith(edits: Edits): GrammarTexts {
  const texts = { ...TEXTS };
  for (const [path, edit] of Object.entries(edits)) {
    if (typeof edit === 'function') texts[path] = edit(texts[path]);
    else for (const [from, to] of edit) texts[path] = replaced(texts[path], from, to);
  }
  return texts;
}

/** An edit of a JSON file, made on its value. */
export function inJson(change: (value: ReturnType<typeof JSON.parse>) => void) {
  return (text = '{}'): string => {
    const value = JSON.parse(text);
    change(value);
    return JSON.stringify(value, null, 2);
  };
}

function replaced(text: string, from: string | RegExp, to: string): string {
  const result = text.replace(from, () => to);
  if (result === text) throw new Error(`The text to edit is gone: ${from}`);
  return result;
}
