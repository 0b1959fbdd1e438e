// Which spelling of a number a target takes. Its own reader decides, on a document of one entry.
import { childOf } from '../../core/data/access';
import type { Value } from '../../core/data/value';
import { YiniError } from '../../core/diagnostics/yini-error';
import type { FormatOptions } from '../codec';
import type { Format } from '../registry';
import { readBack, writeAs } from '../write';
import type { Respelling } from './finish';
import type { WrittenNumber } from './literals';

/** Every format that has floats spells them so. */
const PLAIN_FLOAT = /^-?(0|[1-9]\d*)\.\d+$/;
/** Where a number is only text, it must be one that the program behind the file will understand. */
const WIDELY_READ = /^(-?\d+(\.\d+)?(e[-+]?\d+)?|0x[\da-f]+)$/i;

/** Below this, a double has room for a fraction. */
const WITH_FRACTIONS = 1e15;
const SAMPLES = { integer: 7654321, float: 7654321.5 };

export class NumberSpeller {
  private readonly chosen = new Map<string, string | undefined>();
  private readonly documents = new Map<number, string | undefined>();
  private readonly options: FormatOptions;

  /** A number that stays in its format is misread by no more readers than it was before. */
  constructor(
    private readonly target: Format,
    private readonly isSameFormat: boolean,
    { settings, spec }: FormatOptions,
  ) {
    this.options = { settings, spec };
  }

  /** `admitted` is the number as the target holds it: itself, or text. */
  respelling(number: WrittenNumber, admitted: Value | undefined): Respelling | undefined {
    const { path, value, isFloat, spellings } = number;
    if (admitted === String(value)) {
      const text = spellings.find((spelling) => WIDELY_READ.test(spelling));
      return text === undefined ? undefined : { path, text, isText: true };
    }
    const text = admitted === value ? this.spellingOf(number) : undefined;
    if (text === undefined) return undefined;
    // A fraction makes a writer that declares types declare a float.
    const isWholeFloat = isFloat && Number.isSafeInteger(value);
    return {
      path,
      text,
      standIn: isWholeFloat ? (Number(value) % WITH_FRACTIONS) + 0.5 : undefined,
    };
  }

  private spellingOf(literal: WrittenNumber): string | undefined {
    const [written] = literal.spellings;
    if (PLAIN_FLOAT.test(written)) return written;
    const name = `${written} ${literal.value}`;
    if (!this.chosen.has(name))
      this.chosen.set(
        name,
        literal.spellings.find((spelling) => this.fits(spelling, literal)),
      );
    return this.chosen.get(name);
  }

  private fits(spelling: string, { value, isFloat }: WrittenNumber): boolean {
    if (PLAIN_FLOAT.test(spelling)) return true;
    if (!this.isSameFormat && this.target.load().isMisread?.(spelling)) return false;
    const sample = isFloat ? SAMPLES.float : SAMPLES.integer;
    if (!this.documents.has(sample)) this.documents.set(sample, this.documentWith(sample));
    const text = this.documents.get(sample)?.replace(String(sample), () => spelling);
    if (text === undefined || /\s/.test(spelling)) return false;
    const { data, diagnostics } = readBack(this.target, text, this.options);
    const isDoubted = diagnostics.some(
      ({ severity }) => severity === 'error' || !this.isSameFormat,
    );
    return !isDoubted && Object.is(childOf(data, 'n'), value);
  }

  private documentWith(sample: number): string | undefined {
    try {
      return writeAs(this.target, { n: sample }, this.options, () => {});
    } catch (error) {
      if (error instanceof YiniError) return undefined;
      throw error;
    }
  }
}
