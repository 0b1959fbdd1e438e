export interface Limits {
  /** The largest input: bytes of a file, or UTF-8 bytes of a string. */
  readonly inputBytes: number;
  /** How deep lists and objects may nest. */
  readonly depth: number;
  /** The most digits in one number. */
  readonly numberDigits: number;
  /** The most diagnostics listed for one file. */
  readonly diagnostics: number;
}

export const DEFAULT_LIMITS: Limits = {
  inputBytes: 64 * 1024 * 1024,
  depth: 512,
  numberDigits: 4096,
  diagnostics: 1000,
};

/** Set by the specification: the markers that a header may repeat, and the depth of a section. */
export const MOST_MARKERS = 9;
export const DEEPEST_LEVEL = 255;

/** The most values whose places are kept, at some hundred bytes each. */
export const MOST_PLACES = 1_000_000;

/** Writers and the reference engine recurse, so the depth can be lowered but never raised. */
const HIGHEST_DEPTH = DEFAULT_LIMITS.depth;

/** Fills in the defaults. Throws a `TypeError` for an unknown limit or an unusable value. */
export function resolveLimits(chosen?: Partial<Limits>): Limits {
  if (chosen === undefined) return DEFAULT_LIMITS;
  if (typeof chosen !== 'object' || chosen === null)
    throw new TypeError('limits must be an object');
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(chosen)) {
    if (!Object.hasOwn(limits, name)) {
      throw new TypeError(`limits.${name} is unknown; use ${Object.keys(limits).join(', ')}`);
    }
    if (value === undefined) continue;
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new TypeError(`limits.${name} must be a whole number of 1 or more`);
    }
    limits[name as keyof Limits] = value;
  }
  if (limits.depth > HIGHEST_DEPTH) {
    throw new TypeError(`limits.depth must be at most ${HIGHEST_DEPTH}`);
  }
  return limits;
}

/** Whether the input is larger than `limit` bytes, a string counted as UTF-8. */
export function exceedsBytes(input: string | Uint8Array, limit: number): boolean {
  if (input.length > limit) return true;
  // A UTF-16 unit is at most three bytes, so most strings need no counting.
  if (typeof input !== 'string' || input.length * 3 <= limit) return false;
  return new TextEncoder().encode(input).length > limit;
}
