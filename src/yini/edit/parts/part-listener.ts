// Cutting a text into parts as it is read, which costs far less than noting every token.
import { isError } from '../../../core/diagnostics/diagnostic';
import { LimitExceeded } from '../../../core/diagnostics/fault';
import { isInserted, type Token } from '../../../core/engine/contract';
import { MOST_PLACES } from '../../../core/limits';
import type { ReadOptions } from '../../options';
import { keyOf } from '../../read/hex-members';
import type { ListenerContext } from '../../read/listener';
import { levelOf } from '../../read/markers';
import { readYini, type Reading } from '../../reader';
import { RecoveringListener } from '../../recovery/recovering-listener';
import { Part } from './part';
import { PartTree } from './part-tree';

export interface PartReading extends Reading {
  /** Undefined if the text has errors. */
  readonly tree: PartTree | undefined;
}

export function readParts(input: string | Uint8Array, options: ReadOptions): PartReading {
  const root = new Part('section', '', undefined, -1);
  const parts: Part[] = [];
  const reading = readYini(input, options, (context) => new PartListener(context, root, parts));
  if (reading.diagnostics.some(isError)) return { ...reading, tree: undefined };
  root.value = reading.data;
  return { ...reading, tree: new PartTree(root, parts) };
}

/** Leaves every rule of the language to its base class, and only records. */
class PartListener extends RecoveringListener {
  /** The statement on the line at hand, which still lacks its text. */
  private unfinished: Part | undefined = undefined;
  private lastCut = 0;

  constructor(
    context: ListenerContext,
    private section: Part,
    private readonly parts: Part[],
  ) {
    super(context);
  }

  override exitMember(first: Token, last: Token): boolean {
    const isDefined = super.exitMember(first, last);
    const part = this.begin('member', keyOf(first, this.lookahead), this.section, isDefined);
    if (typeof this.value === 'string') part.habit = 'quote';
    else if (typeof this.value === 'object') part.habit = 'step';
    return isDefined;
  }

  override exitSectionHeader(markers: Token, key: Token): boolean {
    const isDefined = super.exitSectionHeader(markers, key);
    const level = isInserted(markers) ? 1 : levelOf(this.text, markers, this.edition);
    this.section = this.begin('section', key, this.section.enclosing(level), isDefined);
    return isDefined;
  }

  exitLine(_first: Token, lineEnd: Token): void {
    if (this.unfinished === undefined) return;
    this.unfinished.placeAt(this.text, this.lastCut, lineEnd.end);
    this.unfinished = undefined;
    this.lastCut = lineEnd.end;
  }

  override exitDocument(first: Token, last: Token): void {
    super.exitDocument(first, last);
    const tail = new Part('tail', '', undefined, this.parts.length);
    tail.placeAt(this.text, this.lastCut, this.text.length);
    this.parts.push(tail);
  }

  private begin(kind: Part['kind'], key: Token, parent: Part, isDefined: boolean): Part {
    const { parts } = this;
    if (parts.length === MOST_PLACES) throw new LimitExceeded('place-count', MOST_PLACES, key);
    const part = new Part(kind, this.edition.textOf(this.text, key), parent, parts.length);
    part.isDefined = isDefined;
    parts.push(part);
    return (this.unfinished = part);
  }
}
