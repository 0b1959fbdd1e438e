// Apart from their checks, so that the package's types need none of our internals.
import type { ParseOptions } from '../compat/types';

/** The options of `parse` that bear on how a text is read. */
export type TextOptions = Pick<
  ParseOptions,
  'strictMode' | 'spec' | 'bigIntegers' | 'engine' | 'limits'
>;

export interface InFormatOptions extends TextOptions {
  /** The format's own settings, such as `{ profile: 'python' }`. */
  settings?: Record<string, string>;
}
