// A variable may hold a secret, and a schema words its own messages, which often quote the value.
import { valuesIn } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isScalar, type Scalar, type Value } from '../../core/data/value';
import { mapScalars } from '../../formats/conversion/reshape';
import type { Layers, VariableLayer } from '../layers';
import { groupsOf } from '../path-index';
import { Phrases } from './phrases';

/** How zod, valibot and arktype end a message with what they found, even after a transform. */
const FINDING = /[,:.]? (but )?received\b.*| \(was .*/is;

/** Fewer characters in a row, such as `1` or `on`, turn up in other words by chance. */
const SHORTEST_DISTINCTIVE = 4;

/** What gives a URL, an address or a list its shape, which a disguise keeps. */
const NOT_SHAPING = /[^\s:/@.,=_"[\]{}-]/gu;

/** Each is a run over all the data. A message that would need one more is withheld. */
const MOST_DISGUISES = 50;

/** What one check of a schema says of the value at a path. */
export interface Saying {
  readonly check: string;
  readonly path: Path;
  readonly message: string;
}

/**
 * Words that stay the same when the variables are disguised cannot have come from them, and words
 * that change may have.
 */
export class SecretValues {
  /** By what was disguised, and then by the check. */
  private readonly otherSayings = new Map<string, Map<string, Saying[]>>();
  private readonly wordsOfVariable = new Map<VariableLayer, Phrases>();
  private knownHolders?: Map<string, VariableLayer[]>;

  /** `sayingsOf` runs the schema on other data. */
  constructor(
    private readonly layers: Layers,
    private readonly sayingsOf: (data: Value) => Saying[],
  ) {}

  /** Undefined if the message may show some of a variable's value. */
  safeWordsOf({ check, path, message }: Saying): string | undefined {
    const { layers } = this;
    const about = [...layers.variablesLeadingTo(path), ...layers.variablesWithin(path)];
    const demandIn = (text: string): string =>
      about.length > 0 ? text.replace(FINDING, '') : text;
    const demand = demandIn(message);
    const quoted = stretchesOf(demand).filter((stretch) => this.holders.has(stretch));
    if (about.length + quoted.length === 0) return demand;
    const sayings = this.sayingsInDisguise(about, quoted);
    if (sayings === undefined) return undefined;
    const others = sayings.get(check) ?? [];
    const isSafe =
      others.length > 0
        ? others.some((other) => demandIn(other.message) === demand)
        : quoted.length === 0 && !about.some((layer) => this.wordsOf(layer).areIn(demand));
    return isSafe ? demand : undefined;
  }

  /** By the check, what is said with these variables disguised, and those that hold these stretches. */
  private sayingsInDisguise(
    about: readonly VariableLayer[],
    stretches: readonly string[],
  ): Map<string, Saying[]> | undefined {
    const key = JSON.stringify([about.map(({ variable }) => variable), stretches]);
    if (!this.otherSayings.has(key) && this.otherSayings.size < MOST_DISGUISES) {
      const holders = stretches.flatMap((stretch) => this.holders.get(stretch) ?? []);
      const suspects = new Set([...about, ...holders]);
      const disguises = this.layers.variables
        .filter((layer) => suspects.has(layer))
        .map((layer) => ({ ...layer, value: mapScalars(layer.value, disguised) }));
      const sayings = this.sayingsOf(this.layers.with(disguises).data);
      this.otherSayings.set(
        key,
        groupsOf(sayings, ({ check }) => check),
      );
    }
    return this.otherSayings.get(key);
  }

  /** By a stretch of characters, the variables that have it. */
  private get holders(): Map<string, VariableLayer[]> {
    if (this.knownHolders !== undefined) return this.knownHolders;
    const holders = new Map<string, VariableLayer[]>();
    for (const layer of this.layers.variables)
      for (const stretch of new Set(spellingsOf(layer).flatMap(stretchesOf)))
        if (!holders.get(stretch)?.push(layer)) holders.set(stretch, [layer]);
    return (this.knownHolders = holders);
  }

  /** Also those that are too short to be distinctive. */
  private wordsOf(layer: VariableLayer): Phrases {
    const words =
      this.wordsOfVariable.get(layer) ??
      new Phrases(
        spellingsOf(layer).flatMap((spelling) => [spelling, ...spelling.split(/[^\p{L}\p{N}]+/u)]),
      );
    this.wordsOfVariable.set(layer, words);
    return words;
  }
}

/** Of the same type, size and shape, so that a check is likely to find the same fault in it. */
function disguised(value: Scalar): Scalar {
  if (value === null) return value;
  if (typeof value === 'boolean') return !value;
  if (typeof value === 'string') {
    const changed = value.replace(NOT_SHAPING, neighbourOf);
    return changed === value ? 'x'.repeat(value.length) : changed;
  }
  const digits = String(value).replace(/\d/g, neighbourOf);
  return typeof value === 'bigint' ? BigInt(digits) : Number(digits);
}

/** Another character, of the same kind if it is a digit or a Latin letter. */
function neighbourOf(character: string): string {
  if (!/[a-z\d]/i.test(character)) return 'x';
  return String.fromCharCode(character.charCodeAt(0) + (/[z9]/i.test(character) ? -1 : 1));
}

/** The text, and each value that it was read as. */
function spellingsOf({ text, value }: VariableLayer): string[] {
  const values = Array.from(valuesIn([text, value]), ([, each]) => each);
  return values.filter(isScalar).map(String);
}

/** Each run of characters that is just long enough to be distinctive. */
function stretchesOf(text: string): string[] {
  const lower = text.toLowerCase();
  const length = Math.max(lower.length - SHORTEST_DISTINCTIVE + 1, 0);
  return Array.from({ length }, (_, start) => lower.slice(start, start + SHORTEST_DISTINCTIVE));
}
