import { isSameData } from '../core/data/access';
import { isError } from '../core/diagnostics/diagnostic';
import type { Opened } from '../core/editing/opened';
import { CONVERT_CODES, YiniError } from '../core/diagnostics/yini-error';
import type { Confidence, FormatOptions } from './codec';
import { FORMATS, iniWith, YINI_FORMAT, type Format } from './registry';

const CONFIDENCES: readonly Confidence[] = ['certain', 'likely', 'possible', 'remote'];

/** A guess is no ground for changing the case of keys. */
const PYTHON_INI: Format = {
  ...iniWith({ dialect: 'python', keys: 'as-written' }),
  title: "Python's INI",
};

export interface Guess {
  readonly format: Format;
  /** Whether it bears a mark that only this format has, or is YINI, whose edits are judged one by one. */
  readonly isBeyondDoubt: boolean;
}

/**
 * The format of a text whose name says nothing. Text that reads as YINI is YINI; so is text that
 * no format claims, which then gets YINI's diagnostics. A doubt is refused, with the candidates.
 */
export function guessFormat(input: string | Uint8Array, options: FormatOptions): Guess {
  const plain = { ...options, mode: 'auto', settings: undefined } as const;
  const { diagnostics, source } = YINI_FORMAT.load().open(input, plain);
  if (!diagnostics.some(isError) || diagnostics[0].code.startsWith('LIMIT-'))
    return { format: YINI_FORMAT, isBeyondDoubt: true };

  const text = source.text.slice(source.start);
  const claims = FORMATS.map((format) => {
    const codec = format.load();
    return {
      format,
      confidence: codec.recognize(text, () => !codec.open(text, plain).diagnostics.some(isError)),
    };
  });
  const surest = CONFIDENCES.find((level) => claims.some(({ confidence }) => confidence === level));
  const candidates = claims
    .filter(({ confidence }) => surest && confidence === surest)
    .map(({ format }) => format);
  // A format that takes almost any text would lose the values that go on over indented lines.
  if (surest === 'remote' && !PYTHON_INI.load().open(text, plain).diagnostics.some(isError))
    return { format: PYTHON_INI, isBeyondDoubt: false };
  if (candidates.length <= 1) {
    const [format = YINI_FORMAT] = candidates;
    return { format, isBeyondDoubt: format === YINI_FORMAT || surest === 'certain' };
  }
  // Where each gives the same data the choice does no harm, and the narrowest, the last, is taken.
  const [first, ...others] = candidates.map((format) => format.load().open(text, plain));
  const isAlike = ({ data, diagnostics }: Opened): boolean =>
    !diagnostics.some(isError) && isSameData(data, first.data);
  if (isAlike(first) && others.every(isAlike))
    return { format: candidates[others.length], isBeyondDoubt: false };
  const details = {
    candidates: candidates.map(({ name }) => name).join(' or '),
    first: candidates[0].name,
  };
  throw new YiniError(CONVERT_CODES['ambiguous-format'], { details });
}
