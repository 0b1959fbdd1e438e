import { childrenOf, placeOf, type TreeNode } from '../../core/engine/reference/parse-tree';
import { doubleQuoted } from '../../formats/kit/write/spelling';
import { element } from './dom';

interface Row {
  readonly node: TreeNode;
  readonly depth: number;
  /** The index of the parent's row. */
  readonly parent?: number;
}

/** In pixels. As all rows are this high, only those in sight need to be drawn. */
const ROW_HEIGHT = 26;
const LONGEST_TEXT = 80;

/** A parse tree or a list of tokens, with the keys of a file tree. */
export class NodeList {
  private readonly sheet = element('div', 'rows');
  private readonly folded = new WeakSet<TreeNode>();
  private roots: readonly TreeNode[] = [];
  private rows: Row[] = [];
  private chosen: number | undefined;

  constructor(
    private readonly frame: HTMLElement,
    private readonly onChoose: (node: TreeNode) => void,
  ) {
    frame.style.setProperty('--row-height', `${ROW_HEIGHT}px`);
    frame.append(this.sheet);
    frame.addEventListener('scroll', () => this.draw());
    frame.addEventListener('keydown', (event) => this.press(event));
    new ResizeObserver(() => this.draw()).observe(frame);
  }

  show(roots: readonly TreeNode[]): void {
    this.roots = roots;
    this.chosen = undefined;
    this.layOut();
  }

  private layOut(): void {
    const rows: Row[] = [];
    const add = (node: TreeNode, depth: number, parent?: number): void => {
      const index = rows.push({ node, depth, parent }) - 1;
      if (this.folded.has(node)) return;
      for (const child of childrenOf(node)) add(child, depth + 1, index);
    };
    for (const root of this.roots) add(root, 0);
    this.rows = rows;
    this.sheet.style.height = `${rows.length * ROW_HEIGHT}px`;
    this.draw();
  }

  private get rowsInSight(): number {
    return Math.ceil(this.frame.clientHeight / ROW_HEIGHT);
  }

  private draw(): void {
    const { frame, sheet, rowsInSight } = this;
    // A screenful above and below keeps fast scrolling from showing a blank.
    const first = Math.max(Math.floor(frame.scrollTop / ROW_HEIGHT) - rowsInSight, 0);
    const drawn = this.rows.slice(first, first + 3 * rowsInSight);
    sheet.style.paddingTop = `${Math.min(first, this.rows.length) * ROW_HEIGHT}px`;
    sheet.replaceChildren(...drawn.map((row, offset) => this.elementOf(row, first + offset)));
    const active = sheet.querySelector('[aria-selected=true]');
    if (active) frame.setAttribute('aria-activedescendant', active.id);
    else frame.removeAttribute('aria-activedescendant');
  }

  private elementOf({ node, depth }: Row, index: number): HTMLElement {
    const twisty = element('span', 'twisty');
    const row = element('div', 'row', twisty, ...labelOf(node));
    row.id = `${this.frame.id}-${index}`;
    row.role = 'treeitem';
    row.ariaLevel = String(depth + 1);
    row.ariaSelected = String(index === this.chosen);
    row.style.setProperty('--depth', String(depth));
    const isBranch = childrenOf(node).length > 0;
    if (isBranch) row.ariaExpanded = String(!this.folded.has(node));
    row.addEventListener('click', ({ target }) => {
      if (isBranch && target === twisty) this.toggle(node);
      this.choose(index);
    });
    return row;
  }

  private toggle(node: TreeNode): void {
    if (!this.folded.delete(node)) this.folded.add(node);
    this.layOut();
  }

  private choose(wanted: number): void {
    const { frame } = this;
    const index = Math.min(Math.max(wanted, 0), this.rows.length - 1);
    this.chosen = index;
    const top = index * ROW_HEIGHT;
    const lowest = top + 2 * ROW_HEIGHT - frame.clientHeight;
    frame.scrollTop = Math.min(Math.max(frame.scrollTop, lowest), top);
    this.draw();
    this.onChoose(this.rows[index].node);
  }

  private press(event: KeyboardEvent): void {
    if (this.rows.length === 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const at = this.chosen ?? 0;
    const { node, parent = at } = this.rows[at];
    const isBranch = childrenOf(node).length > 0;
    const isOpen = isBranch && !this.folded.has(node);
    const toggled = (): number => (this.toggle(node), at);
    const moves: Record<string, (() => number) | undefined> = {
      ArrowDown: () => (this.chosen === undefined ? 0 : at + 1),
      ArrowUp: () => at - 1,
      PageDown: () => at + this.rowsInSight - 1,
      PageUp: () => at - this.rowsInSight + 1,
      Home: () => 0,
      End: () => this.rows.length - 1,
      ArrowRight: () => (isOpen ? at + 1 : isBranch ? toggled() : at),
      ArrowLeft: () => (isOpen ? toggled() : parent),
      Enter: () => (isBranch ? toggled() : at),
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    this.choose(move());
  }
}

function labelOf(node: TreeNode): HTMLElement[] {
  const place = element('span', 'node-place', placeOf(node));
  if ('rule' in node) return [element('span', 'node-rule', node.rule), place];
  const { token, text, hidden, inserted } = node;
  const shortened = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return [
    element('span', 'node-token', token),
    ...(text ? [element('span', 'node-text', doubleQuoted(shortened))] : []),
    ...(hidden || inserted ? [element('span', 'node-remark', hidden ? 'hidden' : 'inserted')] : []),
    place,
  ];
}
