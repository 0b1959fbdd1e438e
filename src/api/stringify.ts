import type { EditionName } from '../../generated/yini/edition-names';
import { badValue, flag, wholeNumber } from '../compat/checks';
import { specOption } from '../compat/spec-option';
import type { Value } from '../core/data/value';

type Writer = typeof import('../yini/write/writer');
type Conversion = typeof import('../core/data/from-javascript');

let writer: Writer | undefined;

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
  // A program that only reads does not load the writer.
  const { WIDEST_INDENT, writeYini } = (writer ??= require('../yini/write/writer') as Writer);
  const style = {
    indent: wholeNumber('indent', options.indent, WIDEST_INDENT),
    width: wholeNumber('width', options.width, Infinity),
    strict: flag('strict', options.strict) || flag('strictMode', options.strictMode),
    spec: specOption('spec', options.spec),
  };
  try {
    return writeYini(data as Value, { ...style, isUnchecked: true });
  } catch {
    // Only data that is not plain pays for the walk that converts it, or says what is wrong with it.
    const { fromJavaScript } = require('../core/data/from-javascript') as Conversion;
    return writeYini(fromJavaScript(data, 'YINI'), style);
  }
}
