import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  YAMLException,
  type AliasEvent,
  type DocumentEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { Entries, Items } from '../../kit/read/entries';
import { LimitExceeded, type Fault } from '../../../core/diagnostics/fault';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import { Scope } from '../../../core/data/scope';
import type { Span } from '../../../core/text/source';
import { entriesOf, isValueObject } from '../../../core/data/value';
import { MOST_COLLECTIONS, Tally } from '../../kit/read/capacity';
import { malformed } from '../../kit/read/library-reader';
import { ABSENT, commentsIn, endOfMarker, eventsOf, nextSign } from './events';
import { LOSSY, ScalarReader, SIZE_OF_A_VALUE, UNSUPPORTED, type Node } from './scalar-reader';
import { Tags, type NodeKind } from './tags';

const DUPLICATE = CONVERT_CODES['duplicate-key'];

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

/** Reads YAML. The library's events have the places and spellings that its values lack. */
export class YamlReader extends ScalarReader {
  /** Those still to read, the next one last: each is let go as its node takes up memory. */
  private events: Event[] = [];
  private readonly collections = new Tally(MOST_COLLECTIONS);
  /** An anchor has no node until that is complete. */
  private readonly anchors = new Map<string, { node?: Node }>();
  private aliasCount = 0;

  protected read(): void {
    const { text } = this;
    // This only guards the library's stack. It counts scalars, and keys, as levels too.
    const maxDepth = this.limits.depth + 2;
    this.events = this.parse(maxDepth).reverse();
    if (this.settings.documents === 'list') this.readEveryDocument();
    else this.readOnlyDocument();
    this.comments = () => commentsIn(text, maxDepth);
  }

  private readEveryDocument(): void {
    const list = new Items(this.outline.span);
    while (this.events.length > 0) {
      const { value, outline } = this.readDocument(2);
      list.push(value, outline);
    }
    this.data = list.values;
    this.outline = list;
  }

  private readOnlyDocument(): void {
    const documents: Node[] = [];
    let empty: Node | undefined;
    let count = 0;
    for (; this.events.length > 0 && documents.length < 2; count++) {
      const root = this.readDocument(1);
      if (root.value === null && root.text === '') empty ??= root;
      else documents.push(root);
    }
    const [first, second] = documents;
    this.data = first ? first.value : null;
    if (first) this.outline = first.outline;
    if (second) {
      const span = this.characterAt(second.outline.span.start);
      this.report({ code: UNSUPPORTED, variant: 'documents', span });
    } else if (empty && count > 1) {
      this.report({ code: LOSSY, variant: 'empty-document', span: empty.outline.span });
    }
  }

  private readDocument(depth: number): Node {
    const { directives, explicitStart } = this.events.pop() as DocumentEvent;
    this.tags = new Tags(directives);
    this.anchors.clear();
    if (explicitStart) this.offset = endOfMarker(this.text, this.offset);
    const root = this.readNode(depth);
    this.takeEnd();
    return root;
  }

  private parse(maxDepth: number): Event[] {
    const { depth } = this.limits;
    try {
      const { events, shallowCloser } = eventsOf(this.text, maxDepth, this.characterAt(0));
      if (shallowCloser !== undefined)
        this.report({
          code: CONVERT_CODES['shallow-bracket'],
          span: this.characterAt(shallowCloser),
        });
      return events;
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const span = this.characterAt(error.mark?.position ?? 0);
      if (error.reason.includes('maxDepth')) throw new LimitExceeded('nesting-depth', depth, span);
      throw malformed('YAML', error.reason, span);
    }
  }

  private readNode(depth: number, key?: Span): Node {
    const event = this.events.pop() as NodeEvent | AliasEvent;
    if (event.type === EVENT_ID.ALIAS) return this.readAlias(event, depth, key);
    const anchor = this.declareAnchor(event);
    let node: Node;
    if (event.type === EVENT_ID.SCALAR) node = this.readScalar(event, key);
    else if (event.type === EVENT_ID.SEQUENCE) node = this.readList(event, depth, key);
    else node = this.readMapping(event, depth, key);
    if (anchor) anchor.node = node;
    return node;
  }

  private declareAnchor({ anchorStart, anchorEnd }: NodeEvent): { node?: Node } | undefined {
    if (anchorStart === ABSENT) return undefined;
    const anchor = {};
    this.anchors.set(this.text.slice(anchorStart, anchorEnd), anchor);
    return anchor;
  }

  private readAlias({ anchorStart, anchorEnd }: AliasEvent, depth: number, key?: Span): Node {
    const span = { start: anchorStart - '*'.length, end: (this.offset = anchorEnd) };
    const name = this.text.slice(anchorStart, anchorEnd);
    const anchor = this.anchors.get(name);
    if (!anchor) throw malformed('YAML', `no anchor &${name} stands before this alias`, span);
    const { node } = anchor;
    if (!node) {
      this.report({ code: UNSUPPORTED, variant: 'cycle', span, details: { name: `&${name}` } });
      return { value: {}, outline: { key, span }, size: 0, height: 0 };
    }
    this.checkDepth(depth - 1 + node.height, span);
    this.countExpansion(node.size, span);
    if (this.aliasCount++ === 0) this.losses = () => [this.expansionFrom(span)];
    const { children, spelling = node.text } = node.outline;
    return { ...node, outline: { key, span, children, spelling } };
  }

  private expansionFrom(first: Span): Fault {
    const aliases = this.aliasCount === 1 ? '1 alias is' : `${this.aliasCount} aliases are`;
    return { code: CONVERT_CODES['expanded-aliases'], span: first, details: { aliases } };
  }

  private readList(event: SequenceEvent, depth: number, key?: Span): Node {
    const list = new Items(this.open(event, 'list', depth), key);
    const nodes: Node[] = [];
    while (!this.takeEnd()) {
      // An empty item has no place but that of its dash.
      if (event.style === COLLECTION_STYLE.BLOCK && nodes.length > 0 && isEmpty(this.upcoming))
        this.offset = nextSign(this.text, this.offset, '-') + 1;
      const item = this.readNode(depth + 1);
      list.push(item.value, item.outline);
      nodes.push(item);
    }
    list.span.end = this.close(event, '[');
    return { value: list.values, outline: list, ...measure(nodes) };
  }

  private readMapping(event: MappingEvent, depth: number, key?: Span): Node {
    const mapping = new Entries(this.open(event, 'mapping', depth), key);
    const written = new Scope();
    // A merge has no name. It waits for all own keys to be known.
    const pairs: { name?: string; node: Node }[] = [];
    const nodes: Node[] = [];
    while (!this.takeEnd()) {
      const isMerge = this.isMergeKey(this.upcoming);
      const keyNode = this.readKey(depth + 1);
      const { text: name, outline } = keyNode;
      const node = this.readNode(depth + 1, outline.span);
      nodes.push(keyNode, node);
      if (name === undefined) {
        this.report({ code: UNSUPPORTED, variant: 'key', span: outline.span });
      } else if (this.isFree(written, name, outline.span, DUPLICATE)) {
        written.reserve(name, outline.span);
        pairs.push({ name: isMerge ? undefined : name, node });
      }
    }
    for (const { name, node } of pairs) {
      if (name === undefined) this.merge(node, mapping, written);
      else mapping.put(name, node.value, node.outline);
    }
    mapping.span.end = this.close(event, '{');
    return { value: mapping.object, outline: mapping, ...measure(nodes) };
  }

  /** A key is its text, whatever else it looks like: `1.10` stays `1.10`, and `1e999` is no fault. */
  private readKey(depth: number): Node {
    const event = this.upcoming;
    const isBare = event.type === EVENT_ID.SCALAR && event.anchorStart === ABSENT;
    const node = isBare
      ? this.readScalar(this.events.pop() as ScalarEvent, undefined, 'str')
      : this.readNode(depth);
    const { text: name = '', value, outline } = node;
    const isPlain = isBare && event.style === SCALAR_STYLE.PLAIN && event.tagStart === ABSENT;
    if (value === null || (isPlain && this.tags.implied(name) === 'null'))
      this.report({ code: LOSSY, variant: 'null-key', span: outline.span, details: { name } });
    return node;
  }

  private isMergeKey(event: Event): boolean {
    if (event.type !== EVENT_ID.SCALAR) return false;
    if (event.tagStart !== ABSENT)
      return this.tags.named(this.text.slice(event.tagStart, event.tagEnd), 'scalar') === 'merge';
    return event.style === SCALAR_STYLE.PLAIN && getScalarValue(this.text, event) === '<<';
  }

  /** The mapping's own keys win over merged ones, and of those the earlier win. */
  private merge({ value, outline }: Node, mapping: Entries, written: Scope): void {
    const isList = Array.isArray(value);
    for (const [index, source] of (isList ? value : [value]).entries()) {
      const origin = (isList && outline.children?.get(index)) || outline;
      if (!isValueObject(source))
        throw malformed('YAML', '<< merges a mapping, or a list of mappings', origin.span);
      for (const [name, child] of entriesOf(source)) {
        if (!mapping.has(name) && !written.placeOf(name))
          mapping.put(name, child, origin.children?.get(name) ?? origin);
      }
    }
  }

  private open(event: SequenceEvent | MappingEvent, kind: NodeKind, depth: number): Span {
    const opener = this.characterAt(event.start);
    this.checkDepth(depth, opener);
    this.collections.add(opener);
    this.taggedType(event, kind);
    this.offset = opener.end;
    return opener;
  }

  /** Where a collection ends. A lone pair in a flow list, as in `[a: 1]`, has no braces. */
  private close({ style, start }: SequenceEvent | MappingEvent, bracket: string): number {
    if (style === COLLECTION_STYLE.FLOW && this.text[start] === bracket)
      this.offset = nextSign(this.text, this.offset, ']}') + 1;
    return this.offset;
  }

  private get upcoming(): Event {
    return this.events[this.events.length - 1];
  }

  private takeEnd(): boolean {
    const isEnd = this.upcoming.type === EVENT_ID.POP;
    if (isEnd) this.events.pop();
    return isEnd;
  }
}

function isEmpty(event: Event): boolean {
  return event.type === EVENT_ID.SCALAR && event.valueStart === ABSENT;
}

function measure(children: readonly Node[]): Pick<Node, 'size' | 'height'> {
  return {
    size: children.reduce((sum, { size }) => sum + size, SIZE_OF_A_VALUE),
    height: 1 + children.reduce((highest, { height }) => Math.max(highest, height), 0),
  };
}
