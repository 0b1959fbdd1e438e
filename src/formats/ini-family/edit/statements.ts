import type { Path } from '../../../core/data/path';
import type { Outline } from '../../../core/editing/outline';
import { removeLines, removeLinesOnly, startsLine } from '../../../core/text/lines';
import type { Source } from '../../../core/text/source';
import { across, startOfBlanksBefore } from '../../../core/text/spans';
import { mergeRemovals, remove, type TextEdit } from '../../../core/text/text-edit';
import type { Dialect } from '../dialect';
import type { Entry, Header, Statement } from '../read/statement';

/** A header, or none at the top of the file, and the entries up to the next. */
export interface Block {
  readonly header?: Header;
  readonly entries: Entry[];
}

function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((step, index) => step === path[index]);
}

export function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** Finds and removes the statements of a text. */
export class Statements {
  constructor(
    readonly all: readonly Statement[],
    private readonly source: Source,
  ) {}

  /** All that has a part in the value at a path, and all that it overrides. */
  under(path: Path): Statement[] {
    return this.all.filter((statement) => startsWith(statement.path, path));
  }

  /** The entries that set a scalar, or the items of a list. */
  entriesOf(node: Outline): Entry[] {
    const spans = new Set([...(node.children?.values() ?? [node])].map(({ span }) => span));
    return this.all.filter((each): each is Entry => each.kind === 'entry' && spans.has(each.span));
  }

  /** Whether only entries of other names stand among the entries of a key: no header, and no include. */
  areTogether(entries: readonly Entry[], { keysNamed }: Dialect): boolean {
    const { all } = this;
    const [first] = entries;
    const among = all.slice(all.indexOf(first), all.indexOf(entries[entries.length - 1]));
    const keys = keysNamed?.(first.path.join('.'), among) ?? [];
    return (
      among.every(({ kind }) => kind === 'entry') &&
      keys.every((key) => isSamePath(key, first.path))
    );
  }

  /** The last block of a section, less the statements that are to go. The root always has one. */
  lastBlockOf(path: Path, going: ReadonlySet<Statement>): Block | undefined {
    let last: Block | undefined = path.length === 0 ? { entries: [] } : undefined;
    let current = last;
    for (const statement of this.all) {
      if (statement.kind === 'header') {
        current = isSamePath(statement.path, path) ? { header: statement, entries: [] } : undefined;
        last = current ?? last;
      } else if (statement.kind === 'entry' && !going.has(statement)) {
        current?.entries.push(statement);
      }
    }
    return last;
  }

  /** Comments stay, except those among the entries of a header that goes. */
  removalsOf(statements: readonly Statement[]): TextEdit[] {
    const { source } = this;
    const going = new Set(statements);
    const removals: TextEdit[] = [];
    let header: Header | undefined;
    for (const statement of this.all) {
      const { whole } = statement;
      if (!going.has(statement)) {
        header = undefined;
      } else if (statement.kind === 'header') {
        header = statement;
        removals.push(removeLines(source, whole));
      } else if (header) {
        removals[removals.length - 1] = removeLines(source, across(header.whole, whole));
      } else if (startsLine(source, whole.start)) {
        removals.push(removeLinesOnly(source, whole));
      } else {
        removals.push(remove({ ...whole, start: startOfBlanksBefore(source.text, whole.start) }));
      }
    }
    return mergeRemovals(removals);
  }
}
