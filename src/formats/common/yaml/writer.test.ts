import fc from 'fast-check';
import { parse } from 'yaml';
import type { Value } from '../../../core/data/value';
import { awkwardData, EXACTING, SEEDED } from '../../test-support/data';
import { printToString } from '../../print/printer';
import { yamlPrinter } from './writer';

const yaml = (data: Value): string => printToString(yamlPrinter, data);

test('writes block style, with list items indented under their key', () => {
  expect(yaml({ App: { list: [1, [2, 3], { a: null, b: 'x\ny' }], none: [], empty: {} } })).toBe(
    `App:
  list:
    - 1
    - - 2
      - 3
    - a: null
      b: |-
        x
        y
  none: []
  empty: {}
`,
  );
});

test.each(['no', 'Yes', 'y', '~', '1_000', '0o7', '012', '1:30', '1e3', '2026-01-31', '<<', '='])(
  'quotes %s as a key and as a value',
  (text) => {
    expect(yaml({ [text]: text })).toBe(`"${text}": "${text}"\n`);
  },
);

test('keeps digits and the order of keys', () => {
  expect(yaml(EXACTING)).toBe('b: 9007199254740993\n"2": -0.0\n__proto__:\n  a: 1\n');
});

test('gives an exponent the point that YAML 1.1 needs', () => {
  expect(yaml([1e21, -1e-7])).toBe('- 1.0e+21\n- -1.0e-7\n');
});

test('announces a key that is too long to be implicit', () => {
  const data = { list: [{ ['k'.repeat(2000)]: { a: 1 } }] };
  expect(parse(yaml(data))).toEqual(data);
});

test.each(['1.1', '1.2'] as const)('reads back as the same data in YAML %s', (version) => {
  const roundTrip = fc.property(awkwardData, (data) => {
    expect(parse(yaml(data), { version })).toEqual(data);
  });
  fc.assert(roundTrip, SEEDED);
});
