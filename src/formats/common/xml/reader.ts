import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import type { Span } from '../../../core/text/source';
import type { Value } from '../../../core/data/value';
import { MOST_COLLECTIONS, Tally } from '../../kit/read/capacity';
import { LibraryReader, malformed, Unreadable } from '../../kit/read/library-reader';
import { Entities, type ExpansionGuard } from './entities';
import {
  ATTRIBUTE_PREFIX,
  HINT,
  isWhiteSpace,
  preservesSpace,
  SPACE_ATTRIBUTE,
  TEXT_KEY,
} from './mapping';
import { ENTRY, WRAPPER } from './markup';
import { bareAmpersandIn, commentsIn, requireRoomFor } from './signs';

const LOSSY = CONVERT_CODES['lossy-input'];

/** An element whose end tag is still to come. */
interface Element {
  readonly name: string;
  readonly entries: Entries;
  readonly hints: readonly string[];
  readonly preservesSpace: boolean;
  text: string;
  /** The text since the end of its latest child. */
  gap: string;
  /** The blanks that part its children on one line, as in `<b>a</b> <i>b</i>`. */
  inlineSpace: string;
  lastChild?: string;
}

/** Reads XML 1.0 without validating it. Nothing that it refers to is fetched. */
export class XmlReader extends LibraryReader {
  protected readonly format = 'XML';
  private readonly parser = new SaxesParser({ position: true, xmlns: false } as const);
  private readonly top = new Entries({ start: 0, end: this.text.length });
  private readonly open: Element[] = [
    {
      name: '',
      entries: this.top,
      hints: [],
      preservesSpace: false,
      text: '',
      gap: '',
      inlineSpace: '',
    },
  ];
  private readonly collections = new Tally(MOST_COLLECTIONS);
  /** Where the latest tag ends. */
  private tagEnd = this.source.start;
  private entities = new Entities();
  private hints: string[] = [];
  private isWrapped = false;
  /** The lists that have drawn a warning about their order. */
  private readonly scattered = new Set<Items>();

  protected read(): void {
    const { parser } = this;
    requireRoomFor(this.text);
    parser.ENTITIES = new Proxy({}, { get: (_, name: string) => this.entityText(name) });
    parser.on('doctype', (doctype) => this.declare(doctype));
    parser.on('processinginstruction', ({ target, body }) => this.instruct(target, body));
    parser.on('opentag', (tag) => this.openElement(tag));
    parser.on('closetag', () => this.closeElement());
    parser.on('text', (text) => this.addText(text));
    parser.on('cdata', (text) => this.addText(text));
    parser.on('error', ({ message }) => {
      const reason = message.replace(/^\d+:\d+: |\.$/g, '');
      throw this.malformedAt(this.characterAt(this.offset - 1), reason);
    });
    parser.write(this.text.slice(this.source.start)).close();

    const root = this.isWrapped ? (this.top.nodes[0] as Entries) : this.top;
    this.data = root.object;
    this.outline = root;
    this.comments = () => commentsIn(this.text);
  }

  /** The fault, unless it only follows from a bare ampersand. */
  private malformedAt(span: Span, reason: string): Unreadable {
    const ampersand = bareAmpersandIn(this.text, { start: this.tagEnd, end: this.offset });
    return ampersand
      ? malformed('XML', 'this ampersand (&) starts no reference; write &amp; for it', ampersand)
      : malformed('XML', reason, span);
  }

  private get current(): Element {
    return this.open[this.open.length - 1];
  }

  private get offset(): number {
    return Math.min(this.source.start + this.parser.position, this.text.length);
  }

  /** The markup that has just ended. saxes tells only where it ends. */
  private spanFrom(opener: string): Span {
    return { start: Math.max(this.text.lastIndexOf(opener, this.offset - 1), 0), end: this.offset };
  }

  private addText(text: string): void {
    this.current.text += text;
    this.current.gap += text;
  }

  private declare(doctype: string): void {
    this.tagEnd = this.offset;
    this.entities = new Entities(doctype);
    if (this.entities.hasDefaults)
      this.report({ code: LOSSY, variant: 'defaults', span: this.spanFrom('<!ATTLIST') });
  }

  private entityText(name: string): string {
    const span = this.spanFrom('&');
    const guard: ExpansionGuard = {
      count: (characters, depth) => {
        this.checkDepth(depth, span);
        this.countExpansion(characters, span);
      },
      refuse: (variant, refused) => {
        if (variant === 'undefined')
          throw this.malformedAt(
            span,
            `the entity &${refused}; is not defined; & is written &amp;`,
          );
        const details = { name: `&${refused};` };
        throw new Unreadable({ code: CONVERT_CODES['unsupported-input'], variant, span, details });
      },
    };
    return this.entities.expand(name, guard);
  }

  private instruct(target: string, body: string): void {
    const span = this.spanFrom('<?');
    if (target === HINT.target) this.hints.push(...body.split(' '));
    else this.report({ code: LOSSY, variant: 'instruction', span, details: { name: target } });
  }

  private openElement({ name, attributes }: SaxesTagPlain): void {
    const tag = this.spanFrom('<');
    const key = { start: tag.start + 1, end: tag.start + 1 + name.length };
    this.checkDepth(this.open.length - 1, tag);
    this.tagEnd = tag.end;
    const parent = this.current;
    if (parent.lastChild !== undefined && !parent.gap.includes('\n'))
      parent.inlineSpace += parent.gap;
    if (this.open.length === 1) this.isWrapped = name === WRAPPER;
    const isEntry = this.isWrapped && name === ENTRY.element && ENTRY.attribute in attributes;
    const entries = new Entries(tag, key);
    for (const [attribute, value] of Object.entries(attributes)) {
      if (!isEntry || attribute !== ENTRY.attribute)
        entries.put(ATTRIBUTE_PREFIX + attribute, value, { span: tag });
    }
    const { hints } = this;
    this.open.push({
      name: isEntry ? attributes[ENTRY.attribute] : name,
      entries,
      hints,
      preservesSpace: preservesSpace(attributes[SPACE_ATTRIBUTE], parent.preservesSpace),
      text: '',
      gap: '',
      inlineSpace: '',
    });
    this.hints = [];
  }

  private closeElement(): void {
    const element = this.open.pop() as Element;
    const { name, entries, hints, text, lastChild } = element;
    entries.span.end = this.tagEnd = this.offset;
    const isWrapper = this.isWrapped && this.open.length === 1;
    if (entries.keys.length === 0 && !isWrapper && !hints.includes(HINT.object))
      return this.addChild(element, text, { key: entries.key, span: entries.span });

    const span = entries.key as Span;
    this.collections.add(span);
    const mayBeLayout = (lastChild !== undefined || isWrapper) && !element.preservesSpace;
    const content = mayBeLayout && isWhiteSpace(text) ? element.inlineSpace : text;
    if (content !== '' && this.isFree(entries, TEXT_KEY, span, CONVERT_CODES['duplicate-key'])) {
      entries.put(TEXT_KEY, content, { span: entries.span });
      if (lastChild !== undefined)
        this.report({ code: LOSSY, variant: 'mixed', span, details: { name } });
    }
    this.addChild(element, entries.object, entries);
  }

  /** The second element of a name turns the first into a list. */
  private addChild({ name, hints }: Element, value: Value, node: Outline): void {
    const parent = this.current;
    const { entries } = parent;
    if (!entries.has(name)) {
      entries.put(name, value, node);
      if (hints.includes(HINT.list) && this.open.length > 1) listAt(entries, name);
    } else {
      const list = listAt(entries, name);
      list.push(value, node);
      list.span.end = node.span.end;
      if (parent.lastChild !== name && !this.scattered.has(list)) {
        this.scattered.add(list);
        this.report({ code: LOSSY, span: node.key as Span, details: { name } });
      }
    }
    parent.lastChild = name;
    parent.gap = '';
  }
}

function listAt(entries: Entries, name: string): Items {
  const first = entries.children.get(name) as Outline;
  if (first instanceof Items) return first;
  const list = new Items(first.span, first.key);
  list.push(entries.object[name], first);
  entries.set(name, list.values);
  entries.children.set(name, list);
  return list;
}
