import fc from 'fast-check';
import { objectFrom, type Value, type ValueObject } from '../../core/data/value';

/** Pieces that mean something in one format or another. */
const PIECES = [
  ...' \n\t\r-?:#&*!|<>%@`"\'\\[]{},.=~_+e018xa\x7f\x85\u2028\xa0😀',
  ...['no', 'On', 'null', '<<', '---', '...', '.inf', '0o', '0x', '2001-01-01', '12:30'],
  ...[': ', ' #', '- ', '__proto__'],
];

const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((some) => some.join(''));

/** Objects full of awkward keys and strings. */
export const awkwardData: fc.Arbitrary<ValueObject> = fc.letrec<{
  value: Value;
  object: ValueObject;
}>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom(null, true, 0, 7, -0.5, 1e21, -1e-7, 1.5e300),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('object'),
  ),
  object: fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map(objectFrom),
})).object;

export const SEEDED = { seed: 1, numRuns: 1000 };

/** Keys that a plain object would reorder or lose, and numbers that `JSON.stringify` cannot write. */
export const EXACTING: ValueObject = objectFrom([
  ['b', 9007199254740993n],
  ['2', -0],
  ['__proto__', { a: 1 }],
]);
