import { stateAt } from '../../core/engine/packed-tables';
import { Scanner } from '../../core/engine/table/scanner';
import type { LexerTables } from '../../core/engine/tables';

const REPEATS = 100;

/**
 * Short texts whose repetition makes a lexer take quadratic time: token after token is tried to the
 * end of the run, and given up. It tries one and two characters of each class, from each mode.
 */
export function rescannedRuns(tables: LexerTables): string[] {
  const samples = new Map<number, string>();
  for (let at = tables.ranges.length - 2; at >= 0; at -= 2)
    samples.set(tables.ranges[at + 1], String.fromCodePoint(tables.ranges[at]));
  const classOf = new Map([...samples].map(([id, character]) => [character, id]));
  const characters = [...samples.values()].filter((character) => character.length === 1);
  const units = characters.flatMap((first) => ['', ...characters].map((second) => first + second));

  const states = tables.states.map((_, state) => stateAt(tables, state));
  const targetOf = (state: number, character: string): number =>
    states[state].targets[classOf.get(character) as number];
  const isRescanned = (unit: string, mode: string): boolean => {
    const text = unit.repeat(REPEATS);
    const scanner = new Scanner(tables, text, 0, mode);
    let overshoots = 0;
    while (scanner.end < text.length) {
      let state = tables.modes[scanner.mode].start;
      let offset = scanner.end;
      scanner.scan();
      while (offset < text.length && state !== 0) state = targetOf(state, text[offset++]);
      if (offset - scanner.end > text.length / 2) overshoots++;
    }
    return overshoots > REPEATS / 10;
  };
  return tables.modes.flatMap(({ name }) =>
    units
      .filter((unit) => isRescanned(unit, name))
      .map((unit) => `${name}: ${JSON.stringify(unit)}`),
  );
}
