// The edits of a proposal as a patch for `git apply`, and back.
import { applyPatch, formatPatch, parsePatch, structuredPatch } from 'diff';
import type { StructuredPatch, StructuredPatchHunk } from 'diff';
import type { GrammarTexts } from '../../compile/grammar-files';
import { isEditable } from './proposal';

const FOLDER = 'grammar/';

/** Finding the least difference takes time by the square of its size. */
const MOST_CHANGED_LINES = 1000;

export function patchOf(texts: GrammarTexts, edits: GrammarTexts, context = 3): string {
  return Object.keys(edits)
    .sort()
    .map((path) =>
      formatPatch({
        isGit: true,
        oldFileName: `a/${FOLDER}${path}`,
        newFileName: `b/${FOLDER}${path}`,
        oldHeader: undefined,
        newHeader: undefined,
        hunks: hunksOf(texts[path], edits[path], context),
      }),
    )
    .join('');
}

/** The numbers of the lines of `after` that are new. */
export function newLinesIn(after: string, before: string): number[] {
  return hunksOf(before, after, 0).flatMap(({ newStart, newLines }) =>
    Array.from({ length: newLines }, (_, index) => newStart + index),
  );
}

/** All or nothing: it throws if any part does not fit. The lines may have moved meanwhile. */
export function editsIn(patch: string, texts: GrammarTexts): GrammarTexts {
  const edits: Record<string, string> = {};
  for (const part of partsOf(patch)) {
    const path = part.newFileName?.replace(`b/${FOLDER}`, '') ?? '';
    if (!isEditable(path, texts)) throw new Error(`it changes "${path}", which the lab does not`);
    const text = applyPatch(edits[path] ?? texts[path], part);
    if (text === false) throw new Error(`it was made for another version of ${path}`);
    edits[path] = text;
  }
  return edits;
}

function partsOf(patch: string): StructuredPatch[] {
  try {
    const parts = patch === '' ? [] : parsePatch(patch);
    if (parts.every(({ hunks }) => hunks.length > 0)) return parts;
  } catch {
    // The library's wording is about lines that the user never sees.
  }
  throw new Error('it is damaged or cut short');
}

function hunksOf(before: string, after: string, context: number): StructuredPatchHunk[] {
  const options = { context, maxEditLength: MOST_CHANGED_LINES };
  return structuredPatch('', '', before, after, '', '', options)?.hunks ?? [rewrite(before, after)];
}

function rewrite(before: string, after: string): StructuredPatchHunk {
  const [removal] = structuredPatch('', '', before, '').hunks;
  const [addition] = structuredPatch('', '', '', after).hunks;
  return {
    oldStart: 1,
    oldLines: removal?.oldLines ?? 0,
    newStart: 1,
    newLines: addition?.newLines ?? 0,
    lines: [...(removal?.lines ?? []), ...(addition?.lines ?? [])],
  };
}
