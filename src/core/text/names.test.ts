import fc from 'fast-check';
import { nameAt } from './names';

test('a name is the slice of its text, whatever was asked for before', () => {
  // Few letters, so that many names share a slot.
  const text = fc.string({ unit: fc.constantFrom('a', 'b', 'é'), maxLength: 20 });
  const isSlice = (whole: string, start: number) =>
    nameAt(whole, Math.min(start, whole.length), whole.length) === whole.slice(start);
  fc.assert(fc.property(text, fc.nat(3), isSlice), { seed: 1, numRuns: 5000 });
});
