import fc from 'fast-check';
import { awkwardData, EXACTING, SEEDED } from '../test-support/data';
import { printToString } from './printer';
import { jsPrinter } from './javascript';

const evaluate = (literal: string): object => new Function(`return ${literal}`)();

test('writes an entry to a line, and quotes keys only at need', () => {
  expect(printToString(jsPrinter, { größe: ["it's", []], 'a b': {} })).toBe(`{
    größe: [
        'it\\'s',
        []
    ],
    'a b': {}
}
`);
});

test('evaluates to exact numbers and an own __proto__', () => {
  expect(Object.entries(evaluate(printToString(jsPrinter, EXACTING)))).toEqual(
    Object.entries(EXACTING),
  );
});

test('evaluates to the same data', () => {
  const roundTrip = fc.property(awkwardData, (data) => {
    expect(evaluate(printToString(jsPrinter, data))).toEqual(data);
  });
  fc.assert(roundTrip, SEEDED);
});
