import type { Code } from '../../../core/diagnostics/catalogue';
import { describeType, typeOf } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { CONVERT_CODES, YiniError, type DataFault } from '../../../core/diagnostics/yini-error';
import { DEFAULT_LIMITS } from '../../../core/limits';
import { isBlank } from '../../../core/text/spans';
import {
  isNonFinite,
  entriesOf,
  isValueObject,
  objectFrom,
  type Value,
} from '../../../core/data/value';

/**
 * Judges one value on its way into a format; the values inside it come afterwards. It gives the
 * value as it will read back, or throws a `YiniError`. The path is only good during the call.
 */
export type Admit = (value: Value, path: Path, warn: (fault: DataFault) => void) => Value;

export interface AdmissionOptions {
  /** Leaves out what is refused, with a warning. The root cannot be left out. */
  readonly lossy?: boolean;
  readonly warn?: (fault: DataFault) => void;
  /** The path of the data, where it is part of a document. */
  readonly base?: Path;
}

/**
 * The data as a format will read it back. Whatever needs no change is shared, not copied. Throws one
 * `YiniError` for all the values that the format cannot hold.
 */
export function admitted(data: Value, admit: Admit, options: AdmissionOptions = {}): Value {
  return new Admission(admit, options).of(data);
}

class Admission {
  private readonly path: (string | number)[];
  /** The same path in the given data, whose lists still have the items that are left out. */
  private readonly givenPath: (string | number)[];
  private readonly givenIndexes = new WeakMap<Value[], number[]>();
  private readonly faults: DataFault[] = [];
  private readonly warn: (fault: DataFault) => void;
  private hasDropped = false;

  constructor(
    private readonly admit: Admit,
    private readonly options: AdmissionOptions,
  ) {
    this.path = [...(options.base ?? [])];
    this.givenPath = [...this.path];
    this.warn = options.warn ?? (() => {});
  }

  of(data: Value): Value {
    this.hasDropped = false;
    const result = this.visit(data);
    if (this.faults.length > 0) throw YiniError.ofFaults(this.faults);
    // What is left may be unfit in turn, such as a list that is now empty.
    return this.hasDropped ? this.of(result) : result;
  }

  private visit(original: Value): Value {
    const value = this.admit(original, this.path, this.warn);
    if (Array.isArray(value)) return this.visitItems(value);
    if (!isValueObject(value)) return value;
    const entries = entriesOf(value).map(
      ([key, child]) => [key, this.visitChild(key, child)] as const,
    );
    if (entries.every(([key, child]) => Object.is(child, value[key]))) return value;
    return objectFrom(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
  }

  private visitItems(list: Value[]): Value[] {
    const indexes = this.givenIndexes.get(list);
    const items = list.map((item, index) => this.visitChild(index, item, indexes?.[index]));
    if (items.every((item, index) => Object.is(item, list[index]))) return list;
    const kept = items.filter((item) => item !== undefined);
    if (indexes || kept.length < items.length) {
      const keptIndexes = (indexes ?? [...items.keys()]).filter((_, at) => items[at] !== undefined);
      this.givenIndexes.set(kept, keptIndexes);
    }
    return kept;
  }

  private visitChild(step: string | number, child: Value, givenStep = step): Value | undefined {
    if (this.faults.length > DEFAULT_LIMITS.diagnostics) return child;
    this.path.push(step);
    this.givenPath.push(givenStep);
    try {
      return this.visit(child);
    } catch (error) {
      if (!(error instanceof YiniError)) throw error;
      if (this.options.lossy) this.drop(error);
      else
        this.faults.push(
          this.faults.length < DEFAULT_LIMITS.diagnostics ? error.fault : more(error),
        );
      return undefined;
    } finally {
      this.path.pop();
      this.givenPath.pop();
    }
  }

  private drop({ message: reason }: YiniError): void {
    const code = CONVERT_CODES['lossy-value'];
    this.warn({ code, variant: 'dropped', path: [...this.givenPath], details: { reason } });
    this.hasDropped = true;
  }
}

/** Closes a list of faults that has reached its limit. */
function more({ fault: { path } }: YiniError): DataFault {
  const details = { limit: DEFAULT_LIMITS.diagnostics };
  return { code: CONVERT_CODES['unsupported-value'], variant: 'more', path, details };
}

/** Refuses a value under a format's own code, whose wording may use `{what}` and `{path}`. */
export function refuse(code: Code, path: Path, what: string): never {
  throw new YiniError(code, { path: [...path], details: { what } });
}

export function kindOf(value: Value): string {
  return isNonFinite(value) ? String(value) : describeType(typeOf(value));
}

/** For a format that has only text: a number or boolean as its JSON text, with a warning. */
export function asText(
  value: string | number | bigint | boolean,
  format: string,
  path: Path,
  warn: Parameters<Admit>[2],
): string {
  if (typeof value === 'string') return value;
  warn({
    code: CONVERT_CODES['written-as-text'],
    path: [...path],
    details: { format, what: kindOf(value) },
  });
  return String(value);
}

/** A finite number in plain decimal, with no exponent. A large double gets a point, to stay one. */
export function plainDecimal(value: number | bigint): string {
  if (Object.is(value, -0)) return '-0.0';
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return String(value);
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const point = Number(exponent) + 1;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return `${value < 0 ? '-' : ''}${whole}.${fraction || '0'}`;
}

/** As `plainDecimal`, but a whole number never has a point. */
export function plainNumber(value: number | bigint): string {
  return Number.isInteger(value) ? String(BigInt(value)) : plainDecimal(value);
}

export function isNumeric(value: Value): value is number | bigint {
  return typeof value === 'bigint' || Number.isFinite(value);
}

/** The double that is exactly this number, if there is one. */
export function asDouble(value: number | bigint): number | undefined {
  const double = Number(value);
  return Number.isFinite(double) && (double === value || BigInt(double) === value)
    ? double
    : undefined;
}

export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

export function hasOuterBlank(text: string): boolean {
  return isBlank(text[0]) || isBlank(text[text.length - 1]);
}

/** Refuses a text that cannot stand bare on one line. */
export function requireTrimmedLine(text: string, code: Code, path: Path): string {
  if (hasLineBreak(text)) refuse(code, path, 'a line break');
  return hasOuterBlank(text) ? refuse(code, path, 'a blank at either end of a text') : text;
}
