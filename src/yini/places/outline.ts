import type { Outline } from '../../core/editing/outline';
import type { Span } from '../../core/text/source';
import type { CollectionNode, Header, Member, Statement, ValueNode } from './statements';

export type YiniOutline = SectionOutline | ValueOutline;

/** The root, or a section that is in the data. */
export class SectionOutline implements Outline {
  readonly children = new Map<string | number, YiniOutline>();
  /** Its own members and the headers one level down, as written: duplicates too. */
  readonly members: Member[] = [];
  readonly headers: Header[] = [];
  /** To the end of its last statement, subsections included. */
  readonly span: { start: number; end: number };
  /** The header that ends it, if one does. */
  next: Header | undefined = undefined;

  constructor(
    readonly header: Header | undefined,
    start: number,
  ) {
    this.span = { start, end: header?.end ?? start };
  }

  get key(): Span | undefined {
    return this.header?.key;
  }

  get level(): number {
    return this.header?.level ?? 0;
  }
}

export class ValueOutline implements Outline {
  private known?: Map<string | number, ValueOutline>;

  /** An item of a list has no member. */
  constructor(
    readonly span: ValueNode,
    readonly member?: Member,
  ) {}

  get key(): Span | undefined {
    return this.member?.key;
  }

  /** Built on first use: most of a large document is never looked into. */
  get children(): ReadonlyMap<string | number, ValueOutline> | undefined {
    const node = this.span;
    return node.kind === 'list' || node.kind === 'object'
      ? (this.known ??= childrenOf(node))
      : undefined;
  }
}

function childrenOf(node: CollectionNode): Map<string | number, ValueOutline> {
  if (node.kind === 'list')
    return new Map(node.entries.map((item, index) => [index, new ValueOutline(item)]));
  const defined = node.entries.filter(({ isDefined }) => isDefined);
  return new Map(defined.map((member) => [member.name, new ValueOutline(member.value, member)]));
}

export function outlineOf(statements: readonly Statement[], start: number): SectionOutline {
  const open = [new SectionOutline(undefined, start)];
  const close = (next?: Header): void => {
    const closed = open.pop() as SectionOutline;
    closed.next = next;
    open[open.length - 1].span.end = closed.span.end;
  };
  for (const statement of statements) {
    if (statement.kind === 'header') {
      while (open.length > 1 && open[open.length - 1].level >= statement.level) close(statement);
      const parent = open[open.length - 1];
      const section = new SectionOutline(statement, statement.start);
      parent.headers.push(statement);
      if (statement.isDefined) parent.children.set(statement.name, section);
      open.push(section);
    } else if (statement.kind === 'member') {
      const section = open[open.length - 1];
      section.members.push(statement);
      section.span.end = statement.end;
      if (statement.isDefined)
        section.children.set(statement.name, new ValueOutline(statement.value, statement));
    }
  }
  while (open.length > 1) close();
  return open[0];
}
