// Steps an edition's parser over types of tokens, and tells how it likes them.
import { verdictOf } from '../../../src/core/diagnostics/catalogue';
import { END_OF_INPUT } from '../../../src/core/engine/contract';
import type { EditionValue } from '../../../src/yini/edition-value';
import type { Meanings } from '../../../src/yini/meanings';
import type { FormFault } from '../../../src/yini/roles';
import type { Sources } from '../yini/join';

/** How bad a form is to write: it draws nothing, some fault, an error in lenient mode, or a stall. */
export const [CLEAN, FROWNED_ON, FAULTY, REFUSED] = [0, 1, 2, 3];

export interface Frame {
  readonly rule: number;
  readonly state: number;
}

export interface Position {
  /** The rules in progress, from the outermost inward. */
  readonly stack: readonly Frame[];
  readonly previous: number;
  /** The worst so far. */
  readonly cost: number;
}

export class Stepper {
  readonly start: Position;

  constructor(
    readonly sources: Pick<Sources, 'tables'> & Pick<EditionValue, 'codes'>,
    readonly meanings: Omit<Meanings, 'usage'>,
  ) {
    const { rules } = sources.tables.parser;
    const rule = rules.findIndex(({ name }) => meanings.rules[name].role === 'document');
    this.start = {
      stack: [{ rule, state: rules[rule].start }],
      previous: END_OF_INPUT,
      cost: CLEAN,
    };
  }

  after(tokens: readonly string[], position = this.start): Position {
    const types = tokens.map((token) => this.sources.tables.tokens.indexOf(token));
    return types.reduce((from, type) => this.step(from, type), position);
  }

  costOfCode(
    name: string,
    modes: readonly ('lenient' | 'strict')[] = ['lenient', 'strict'],
  ): number {
    const code = this.sources.codes[name];
    const verdicts = modes.map((mode) => verdictOf(code, mode, this.meanings.lineage));
    if (verdicts[0] === 'error') return FAULTY;
    return verdicts.includes('error') || verdicts.includes('warning') ? FROWNED_ON : CLEAN;
  }

  private step({ stack: before, previous, cost }: Position, type: number): Position {
    const { rules, states } = this.sources.tables.parser;
    const stack = [...before];
    for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
      const { moves, otherwise } = states[top.state];
      const move = moves.find(({ on }) => on.includes(type)) ?? otherwise;
      if (move === undefined) return { stack: [], previous, cost: REFUSED };
      if (move === 'return') continue;
      stack.push({ rule: top.rule, state: move.to });
      if (move.call === undefined && type !== END_OF_INPUT) return { stack, previous: type, cost };
      if (move.call === undefined) continue;
      const { name, start } = rules[move.call];
      stack.push({ rule: move.call, state: start });
      for (const fault of this.meanings.rules[name].reports ?? [])
        if (this.mayFire(fault, previous)) cost = Math.max(cost, this.costOfCode(fault.code));
    }
    return { stack, previous, cost: type === END_OF_INPUT && before.length > 0 ? cost : REFUSED };
  }

  /** Tools write no comments, so only those cannot be a neighbour. Any other token might. */
  private mayFire({ after, before }: FormFault, previous: number): boolean {
    const { tokens } = this.sources.tables;
    if (before) return before.some((type) => !tokens[type].endsWith('_COMMENT'));
    return after?.some((type) => type === previous || tokens[type] === 'SPACE') ?? true;
  }
}
