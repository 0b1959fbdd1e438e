// smol-toml judges a text and gives its values, but not where they stand. This finds the places in a
// text that it has accepted, and so needs to tell nothing but strings, words and punctuation apart.
import { parse } from 'smol-toml';
import type { Outline } from '../../../core/editing/outline';
import type { Source, Span } from '../../../core/text/source';
import { endOfString } from './signs';

export interface TomlNode extends Outline {
  readonly span: { start: number; end: number };
  isDate?: boolean;
  /** In the order of the text. */
  readonly children?: Map<string | number, TomlNode>;
}

type Container = Required<Pick<TomlNode, 'children'>> & TomlNode;

/** A container, and how many others stand around it. */
interface Level {
  readonly node: Container;
  readonly depth: number;
}

const BLANKS_OR_COMMENT = /[ \t\r\n]+|#[^\n]*/y;
const BARE_KEY = /[\w-]+/y;
/** A space belongs to a value only between a date and its time. */
const BARE_VALUE = /(?:\d{4}-\d\d-\d\d (?=\d))?[\w.:+-]+/y;

export class TomlOutliner {
  private readonly text: string;
  private offset: number;

  constructor(
    source: Source,
    private readonly checkDepth: (depth: number, opener: Span) => void,
  ) {
    this.text = source.text;
    this.offset = source.start;
  }

  outline(): TomlNode {
    const root = { node: container({ start: 0, end: this.text.length }), depth: 0 };
    let table = root;
    while (this.peek() !== undefined) {
      if (this.peek() === '[') table = this.header(root);
      else this.entry(table);
      table.node.span.end = Math.max(table.node.span.end, this.offset);
    }
    return root.node;
  }

  private header(root: Level): Level {
    const { offset: start } = this;
    const isListItem = this.text.startsWith('[[', start);
    const brackets = isListItem ? 2 : 1;
    this.offset += brackets;
    const [parent, key] = this.dottedKey(root, start);
    this.offset += brackets;

    const named = this.enter(parent, key, start);
    if (!isListItem) return named;
    const item = { node: container({ start, end: this.offset }), depth: named.depth + 1 };
    this.checkDepth(item.depth, key);
    named.node.children.set(named.node.children.size, item.node);
    return item;
  }

  private entry(table: Level): void {
    const [parent, key] = this.dottedKey(table);
    this.take('=');
    parent.node.children.set(this.nameOf(key), this.value(parent.depth + 1, key));
  }

  /** The last part of a key, and the table that the parts before it lead to. */
  private dottedKey(table: Level, headerStart?: number): [Level, Span] {
    let parent = table;
    let key = this.word(BARE_KEY);
    while (this.take('.')) {
      parent = this.enter(parent, key, headerStart);
      // A list of tables stands for its latest one.
      const { children } = parent.node;
      const latest = children.get(children.size - 1);
      if (latest) parent = { node: latest as Container, depth: parent.depth + 1 };
      key = this.word(BARE_KEY);
    }
    return [parent, key];
  }

  private enter({ node: { children }, depth }: Level, key: Span, start = key.start): Level {
    this.checkDepth(depth + 1, key);
    const name = this.nameOf(key);
    if (!children.has(name)) children.set(name, container({ start, end: key.end }, key));
    return { node: children.get(name) as Container, depth: depth + 1 };
  }

  private value(depth: number, key?: Span): TomlNode {
    const opener = this.peek();
    if (opener !== '[' && opener !== '{') return { key, span: this.word(BARE_VALUE) };
    const node = container({ start: this.offset, end: ++this.offset }, key);
    this.checkDepth(depth, node.span);
    while (!this.take(opener === '[' ? ']' : '}')) {
      if (opener === '[') node.children.set(node.children.size, this.value(depth + 1));
      else this.entry({ node, depth });
      this.take(',');
    }
    node.span.end = this.offset;
    return node;
  }

  /** Passes a string, or else what the pattern matches. */
  private word(bare: RegExp): Span {
    const first = this.peek();
    const { offset: start } = this;
    if (first === '"' || first === "'") this.offset = endOfString(this.text, start);
    else if (!this.pass(bare)) throw new Error(`smol-toml accepted an unknown word at ${start}.`);
    return { start, end: this.offset };
  }

  private nameOf({ start, end }: Span): string {
    const written = this.text.slice(start, end);
    return /^["']/.test(written) ? (parse(`name = ${written}`).name as string) : written;
  }

  /** The next character that is no blank and in no comment. */
  private peek(): string | undefined {
    while (this.pass(BLANKS_OR_COMMENT));
    return this.text[this.offset];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const isThere = pattern.test(this.text);
    if (isThere) this.offset = pattern.lastIndex;
    return isThere;
  }
}

function container({ start, end }: Span, key?: Span): Container {
  return { key, span: { start, end }, children: new Map() };
}
