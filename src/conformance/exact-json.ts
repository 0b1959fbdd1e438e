// One spelling for each JSON value, so that two can be compared as text. `JSON.parse` cannot
// serve: it rounds large integers and moves integer-like keys to the front.
import { entriesOf, isValueObject, type Value } from '../core/data/value';

const STRING_NUMBER_OR_SPACE = /("[^"\\]*(?:\\.[^"\\]*)*")|(-?\d[\d.e+-]*)|\s+/gi;
const INTEGER = /^-?\d+$/;

export function exactJsonOf(value: Value, spell: (number: number) => string = String): string {
  if (Array.isArray(value)) return `[${value.map((item) => exactJsonOf(item, spell)).join(',')}]`;
  if (typeof value === 'number') return spell(value);
  if (!isValueObject(value)) return typeof value === 'string' ? JSON.stringify(value) : `${value}`;
  const members = entriesOf(value).map(
    ([key, member]) => `${JSON.stringify(key)}:${exactJsonOf(member, spell)}`,
  );
  return `{${members.join(',')}}`;
}

/** Respells JSON text as `exactJsonOf` would. Undefined if the text is not JSON. */
export function respellJson(json: string): string | undefined {
  const text = json.trim();
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  return text.replace(STRING_NUMBER_OR_SPACE, (_, string?: string, number?: string) => {
    if (string !== undefined) return exactJsonOf(JSON.parse(string));
    if (number === undefined) return '';
    return exactJsonOf(INTEGER.test(number) ? BigInt(number) : Number(number));
  });
}
