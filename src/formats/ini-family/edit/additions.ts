import { childOf } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import type { Value, ValueObject } from '../../../core/data/value';
import type { Located } from '../../../core/diagnostics/yini-error';
import { nearestIn } from '../../../core/editing/outline';
import {
  appendLines,
  appendParagraph,
  indentAt,
  insertLinesAfter,
  insertLinesBefore,
  isBlankLine,
  lineBreakOf,
} from '../../../core/text/lines';
import { insert, type TextEdit } from '../../../core/text/text-edit';
import { OWN_VALUE } from '../dialect';
import { Section, type Entry, type Statement } from '../read/statement';
import { isOwnValue, isSection } from '../write/admission';
import type { Speller } from '../write/speller';
import { entryLines, sectionLines } from '../write/writer';
import type { Layout } from './layout';
import type { Statements } from './statements';

/** Finds the place for new lines: an entry goes last in its section. */
export class Additions {
  constructor(
    private readonly file: Located,
    private readonly statements: Statements,
    private readonly layout: Layout,
    private readonly speller: Speller,
  ) {}

  /** `going` are the statements that the same edit removes. */
  of(path: Path, value: Value, going: ReadonlySet<Statement> = new Set()): TextEdit[] {
    const { speller, statements } = this;
    const { section, steps } = this.split(path);
    if (isSection(speller.dialect, value, path))
      return this.ofSection(path, value as ValueObject, going);
    const block = statements.lastBlockOf(section, going);
    const siblings = steps.length > 1 ? statements.under([...section, steps[0]]) : [];
    const neighbour = (siblings.at(-1) as Entry | undefined) ?? block?.entries.at(-1);
    if (neighbour) return this.after(neighbour, path, value);

    const { source } = this.file;
    const outer = block?.header ? indentAt(source, block.header.whole.start) : '';
    const indent = outer + (speller.dialect.indent ?? '');
    const lines = entryLines(speller, steps, value).map((line) => indent + line);
    if (block === undefined)
      return this.paragraph(section, [speller.header(section), ...lines], going);
    const fitted = lines.map((line) => this.layout.fitted(line, indent));
    if (block.header === undefined) return [this.atTop(fitted, going)];
    return [insertLinesAfter(source, block.header.whole.end, fitted)];
  }

  after(neighbour: Entry, path: Path, value: Value): TextEdit[] {
    const lines = this.linesBeside(neighbour, path, value);
    return [
      ...this.finish(neighbour),
      insertLinesAfter(this.file.source, neighbour.whole.end, lines),
    ];
  }

  /** The lines of a value, laid out like a neighbour's. */
  linesBeside(neighbour: Entry, path: Path, value: Value): string[] {
    const { layout, speller } = this;
    const { steps } = this.split(path);
    const key = speller.key(steps) as string;
    const separator = key === '' ? undefined : layout.separatorBeside(neighbour, key);
    const indent = indentAt(this.file.source, neighbour.whole.start);
    return entryLines(speller, steps, value, separator).map((line) =>
      layout.fitted(layout.leadOf(neighbour) + line, indent),
    );
  }

  private ofSection(path: Path, section: ValueObject, going: ReadonlySet<Statement>): TextEdit[] {
    const ownPath = [...path, OWN_VALUE];
    const own = isOwnValue(this.speller.dialect, ownPath) ? childOf(section, OWN_VALUE) : undefined;
    return [
      ...(own === undefined ? [] : this.of(ownPath, own, going)),
      ...this.paragraph(path, sectionLines(this.speller, path, section), going),
    ];
  }

  private atTop(lines: readonly string[], going: ReadonlySet<Statement>): TextEdit {
    const [first] = this.headers(going);
    return first ? this.above(first, lines) : appendLines(this.file.source, lines);
  }

  private headers(going: ReadonlySet<Statement>): Statement[] {
    return this.statements.all.filter((each) => each.kind === 'header' && !going.has(each));
  }

  /** Above a header, and above the comment that stands straight over it. */
  private above(header: Statement, lines: readonly string[]): TextEdit {
    const { source } = this.file;
    const { all } = this.statements;
    const at = all.indexOf(header);
    const highest = at === 0 ? 1 : source.lineNumberAt(all[at - 1].whole.end) + 1;
    let line = source.lineNumberAt(all[at].whole.start);
    while (line > highest && !isBlankLine(source, line - 1)) line--;
    return insertLinesBefore(source, source.line(line).start, [...lines, '']);
  }

  /** A section goes last in the file, unless its owner would read it otherwise there. */
  private paragraph(
    [name]: Path,
    lines: readonly string[],
    going: ReadonlySet<Statement>,
  ): TextEdit[] {
    const fitted = lines.map((line) => this.layout.fitted(line));
    const headers = this.headers(going);
    const names = headers.map(({ path }) => String(path[0]));
    const next = this.speller.dialect.firstAfter?.(String(name), names) ?? -1;
    if (next >= 0 && next < headers.length) return [this.above(headers[next], fitted)];
    return [...this.finish(this.statements.all.at(-1)), appendParagraph(this.file.source, fitted)];
  }

  /** An empty line ends a value that the end of the file has cut short. */
  private finish(last: Statement | undefined): TextEdit[] {
    const { text } = this.file.source;
    const isCut = last?.kind === 'entry' && last.isContinued && last.whole.end === text.length;
    return isCut ? [insert(text.length, lineBreakOf(text))] : [];
  }

  /** The section that a value's line stands in, and the steps from there. */
  private split(path: Path): { section: Path; steps: Path } {
    const isInSection = (length: number): boolean =>
      nearestIn(this.file.outline, path.slice(0, length)) instanceof Section;
    let depth = 0;
    while (depth < path.length - 1 && isInSection(depth + 1)) depth++;
    if (isOwnValue(this.speller.dialect, path.slice(0, depth + 1)))
      return this.split(path.slice(0, depth));
    return { section: path.slice(0, depth), steps: path.slice(depth) };
  }
}
