// A variable may hold a secret, and a schema words its own messages, which often quote the value.
import { valuesIn, withValueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isScalar, type Scalar, type Value } from '../../core/data/value';
import { mapScalars } from '../../formats/conversion/reshape';
import { CONFIG_CODES } from '../codes';
import { overlap, startsWith, type Layers, type VariableLayer } from '../layers';
import type { Checker, SettingFault } from './checker';

/** How zod, valibot and arktype end a message with what they found, even after a transform. */
const FINDING = /[,:.]? (but )?received\b.*| \(was .*/is;

/** Fewer characters in a row, such as `1` or `on`, turn up in other words by chance. */
const SHORTEST_DISTINCTIVE = 4;

/** What gives a URL, an address or a list its shape, which a disguise keeps. */
const NOT_SHAPING = /[^\s:/@.,=_"[\]{}-]/gu;

/**
 * A message about the value at a path, or undefined if it may show some of a variable's value.
 * `messagesFor` gives what the same check says of other data. Words that stay the same when the
 * variables are disguised cannot have come from them, and words that change may have.
 */
export function withoutSecrets(
  message: string,
  path: Path,
  layers: Layers,
  messagesFor: (data: Value) => string[],
): string | undefined {
  const isAbout = (layer: VariableLayer): boolean => overlap(layer.path, path);
  const demandIn = (text: string): string =>
    layers.variables.some(isAbout) ? text.replace(FINDING, '') : text;
  const demand = demandIn(message);
  const isQuoted = (layer: VariableLayer): boolean =>
    spellingsOf(layer).some((spelling) => hasPartOf(demand, spelling, isAbout(layer)));
  const suspects = layers.variables.filter((layer) => isAbout(layer) || isQuoted(layer));
  if (suspects.length === 0) return demand;
  const disguises = suspects.map((layer) => ({
    ...layer,
    value: mapScalars(layer.value, disguised),
  }));
  const others = messagesFor(layers.with(disguises).data).map(demandIn);
  const isSafe = others.length > 0 ? others.includes(demand) : !suspects.some(isQuoted);
  return isSafe ? demand : undefined;
}

/** A key of an object in a variable is part of its value, unless something else names it too. */
export function withoutSecretKeys(
  fault: SettingFault,
  layers: Layers,
  checker: Checker,
): SettingFault {
  const isSecret = (path: Path): boolean =>
    layers.isOnlyInVariable(path) &&
    !checker
      .keysAt(path.slice(0, -1), withValueAt(layers.data, path, undefined) as Value)
      .includes(String(path.at(-1)));
  const keyPaths = layers.variables
    .flatMap((layer) => Array.from(valuesIn(layer.value, layer.path), ([path]) => path))
    .filter((path) => typeof path.at(-1) === 'string');
  const code = CONFIG_CODES['invalid-value'];
  const crossed = keyPaths.find((path) => startsWith(fault.path, path) && isSecret(path));
  if (crossed) return { code, variant: 'entry', path: crossed.slice(0, -1) };
  // Only these details are worded from the data.
  const { reason = '', reasons = '', similar = '' } = fault.details ?? {};
  const words = [reason, reasons, similar, fault.related?.message ?? ''].join(' ');
  const isNamed = keyPaths.some((path) => hasWord(words, String(path.at(-1))) && isSecret(path));
  if (!isNamed) return fault;
  return fault.variant === 'similar'
    ? { ...fault, variant: undefined }
    : { code, variant: 'withheld', path: fault.path };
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

function hasPartOf(message: string, spelling: string, countsShortWords: boolean): boolean {
  const [text, secret] = [message.toLowerCase(), spelling.toLowerCase()];
  for (let end = SHORTEST_DISTINCTIVE; end <= text.length; end++)
    if (secret.includes(text.slice(end - SHORTEST_DISTINCTIVE, end))) return true;
  const words = [secret.trim(), ...secret.split(/[^\p{L}\p{N}]+/u)];
  return countsShortWords && words.some((word) => hasWord(text, word));
}

function hasWord(text: string, word: string): boolean {
  const escaped = word.replace(/\W/g, '\\$&');
  return word !== '' && new RegExp(`(?<![a-z\\d])${escaped}(?![a-z\\d])`, 'i').test(text);
}
