import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { splitLines } from '../../../core/text/lines';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, inside, startOfBlanksBefore } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { AcornList, AcornObject, type Container, type Member, type Node } from './nodes';
import { INDENT } from './syntax';

/** A member that is being read. */
export interface Frame {
  readonly member: Member;
  /** What the lines inside it go into, once it has turned out to be a block. */
  container: Container | undefined;
  /** The levels of data down to its container. */
  depth: number;
}

/** What the two forms share: names, properties, objects and lists. */
export abstract class MemberListener extends DataListener {
  readonly outline = new AcornObject({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  protected readonly frames: Frame[] = [{ member: memberAt(0), container: this.outline, depth: 0 }];
  protected words: Span[] = [];

  enterMember(first: Token): void {
    const parent = this.frame;
    this.frames.push({
      member: (parent.member.last = memberAt(first.start)),
      container: undefined,
      depth: parent.depth,
    });
    this.words = [first];
  }

  exitDottedWord(token: Token): void {
    this.words.push(inside(token, 1, 0));
  }

  exitName(_first: Token, { end }: Token): void {
    const { member } = this.frame;
    member.nameEnd = member.headEnd = member.end = end;
  }

  exitValue(token: Token): void {
    const span = inside(token, ': '.length, 0);
    this.defineText(this.slice(span), span);
  }

  exitListMark(mark: Token): void {
    const { member } = this.frame;
    const list = new AcornList(across(this.word, mark), this.word);
    list.block = member;
    member.headEnd = member.end = mark.end;
    this.define(list.values, list);
    this.open(list);
  }

  exitObjectMark(_first: Token, last: Token): void {
    const { member } = this.frame;
    member.headEnd = member.end = last.end;
    const parent = this.objectOfLastWord();
    const earlier = parent.nodeOf(this.slice(this.word));
    // A block may fill an object that dotted names have begun, but only one may.
    const object =
      earlier instanceof AcornObject && !earlier.block
        ? this.objectIn(parent, this.word)
        : this.newObjectIn(parent, this.word);
    object.block = member;
    this.open(object);
  }

  exitMember(): void {
    const { member, container } = this.frames.pop() as Frame;
    if (container) container.span.end = member.end;
    const outer = this.frame.member;
    outer.end = Math.max(outer.end, member.end);
  }

  protected get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  /** The container of the member at hand. Lines that belong to no block go nowhere. */
  protected get parent(): Container {
    return (this.frames[this.frames.length - 2].container ??= new AcornObject(emptyAt(0)));
  }

  protected open(container: Container, levels = this.words.length): void {
    const { frame } = this;
    frame.container = container;
    this.checkDepth((frame.depth += levels), this.word);
  }

  protected defineText(text: string, span: Span, end = span.end): Node {
    const node = { key: this.word, span, places: [] };
    this.frame.member.end = end;
    this.checkDepth(this.frame.depth + this.words.length - 1, this.word);
    this.define(text, node);
    return node;
  }

  /** 5.1 */
  protected dedented(lines: Span, property: Member): string {
    const margin = this.columnOf(property.start) + INDENT.length;
    const withoutMargin = (line: string): string => {
      let spaces = 0;
      while (spaces < margin && line[spaces] === ' ') spaces++;
      return line.slice(spaces);
    };
    return splitLines(this.slice(lines)).map(withoutMargin).join('\n');
  }

  /** Of the first token of a line. */
  protected columnOf(offset: number): number {
    return offset - startOfBlanksBefore(this.text, offset);
  }

  /** A new item of a list: an object that is to hold the one member at hand. */
  protected itemIn(list: AcornList): AcornObject {
    const item = new AcornObject(this.words[0]);
    this.addPlace(item, this.words[0]);
    list.push(item.object, this.placed(item));
    return item;
  }

  protected put(parent: AcornObject, key: Span, value: Value, node: Node): void {
    const name = this.slice(key);
    this.addPlace(node, key);
    // Dotted names come back to objects, and to nothing else.
    if (this.isSound(key) && this.isFree(parent, name, key, CODES['duplicate-name']))
      parent.put(name, value, node instanceof AcornObject ? node : this.placed(node));
  }

  protected addPlace(node: Node, word: Span): void {
    if (this.isOutlined) node.places.push({ word, member: this.frame.member });
  }

  private get word(): Span {
    return this.words[this.words.length - 1];
  }

  private define(value: Value, node: Node): void {
    this.put(this.objectOfLastWord(), this.word, value, node);
  }

  /** 2.2: follows the dots of the name at hand, up to its last word. */
  private objectOfLastWord(): AcornObject {
    const { parent, words } = this;
    this.checkDepth(words.length - 1, this.word);
    let object = parent instanceof AcornList ? this.itemIn(parent) : parent;
    for (let index = 0; index < words.length - 1; index++)
      object = this.objectIn(object, words[index]);
    return object;
  }

  private objectIn(parent: AcornObject, word: Span): AcornObject {
    const earlier = parent.nodeOf(this.slice(word));
    if (!(earlier instanceof AcornObject)) return this.newObjectIn(parent, word);
    this.addPlace(earlier, word);
    return earlier;
  }

  private newObjectIn(parent: AcornObject, word: Span): AcornObject {
    const object = new AcornObject(word, word);
    this.put(parent, word, object.object, object);
    return object;
  }
}

export function memberAt(start: number): Member {
  return { start, nameEnd: start, headEnd: start, end: start, last: undefined };
}
