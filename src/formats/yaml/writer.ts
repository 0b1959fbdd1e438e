import { Document, type ScalarTag } from 'yaml';
import { entriesOf, isValueObject, type Value } from '../../core/values';
import { doubleQuoted } from '../spelling';
import type { Writer } from '../writer';

/** Strings that the library would write in a form that some reader takes for something else. */
const MISREAD = [
  // The merge key and the default-value key of YAML 1.1.
  /^(<<|=)$/,
  // Numbers and times of YAML 1.1 come in more spellings than the library knows.
  /^[-+]?(0[box][\da-f_]+|[\d_.:]*\d[\d_.:]*(e[-+]?\d+)?)$|^\d{4}-\d\d?-\d\d?([t\s]|$)/i,
  // Tabs, and characters that YAML 1.1 takes for line breaks or forbids.
  /(?!\n)[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u,
  // A block cannot be trusted with white space at its start or on a line of its own.
  /^\s.*\n|^\n|\n +(\n|$)/,
];

const quotedString: ScalarTag = {
  tag: 'tag:yaml.org,2002:str',
  default: true,
  identify: (value) => typeof value === 'string' && MISREAD.some((shape) => shape.test(value)),
  resolve: (text) => text,
  stringify: ({ value }) => doubleQuoted(String(value)),
};

/** YAML 1.1 reads `1e+21` as a string: its numbers have a point before the exponent. */
const pointedExponent: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  test: /^-?\d\.0e[-+]\d+$/,
  identify: (value) => typeof value === 'number' && /^-?\de/.test(String(value)),
  resolve: Number,
  stringify: ({ value }) => String(value).replace('e', '.0e'),
};

/** Block style that YAML 1.1 and 1.2 read alike. */
export const yamlWriter: Writer = {
  write(data, sink) {
    const document = new Document(withOrderedKeys(data), {
      compat: 'yaml-1.1',
      aliasDuplicateObjects: false,
      customTags: (tags) => [quotedString, pointedExponent, ...tags],
    });
    sink(document.toString({ lineWidth: 0, blockQuote: 'literal' }));
  },
};

/** Unlike an object, a map keeps integer-like keys in their place. */
function withOrderedKeys(value: Value): unknown {
  if (Array.isArray(value)) return value.map(withOrderedKeys);
  if (!isValueObject(value)) return value;
  return new Map(entriesOf(value).map(([key, member]) => [key, withOrderedKeys(member)]));
}
