import type { Code } from '../../../core/diagnostics/catalogue';
import type { Listener, Token } from '../../../core/engine/contract';
import { MOST_PLACES, type Limits } from '../../../core/limits';
import type { Outline } from '../../../core/editing/outline';
import { LimitExceeded, type Fault } from '../../../core/diagnostics/fault';
import type { Reporter } from '../../../core/diagnostics/reporter';
import type { Source, Span } from '../../../core/text/source';
import type { Value } from '../../../core/data/value';
import type { Entries } from './entries';

export interface ListenerSetting {
  readonly source: Source;
  readonly reporter: Reporter;
  readonly limits: Limits;
  /** Keeping the place of every value would double the time of a read that wants only the data. */
  readonly isOutlined: boolean;
  /** The format's own settings, by name. */
  readonly settings: Readonly<Record<string, string | undefined>>;
}

/** Stands for every node of the outline in a read that keeps none. */
const UNPLACED: Outline = { span: { start: 0, end: 0 } };

/** Ends such a read at a duplicate, whose diagnostic is to point at the first definition. */
export class OutlineNeeded extends Error {}

/** What the listeners of the small formats share. A subclass adds a method for each rule it needs. */
export abstract class DataListener implements Listener<Fault> {
  readonly noticedTokens: readonly number[] = [];
  abstract readonly data: Value;
  abstract readonly outline: Outline;

  protected readonly source: Source;
  protected readonly text: string;
  protected readonly settings: ListenerSetting['settings'];
  protected readonly limits: Limits;
  protected readonly isOutlined: boolean;
  private readonly reporter: Reporter;
  private placeCount = 0;
  private spoiledLine: Span = { start: -1, end: -1 };

  constructor({ source, reporter, limits, settings, isOutlined }: ListenerSetting) {
    this.source = source;
    this.text = source.text;
    this.reporter = reporter;
    this.limits = limits;
    this.settings = settings;
    this.isOutlined = isOutlined;
  }

  notice(token: Token): void {
    throw new Error(`A listener asked for the hidden token ${token.type}, but does not handle it.`);
  }

  /** Reports what spoils a line. Its later faults follow from this one, and are muted. */
  fault(fault: Fault): void {
    const { start } = fault.span;
    if (start >= this.spoiledLine.start && start <= this.spoiledLine.end) return;
    this.reporter.report(fault);
    if (start > this.spoiledLine.end) this.spoiledLine = this.source.lineAt(start);
  }

  /** Reports a warning, or an error that spoils no line. */
  protected report(fault: Fault): void {
    this.reporter.report(fault);
  }

  /** Whether no fault lies on the line of a token or after it. A faulty line may have made-up tokens. */
  protected isSound(first: Span): boolean {
    return first.start > this.spoiledLine.end;
  }

  /** Whether any line so far was spoiled. A later doubt about the whole file may follow from that. */
  protected get hasFaults(): boolean {
    return this.spoiledLine.end >= 0;
  }

  protected slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The node to keep. The listener must not look into it again. */
  protected placed<Node extends Outline>(node: Node): Node {
    if (!this.isOutlined) return UNPLACED as Node;
    if (++this.placeCount > MOST_PLACES)
      throw new LimitExceeded('place-count', MOST_PLACES, node.span);
    return node;
  }

  /** Adds an entry under a name, or reports that the name is taken. */
  protected putOnce<Node extends Outline>(
    scope: Entries<Node>,
    name: string,
    value: Value,
    node: Node,
    duplicate: Code,
  ): void {
    if (this.isFree(scope, name, node.key ?? node.span, duplicate))
      scope.put(name, value, this.placed(node));
  }

  /** Whether a name is still free. If not, reports it, with the place of the first definition. */
  protected isFree(scope: Pick<Entries, 'placeOf'>, name: string, span: Span, code: Code): boolean {
    const first = scope.placeOf(name);
    if (first === undefined) return true;
    if (first === UNPLACED.span) throw new OutlineNeeded();
    this.report({
      code,
      span,
      details: { name },
      related: { span: first, message: 'already defined' },
    });
    return false;
  }

  /** The exact value of decimal digits with an optional sign. */
  protected readInteger(span: Span): number | bigint {
    const digits = this.numberText(span);
    const value = Number(digits);
    // Adding zero turns a negative zero, which integers do not have, into zero.
    return Number.isSafeInteger(value) ? value + 0 : BigInt(digits);
  }

  /** The nearest double; undefined if that is infinite, or zero though the digits are not. */
  protected readDouble(span: Span): number | undefined {
    const digits = this.numberText(span);
    const value = Number(digits);
    return Number.isFinite(value) && (value !== 0 || !/^[^eE]*[1-9]/.test(digits))
      ? value
      : undefined;
  }

  /** A number with a fraction or an exponent. One that no double can hold is a fault, and gives 0. */
  protected readFloat(span: Span, code: Code): number {
    const value = this.readDouble(span);
    if (value === undefined) this.fault({ code, span, variant: 'range' });
    return value ?? 0;
  }

  /** To be called on opening a list or object, with the number of those then open. */
  protected checkDepth(depth: number, opener: Span): void {
    if (depth > this.limits.depth)
      throw new LimitExceeded('nesting-depth', this.limits.depth, opener);
  }

  private numberText(span: Span): string {
    const text = this.slice(span);
    const limit = this.limits.numberDigits;
    if (text.length > limit && text.replace(/\D/g, '').length > limit)
      throw new LimitExceeded('number-length', limit, span);
    return text;
  }
}
