// Checks of what callers pass. Each failure is a TypeError that names the argument or option.

export function badValue(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describe(value)}`);
}

export function checkString(name: string, value: unknown): void {
  if (typeof value !== 'string') throw badValue(name, 'a string', value);
}

export function checkObject(name: string, value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw badValue(name, 'an object', value);
}

export function flag(name: string, value: unknown, fallback = false): boolean {
  if (value === undefined) return fallback;
  if (typeof value !== 'boolean') throw badValue(name, 'true or false', value);
  return value;
}

export function wholeNumber(
  name: string,
  value: number | undefined,
  most: number,
): number | undefined {
  if (
    value === undefined ||
    value === most ||
    (Number.isInteger(value) && value >= 0 && value < most)
  )
    return value;
  throw badValue(name, `a whole number from 0 to ${most}`, value);
}

export function choice<Choice>(
  name: string,
  value: Choice | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (value === undefined || choices.includes(value)) return value;
  throw badValue(name, oneOf(choices), value);
}

export function oneOf(choices: readonly unknown[]): string {
  return `one of ${choices.map(describe).join(', ')}`;
}

export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}
