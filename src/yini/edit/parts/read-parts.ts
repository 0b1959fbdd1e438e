// Cutting a text into parts as its statements go by, which costs far less than keeping them.
import { isError } from '../../../core/diagnostics/diagnostic';
import type { Scanner } from '../../../core/engine/table/scanner';
import type { Lookahead } from '../../lookahead';
import type { ReadOptions } from '../../options';
import type { Taker } from '../../places/observer';
import { streamStatements } from '../../places/read-statements';
import type { Statement, ValueNode } from '../../places/statements';
import type { Reading } from '../../reader';
import { Part, type Habit } from './part';
import { PartTree } from './part-tree';

export interface PartReading extends Reading {
  /** Undefined if the text has errors. */
  readonly tree: PartTree | undefined;
}

export function readParts(input: string | Uint8Array, options: ReadOptions): PartReading {
  const root = new Part('section', '', undefined, -1);
  const parts: Part[] = [];
  const reading = streamStatements(
    input,
    options,
    (lookahead) => new Cutter(lookahead, root, parts),
  );
  if (reading.diagnostics.some(isError)) return { ...reading, tree: undefined };
  const { text } = reading.source;
  const tail = new Part('tail', '', undefined, parts.length);
  tail.placeAt(text, parts.at(-1)?.end ?? 0, text.length);
  root.value = reading.data;
  parts.push(tail);
  return { ...reading, tree: new PartTree(root, parts) };
}

class Cutter implements Taker {
  readonly skipsEntries = true;

  private readonly scanner: Scanner;
  private lastCut = 0;

  constructor(
    private readonly lookahead: Lookahead,
    private section: Part,
    private readonly parts: Part[],
  ) {
    this.scanner = lookahead.scanner(0);
  }

  take(statement: Statement): void {
    if (statement.kind !== 'member' && statement.kind !== 'header') return;
    const { parts, scanner, section } = this;
    const part =
      statement.kind === 'member'
        ? new Part('member', statement.name, section, parts.length)
        : new Part('section', statement.name, section.enclosing(statement.level), parts.length);
    if (statement.kind === 'member') part.habit = this.habitOf(statement.value);
    else this.section = part;
    part.isDefined = statement.isDefined;
    scanner.end = statement.end;
    part.placeAt(
      this.lookahead.source.text,
      this.lastCut,
      (this.lastCut = scanner.nextVisible().end),
    );
    parts.push(part);
  }

  private habitOf(value: ValueNode): Habit | undefined {
    if (value.kind !== 'scalar') return value.kind === 'blank' ? undefined : 'step';
    return this.lookahead.edition.strings.has(value.operands[0].type) ? 'quote' : undefined;
  }
}
