import { EDITIONS, type EditionName } from '../../generated/yini/edition-names';
import { badValue, choice, flag, wholeNumber } from '../compat/checks';
import { fromJavaScript } from '../core/data/from-javascript';
import type { Value } from '../core/data/value';
import { WIDEST_INDENT, writeYini } from '../yini/write/writer';

export interface StringifyOptions {
  /** Spaces for each level of sections, lists and objects, 0 to 16. The default is 4. */
  indent?: number;
  /** A list or object that would pass this column is spread over lines. The default is 80. */
  width?: number;
  /** Gives a document that strict mode accepts, or throws. */
  strict?: boolean;
  /** The same as `strict`, under the name that `parse` has for it. */
  strictMode?: boolean;
  /** The edition to write. With none, readers of RC.6 can read the text. */
  spec?: EditionName;
}

/** Data as YINI text. What YINI cannot hold is an error with the `path` of the value. */
export function stringify(data: unknown, options: StringifyOptions = {}): string {
  if (typeof options !== 'object' || options === null)
    throw badValue('options', 'an object', options);
  const style = {
    indent: wholeNumber('indent', options.indent, WIDEST_INDENT),
    width: wholeNumber('width', options.width, Infinity),
    strict: flag('strict', options.strict) || flag('strictMode', options.strictMode),
    spec: choice('spec', options.spec, EDITIONS),
  };
  try {
    return writeYini(data as Value, { ...style, isUnchecked: true });
  } catch {
    // Only data that is not plain pays for the walk that converts it, or says what is wrong with it.
    return writeYini(fromJavaScript(data, 'YINI'), style);
  }
}
