import fc from 'fast-check';
import { awkwardData, EXACTING, SEEDED } from '../test-support/data';
import { writeToString } from './printer';
import { jsWriter } from './javascript';

const evaluate = (literal: string): object => new Function(`return ${literal}`)();

test('writes an entry to a line, and quotes keys only at need', () => {
  expect(writeToString(jsWriter, { größe: ["it's", []], 'a b': {} })).toBe(`{
    größe: [
        'it\\'s',
        []
    ],
    'a b': {}
}
`);
});

test('evaluates to exact numbers and an own __proto__', () => {
  expect(Object.entries(evaluate(writeToString(jsWriter, EXACTING)))).toEqual(
    Object.entries(EXACTING),
  );
});

test('evaluates to the same data', () => {
  const roundTrip = fc.property(awkwardData, (data) => {
    expect(evaluate(writeToString(jsWriter, data))).toEqual(data);
  });
  fc.assert(roundTrip, SEEDED);
});
