// Shortest texts that only one of two parsers takes, so that no changed form is left to chance.
import { shortestSpellings } from '../../src/conformance/sentences/lexer-tour';
import { hiddenTypesOf } from '../../src/core/engine/vocabulary';
import type { EditionValue } from '../../src/yini/edition-value';
import { REFUSED, Stepper, type Position } from '../meanings/usage/stepper';

/** Of rules in progress: enough for a value in a collection, but not for every nesting of them. */
const DEEPEST = 12;
/** The parser takes a comma after these, but the fault of an empty entry would hide any change. */
const BEFORE_ENTRY = ['OPEN_BRACKET', 'OPEN_BRACE', 'COMMA', 'NEWLINE', 'MULTILINE_COMMENT'];

/** Where each parser stands after some tokens. */
interface Place {
  readonly positions: readonly Position[];
  readonly tokens: readonly string[];
}

/** For two editions with one lexer: a text for each state and token at which their parsers part. */
export function changedSentences(...editions: [EditionValue, EditionValue]): string[] {
  const { grammar } = editions[0];
  const hidden = hiddenTypesOf(grammar);
  const spellings = new Map(
    [...shortestSpellings(grammar.tables)]
      .filter(([type]) => type > 0 && !hidden.has(type))
      .map(([type, text]) => [grammar.tables.tokens[type], text]),
  );
  const steppers = editions.map(
    ({ grammar: { tables }, codes, meanings }) => new Stepper({ tables, codes }, meanings),
  );
  const taken = steppers.flatMap(({ sources: { tables } }) =>
    tables.parser.states.flatMap(({ moves }) =>
      moves.flatMap(({ on }) => on.map((type) => tables.tokens[type])),
    ),
  );
  const alphabet = [...new Set(taken)].filter((token) => spellings.has(token));

  const partings = new Map<string, readonly string[] | undefined>();
  const start = { positions: steppers.map((stepper) => stepper.start), tokens: [] };
  for (const { positions, tokens } of placesFrom(start, steppers, alphabet)) {
    for (const token of ['EOF', ...alphabet]) {
      const next = steppers.map((stepper, side) => stepper.after([token], positions[side]));
      const side = next.findIndex(isAlive);
      const key = [side, token, ...positions.map(({ stack }) => stack.at(-1)?.state)].join();
      if (side < 0 || next.every(isAlive) || partings.has(key)) continue;
      const place = { positions: [next[side]], tokens: [...tokens, token] };
      partings.set(key, token === 'EOF' ? tokens : completed(place, steppers[side], alphabet));
    }
  }
  return [...partings.values()].flatMap(
    (tokens) => tokens?.map((token) => spellings.get(token)).join(' ') ?? [],
  );
}

function completed(
  start: Place,
  stepper: Stepper,
  alphabet: readonly string[],
): readonly string[] | undefined {
  for (const { positions, tokens } of placesFrom(start, [stepper], alphabet))
    if (isAlive(stepper.after(['EOF'], positions[0]))) return tokens;
  return undefined;
}

/** Those that all the parsers come to, the nearest first. */
function* placesFrom(
  start: Place,
  steppers: readonly Stepper[],
  alphabet: readonly string[],
): Iterable<Place> {
  const places = new Map([['', start]]);
  // The map grows while it is walked.
  for (const place of places.values()) {
    yield place;
    const isEntryEmpty = BEFORE_ENTRY.includes(place.tokens.at(-1) ?? '');
    for (const token of alphabet.filter((each) => each !== 'COMMA' || !isEntryEmpty)) {
      const positions = steppers.map((each, side) => each.after([token], place.positions[side]));
      if (!positions.every((each) => isAlive(each) && each.stack.length <= DEEPEST)) continue;
      const key = positions.map(({ stack }) => stack.map(({ state }) => state)).join('/');
      if (!places.has(key)) places.set(key, { positions, tokens: [...place.tokens, token] });
    }
  }
}

function isAlive({ cost }: Position): boolean {
  return cost !== REFUSED;
}
