import {
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  YAMLException,
  type AliasEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import { LimitExceeded } from '../../../core/diagnostics/fault';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import { Scope } from '../../../core/data/scope';
import type { Span } from '../../../core/text/source';
import { entriesOf, isValueObject, type Value } from '../../../core/data/value';
import { LibraryReader, malformed } from '../../kit/read/library-reader';
import { Tags, type NodeKind } from './tags';

const UNSUPPORTED = CONVERT_CODES['unsupported-input'];
const DUPLICATE = CONVERT_CODES['duplicate-key'];

/** The library's offset of what is not there. */
const ABSENT = -1;
/** A value counts as this many characters beside its text, so that empty ones cannot multiply. */
const SIZE_OF_A_VALUE = 8;

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent;

interface Node {
  readonly value: Value;
  readonly outline: Outline;
  /** Of a scalar, as it serves as a key. */
  readonly text?: string;
  /** What an alias of it adds: characters, and levels of nesting. */
  readonly size: number;
  readonly height: number;
}

/** Reads one YAML document. The library's events have the places and spellings that its values lack. */
export class YamlReader extends LibraryReader {
  private events: readonly Event[] = [];
  private next = 0;
  /** Where the latest node ends, which is the place of an empty one. */
  private offset = this.source.start;
  private tags = new Tags();
  /** An anchor has no node until that is complete. */
  private readonly anchors = new Map<string, { node?: Node }>();

  protected read(): void {
    this.events = this.parse();
    const documents: Node[] = [];
    for (; this.next < this.events.length && documents.length < 2; this.next++) {
      const start = this.events[this.next++];
      if (start.type === EVENT_ID.DOCUMENT) this.tags = new Tags(start.directives);
      const root = this.readNode(1);
      // A stray `---` opens a document that says nothing.
      if (root.value !== null || root.text !== '') documents.push(root);
    }
    const [first, second] = documents;
    this.data = first ? first.value : null;
    if (first) this.outline = first.outline;
    if (second) {
      const span = this.characterAt(second.outline.span.start);
      this.report({ code: UNSUPPORTED, variant: 'documents', span });
    }
  }

  private parse(): Event[] {
    const { depth } = this.setting.limits;
    try {
      // This only guards the library's stack. It counts scalars, and keys, as levels too.
      return parseEvents(this.text, { maxDepth: depth + 2 });
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const span = this.characterAt(error.mark?.position ?? 0);
      if (error.reason.includes('maxDepth')) throw new LimitExceeded('nesting-depth', depth, span);
      throw malformed('YAML', error.reason, span);
    }
  }

  private readNode(depth: number, key?: Span): Node {
    const event = this.events[this.next++] as NodeEvent | AliasEvent;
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
    return { ...node, outline: { key, span, children: node.outline.children } };
  }

  private readScalar(event: ScalarEvent, key?: Span, untaggedType?: string): Node {
    const { valueStart, valueEnd, style } = event;
    const quote =
      style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0;
    const span =
      valueStart === ABSENT
        ? { start: this.offset, end: this.offset }
        : { start: valueStart - quote, end: valueEnd + quote };
    this.offset = span.end;
    const text = getScalarValue(this.text, event);
    const type =
      this.taggedType(event, 'scalar') ??
      untaggedType ??
      (style === SCALAR_STYLE.PLAIN ? this.tags.implied(text) : 'str');
    const value = this.scalarValue(type, text, span);
    return { value, outline: { key, span }, text, size: SIZE_OF_A_VALUE + text.length, height: 0 };
  }

  private scalarValue(type: string, text: string, span: Span): Value {
    if (type === 'binary')
      this.report({ code: CONVERT_CODES['lossy-input'], variant: 'binary', span });
    if (!['null', 'bool', 'int', 'float'].includes(type)) return text;
    if (!this.tags.fits(type, text)) throw malformed('YAML', `this is no !!${type}`, span);
    // Only YAML 1.1 has numbers in base 60, such as 1:30.
    const hasPlainDigits = /\d/.test(text) && !text.includes(':');
    if (hasPlainDigits) return this.numberFrom(this.tags.modernNumber(text), span);
    const value = this.tags.resolve(text);
    if (text.includes(':') && !(Math.abs(value as number) <= Number.MAX_SAFE_INTEGER))
      this.report({ code: UNSUPPORTED, span });
    return value;
  }

  private readList(event: SequenceEvent, depth: number, key?: Span): Node {
    const list = new Items(this.open(event, 'list', depth), key);
    const nodes: Node[] = [];
    while (!this.takeEnd()) {
      const item = this.readNode(depth + 1);
      list.push(item.value, item.outline);
      nodes.push(item);
    }
    list.span.end = this.offset;
    return { value: list.values, outline: list, ...measure(nodes) };
  }

  private readMapping(event: MappingEvent, depth: number, key?: Span): Node {
    const mapping = new Entries(this.open(event, 'mapping', depth), key);
    const written = new Scope();
    // A merge has no name. It waits for all own keys to be known.
    const pairs: { name?: string; node: Node }[] = [];
    const nodes: Node[] = [];
    while (!this.takeEnd()) {
      const isMerge = this.isMergeKey(this.events[this.next]);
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
    mapping.span.end = this.offset;
    return { value: mapping.object, outline: mapping, ...measure(nodes) };
  }

  /** A key is its text, whatever else it looks like: `1.10` stays `1.10`, and `1e999` is no fault. */
  private readKey(depth: number): Node {
    const event = this.events[this.next];
    if (event.type !== EVENT_ID.SCALAR || event.anchorStart !== ABSENT) return this.readNode(depth);
    this.next++;
    return this.readScalar(event, undefined, 'str');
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
    this.taggedType(event, kind);
    this.offset = opener.end;
    return opener;
  }

  private takeEnd(): boolean {
    const isEnd = this.events[this.next].type === EVENT_ID.POP;
    if (isEnd) this.next++;
    return isEnd;
  }

  /** The type that the node's tag names, if it has one. An unknown tag is reported. */
  private taggedType({ tagStart, tagEnd }: NodeEvent, kind: NodeKind): string | undefined {
    if (tagStart === ABSENT) return undefined;
    const span = { start: tagStart, end: tagEnd };
    const type = this.tags.named(this.slice(span), kind);
    if (type === undefined) this.report({ code: UNSUPPORTED, variant: 'tag', span });
    return type;
  }
}

function measure(children: readonly Node[]): Pick<Node, 'size' | 'height'> {
  return {
    size: children.reduce((sum, { size }) => sum + size, SIZE_OF_A_VALUE),
    height: 1 + children.reduce((highest, { height }) => Math.max(highest, height), 0),
  };
}
