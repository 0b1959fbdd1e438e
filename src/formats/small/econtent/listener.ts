import { T } from '../../../../generated/econtent/grammar';
import { isInserted, type Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, inside, trimmed } from '../../../core/text/spans';
import type { ValueObject } from '../../../core/data/value';
import { CODES } from './codes';

/** The key of the content, and of a segment's text. */
export const TEXT_KEY = '_';

export function isSwitchedOff(word: string, isPlain: boolean): boolean {
  return word.startsWith('_') && !(isPlain && (word === '_created' || word === '_modified'));
}

export interface Tag extends Outline {
  readonly key: Span;
  /** The group's word on this line. */
  readonly group?: Span;
}

export class EcontentListener extends DataListener {
  readonly outline = new Entries({ start: 0, end: this.text.length });
  readonly data: ValueObject = this.outline.object;
  /** Every tag line, switched-off ones too. */
  readonly tagLines: Span[] = [];

  private readonly tags = new Entries(this.outline.span);
  private readonly parts = new Items(emptyAt(0));
  private block = new Items(emptyAt(0));
  private marker: Token | undefined = undefined;
  /** The run of text being read, less the empty lines that may turn out to end it. */
  private lines: string[] = [];
  private emptyLines = 0;
  private run = { start: 0, end: 0 };

  exitTextLine(first: Token, last: Token): void {
    const { lines } = this;
    if (lines.length === 0) this.run.start = first.start;
    else for (; this.emptyLines > 0; this.emptyLines--) lines.push('');
    this.emptyLines = 0;
    this.run.end = last.end;
    lines.push(this.text.slice(first.start, last.end));
  }

  exitMarkerAsText(first: Token, last: Token): void {
    this.exitTextLine(first, last);
  }

  enterEmptyLine(): void {
    this.emptyLines++;
  }

  exitProse(): void {
    if (this.lines.length > 0) this.addPart(...this.takeText(0));
  }

  enterOpener(marker: Token): void {
    this.block = new Items(marker);
    this.marker = marker;
  }

  enterDivider(marker: Token): void {
    this.marker = marker;
  }

  exitContents(): void {
    const marker = this.marker as Token;
    const [text, node] = this.takeText(marker.end);
    if (isInserted(marker)) return;
    const inner = inside(trimmed(this.text, marker), '@@'.length);
    const words = marker.type === T.BEGIN_MARKER ? this.split(inner, '|')[1] : inner;
    const [key, label] = this.split(words, ':');
    const kind = this.slice(key);
    if (kind === TEXT_KEY) {
      const code = CODES[marker.type === T.BEGIN_MARKER ? 'malformed-opener' : 'malformed-divider'];
      return this.fault({ code, span: key, variant: 'kind' });
    }
    const segment = new Entries(across(marker, node.span));
    segment.put(kind, this.slice(label), { key, span: label });
    segment.put(TEXT_KEY, text, node);
    this.block.push(segment.object, segment);
  }

  exitBlock(_opener: Token, closer: Token): void {
    this.block.span.end = closer.end;
    this.addPart(this.block.values, this.block);
  }

  exitTag(first: Token, last: Token): void {
    const line = across(first, last);
    const span = trimmed(this.text, { start: first.end, end: last.end });
    const isPlain = first.type === T.PLAIN_TAG;
    const [word, entry] = isPlain ? [inside(first)] : this.split(inside(first), '|');
    if (this.isOutlined) this.tagLines.push(line);
    if (isSwitchedOff(this.slice(word), isPlain)) return;
    if (entry === undefined) return this.define(this.tags, { key: word, span });
    const group = this.groupAt(word, line);
    if (group) this.define(group, { key: entry, span, group: word });
  }

  /** The content comes first in the data, wherever the tags stand. */
  exitDocument(): void {
    const { outline, parts, tags } = this;
    if (parts.nodes.length > 0) outline.put(TEXT_KEY, parts.values, parts);
    tags.keys.forEach((name, index) => outline.put(name, tags.object[name], tags.nodes[index]));
  }

  private takeText(placeIfEmpty: number): [string, Outline] {
    const { lines, run } = this;
    this.lines = [];
    return [lines.join('\n'), { span: lines.length > 0 ? { ...run } : emptyAt(placeIfEmpty) }];
  }

  private addPart(...[value, node]: Parameters<Items['push']>): void {
    const { parts } = this;
    if (parts.nodes.length === 0) parts.span.start = node.span.start;
    parts.span.end = node.span.end;
    parts.push(value, this.placed(node));
  }

  private split(words: Span, mark: string): [Span, Span] {
    const at = this.text.lastIndexOf(mark, words.end - 1);
    return [
      { start: words.start, end: at },
      { start: at + 1, end: words.end },
    ];
  }

  private groupAt(word: Span, line: Span): Entries | undefined {
    const name = this.slice(word);
    // The entries of a group mostly stand together, which spares the look-up.
    const earlier =
      name === this.tags.keys.at(-1) ? this.tags.nodes.at(-1) : this.tags.nodeOf(name);
    if (earlier instanceof Entries) return earlier;
    if (!this.isFree(this.tags, name, word, CODES['duplicate-tag'])) return undefined;
    const group = new Entries(line, word);
    this.tags.put(name, group.object, group);
    return group;
  }

  private define(scope: Entries, tag: Tag): void {
    this.putOnce(scope, this.slice(tag.key), this.slice(tag.span), tag, CODES['duplicate-tag']);
  }
}
