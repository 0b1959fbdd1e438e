import fc from 'fast-check';
import { objectFrom } from '../../../core/data/value';
import { awkwardData, EXACTING, SEEDED } from '../../test-support/data';
import { printToString } from '../../print/printer';
import { jsonPrinter } from './writer';

test('keeps digits, signs and the order of keys', () => {
  expect(printToString(jsonPrinter(0), EXACTING)).toBe(
    '{"b":9007199254740993,"2":-0,"__proto__":{"a":1}}\n',
  );
  const onlyReordered = objectFrom([
    ['b', 1],
    ['2', 2],
  ]);
  expect(printToString(jsonPrinter(0), [onlyReordered])).toBe('[{"b":1,"2":2}]\n');
});

test.each([0, 4])('with indent %i, a bigint changes nothing of the layout', (indent) => {
  const rest = { list: [1, [], {}, [{ a: null }]], text: 'a\n"' };
  expect(printToString(jsonPrinter(indent), { n: 1n, ...rest })).toBe(
    `${JSON.stringify({ n: 1, ...rest }, null, indent)}\n`,
  );
});

test('reads back as the same data', () => {
  const roundTrip = fc.property(awkwardData, (data) => {
    expect(JSON.parse(printToString(jsonPrinter(4), [1n, data]))).toEqual([1, data]);
  });
  fc.assert(roundTrip, SEEDED);
});
