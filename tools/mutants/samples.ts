// Data for which the writer needs each form of the language.
import type { ValueObject } from '../../src/core/data/value';

export const MEMBERS: ValueObject = {
  whole: 1_234_567_890,
  negative: -1.5,
  small: 1e-7,
  large: 1e21,
  exact: 9_007_199_254_740_993n,
  yes: true,
  no: false,
  nothing: null,
  empty: '',
  text: 'a0 -._$é',
  quotes: '"\'',
  path: 'C:\\dir\\',
  lines: 'one\n  two\n',
  controls: '\t\r\u00000\u0007\b\f\v\u001F\u007F\u00A0',
  none: [],
  list: [1, 'a', [true]],
  long: Array.from({ length: 12 }, (_, index) => `item ${index}`),
  objects: [{}, { a: 1, hex: 2, 'b c': { d: [] } }],
  wide: [{ first: 'x'.repeat(50), second: 'y'.repeat(50) }],
  section: { inner: { a: 1 }, empty: {} },
  on: 1,
  z_09: 1,
  'two words': 1,
  'a`\\': 1,
};

export const NAMES = ['added', 'hex', '_', 'null', 'two words'];
