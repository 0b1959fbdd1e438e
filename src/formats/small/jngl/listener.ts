import { T } from '../../../../generated/jngl/grammar';
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import {
  across,
  emptyAt,
  isBlank,
  isLineBreak,
  startOfBlanksBefore,
} from '../../../core/text/spans';
import { insert } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { isCollection, JnglList, JnglObject, type Collection, type Node } from './nodes';
import { dataOf, ValueListener } from './value-listener';

/** The members of one column. Together they make one value. */
interface Run {
  /** The key or dash whose value it is. Undefined at the root, and where it belongs to nothing. */
  readonly owner: Token | undefined;
  value: Value;
  node: Node | undefined;
  /** The key or dash of the last member, while that still waits for its value. */
  waiting: Token | undefined;
  /** Whether it is a list in the column of its own key (3.5). */
  readonly isFlush: boolean;
  /** Whether its last member was faulty, which excuses the lines below that. */
  isExcused: boolean;
}

function newRun(owner?: Token, isFlush = false): Run {
  return { owner, value: null, node: undefined, waiting: undefined, isFlush, isExcused: false };
}

/** Builds block-style objects and lists from the members of each column. */
export class JnglListener extends ValueListener {
  data: Value = {};
  outline: Node = new JnglObject({ start: 0, end: this.text.length });

  private readonly runs = [newRun()];
  private memberStart: Span = emptyAt(0);

  enterNested(span: Token): void {
    const { run } = this;
    const owner = run.waiting;
    this.refuseTab(span);
    if (owner === undefined && !run.isExcused) {
      const isFirst = this.runs.length === 1 && run.node === undefined;
      this.fault(
        isFirst
          ? { code: CODES['malformed-root'], span, variant: 'indented' }
          : { code: CODES['stray-indentation'], span },
      );
    }
    // Runs that belong to nothing make no data, but the parser recurses for them all the same.
    this.checkDepth(this.runs.push(newRun(owner)) - 2, span);
  }

  exitNested(): void {
    this.closeFlushList();
    this.closeRun();
  }

  exitDocument(): void {
    this.closeFlushList();
    const { run } = this;
    this.requireNoneWaiting(run);
    if (run.node !== undefined) [this.data, this.outline] = [run.value, run.node];
  }

  enterMember(first: Token): void {
    this.memberStart = first;
    this.node = undefined;
    this.refuseTab(first);
    if (first.type !== T.DASH) this.closeFlushList();
    else if (this.run.waiting !== undefined && this.run.node instanceof JnglObject)
      this.runs.push(newRun(this.run.waiting, true));
    const { run } = this;
    this.requireNoneWaiting(run);
    if (first.type === T.DASH) this.join(run, JnglList, first);
    else if (first.type === T.KEY || first.type === T.BAD_KEY) this.join(run, JnglObject, first);
  }

  enterBullet(dash: Token): void {
    if (this.text[dash.end] !== ' ' && !this.endsLine(dash))
      this.fault({ code: CODES['malformed-list'], span: dash, fix: insert(dash.end, ' ') });
    this.run.waiting = dash;
    this.run.isExcused = false;
  }

  enterEntry(key: Token): void {
    if (isBlank(this.text[key.end]) || this.endsLine(key)) return;
    // After a dash, `12:30` and `http://host` are more likely text that lacks its quotes.
    const isItem =
      this.run.owner?.type === T.DASH && (key.type === T.BAD_KEY || this.text[key.end] === '/');
    this.fault(
      isItem
        ? { code: CODES['bare-value'], span: key, variant: 'line' }
        : { code: CODES['malformed-line'], span: key, variant: 'tight', fix: insert(key.end, ' ') },
    );
  }

  exitEntry(key: Token): void {
    const { run, node } = this;
    this.keys.pop();
    run.waiting = key;
    if (node !== undefined) this.give(run, this.value, node);
    else if (key.type === T.BAD_KEY) this.fault({ code: CODES['malformed-key'], span: key });
    run.isExcused = !this.isSound(key);
  }

  exitLoneValue(first: Token, last: Token): void {
    const { run } = this;
    const node = this.node as Node;
    const misplaced = this.misplacement(first, isCollection(node));
    if (misplaced)
      this.fault({
        code: CODES[misplaced],
        span: across(first, last),
        variant: run.node && this.isAtRoot ? 'after' : undefined,
      });
    run.isExcused = !this.isSound(first);
    if (misplaced === undefined) [run.value, run.node] = [this.value, node];
    else if (run.node === undefined && run.owner) run.node = node;
  }

  /** A bare word alone on its line is no entry; its lack of quotes is beside the point. */
  protected override refuseScalar(token: Token): null {
    const isAlone =
      token.start === this.memberStart.start && this.misplacement(token, false) !== undefined;
    return isAlone ? null : super.refuseScalar(token);
  }

  private get run(): Run {
    return this.runs[this.runs.length - 1];
  }

  private get isAtRoot(): boolean {
    return this.runs.length === 1;
  }

  /** The rule that a value breaks by starting a member, if it does (1.3, 3.2, 3.5). */
  private misplacement(
    first: Span,
    isBracketed: boolean,
  ): 'malformed-root' | 'malformed-line' | undefined {
    const { owner, node } = this.run;
    if (node !== undefined)
      return this.isAtRoot && isCollection(node) && node.isBracketed
        ? 'malformed-root'
        : 'malformed-line';
    if (isBracketed) return undefined;
    if (this.isAtRoot) return 'malformed-root';
    const isBesideDash =
      owner?.type === T.DASH && startOfBlanksBefore(this.text, first.start) === owner.end;
    return isBesideDash ? undefined : 'malformed-line';
  }

  /** Starts the run's object or list, or checks that the member is of its kind. */
  private join(run: Run, Kind: typeof JnglList | typeof JnglObject, first: Token): void {
    const { node } = run;
    if (node === undefined) {
      const collection = (run.node = new Kind(first));
      run.value = dataOf(collection);
      return this.checkDepth(++this.depth, first);
    }
    const isBlock = isCollection(node) && !node.isBracketed;
    if (isBlock && node instanceof Kind) return;
    if (isBlock) this.fault({ code: CODES['malformed-list'], span: first, variant: 'mixed' });
    else
      this.fault({
        code: CODES[this.isAtRoot ? 'malformed-root' : 'stray-indentation'],
        span: first,
        variant: 'after',
      });
  }

  private closeFlushList(): void {
    if (this.run.isFlush) this.closeRun();
  }

  private closeRun(): void {
    const run = this.runs.pop() as Run;
    const { owner, value, node } = run;
    this.requireNoneWaiting(run);
    if (node && isCollection(node) && !node.isBracketed) this.depth--;
    if (owner && node) this.give(this.run, value, node);
    this.run.waiting = undefined;
    this.run.isExcused = owner === undefined;
  }

  /** Hands a value to the key or dash that waits for one. */
  private give(run: Run, value: Value, node: Node): void {
    const token = run.waiting as Token;
    const parent = run.node as Collection;
    run.waiting = undefined;
    node.mark = { start: token.end - 1, end: token.end };
    if (parent.isBracketed !== false || (token.type === T.DASH) !== parent instanceof JnglList)
      return;
    parent.span.end = node.span.end;
    if (parent instanceof JnglList) parent.push(value, this.placed(node));
    else this.define(parent, token, value, node);
  }

  private requireNoneWaiting(run: Run): void {
    if (run.waiting && !run.isExcused && this.isSound(run.waiting))
      this.fault({ code: CODES['missing-value'], span: run.waiting });
    run.waiting = undefined;
  }

  private refuseTab({ start }: Span): void {
    const { text } = this;
    const indent = startOfBlanksBefore(text, start);
    for (let at = indent; at < start; at++) {
      if (text[at] === '\t' && this.source.lineAt(at).start === indent)
        return this.fault({ code: CODES['tab-indentation'], span: { start: at, end: at + 1 } });
    }
  }

  private endsLine({ end }: Span): boolean {
    return end === this.text.length || isLineBreak(this.text[end]);
  }
}
