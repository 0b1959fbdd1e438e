import { nearest } from './nearest';

const KNOWN = ['parse', 'validate', '2.3', '4.3a', 'unquoted-string'];

test.each([
  ['prase', 'parse'],
  ['VALIDAET', 'validate'],
  ['4.3', '4.3a'],
  ['string', 'unquoted-string'],
  ['frobnicate', undefined],
  ['', undefined],
])('takes %j for %j', (word, meant) => {
  expect(nearest(word, KNOWN)).toBe(meant);
});
