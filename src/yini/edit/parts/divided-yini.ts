import type { Path } from '../../../core/data/path';
import type { Value } from '../../../core/data/value';
import type { Mode } from '../../../core/diagnostics/diagnostic';
import type { Divided } from '../../../core/editing/opened';
import { DEFAULT_LIMITS } from '../../../core/limits';
import type { ReadOptions } from '../../options';
import { excerptFor } from './excerpt';
import { Models } from './models';
import { textOf, type Part } from './part';
import { readParts } from './read-parts';
import type { PartTree } from './part-tree';

/** The most bytes that one unit of a string takes in UTF-8. */
const WIDEST_UNIT = 3;
/** They are passed to `splice` as arguments, and an edit of that size is worth a full read. */
const MOST_ADDED = 10_000;

/**
 * Why the check of an excerpt holds for the whole text: a part starts where a line of the grammar
 * does, and lexer and parser bring nothing to such a place. So a part reads the same wherever it
 * stands, except for the section that it falls into, and whether its name is taken there. The
 * excerpt has the headers above each of its parts, and an unchanged part on each side of the edit.
 * If those still fall where they did, so do all that were left out.
 */
export class DividedYini implements Divided {
  private joined: string | undefined;
  private length: number;
  private readonly models: Models;

  constructor(
    private readonly tree: PartTree,
    text: string,
    private readonly mode: Mode,
    private readonly options: ReadOptions,
  ) {
    this.joined = text;
    this.length = text.length;
    this.models = new Models(tree, options.spec);
  }

  get text(): string {
    return (this.joined ??= textOf(this.tree.parts));
  }

  get data(): Value {
    return this.tree.valueOf(this.tree.root);
  }

  dataAlong(path: Path): Value {
    return this.tree.dataAlong(path);
  }

  editExcerpt(path: Path, value: Value | undefined, edit: (excerpt: string) => string): boolean {
    const { tree, options } = this;
    const old = excerptFor(path, value, tree, this.models);
    const excerpt = textOf(old);
    const edited = edit(excerpt);
    if (edited === excerpt) return true;
    const length = this.length + edited.length - excerpt.length;
    const { tree: fresh, mode } = readParts(edited, options);
    // Near the limit on size, only the whole text tells whether it is kept.
    const isNearLimit = length * WIDEST_UNIT > (options.limits ?? DEFAULT_LIMITS).inputBytes;
    if (fresh === undefined || mode !== this.mode || isNearLimit) return false;

    const { before, removed, after, added } = differenceOf(old, fresh.parts);
    const start = before ? before.index + 1 : 0;
    const end = after ? after.index : tree.parts.length;
    const isLocal =
      end - start === removed.length &&
      added.length <= MOST_ADDED &&
      !removed.some((part) => tree.hasNamesake(part)) &&
      !added.some((part) => fresh.hasNamesake(part));
    if (!isLocal) return false;
    tree.replace(start, end, added);
    this.models.noteAdded(added);
    this.joined = undefined;
    this.length = length;
    return true;
  }
}

/** The one run of parts that covers every change, and the old parts on each side of it. */
function differenceOf(
  old: readonly Part[],
  fresh: readonly Part[],
): { before?: Part; removed: Part[]; after?: Part; added: Part[] } {
  const most = Math.min(old.length, fresh.length);
  let leading = 0;
  while (leading < most - 1 && isAlike(old[leading], fresh[leading])) leading++;
  let trailing = 0;
  while (leading + trailing < most && isAlike(old.at(-1 - trailing), fresh.at(-1 - trailing)))
    trailing++;
  return {
    before: old[leading - 1],
    removed: old.slice(leading, old.length - trailing),
    after: old[old.length - trailing],
    added: fresh.slice(leading, fresh.length - trailing),
  };
}

function isAlike(a: Part | undefined, b: Part | undefined): boolean {
  return a?.text === b?.text && hasSamePath(a, b);
}

function hasSamePath(a: Part | undefined, b: Part | undefined): boolean {
  return a && b ? a.name === b.name && hasSamePath(a.parent, b.parent) : a === b;
}
