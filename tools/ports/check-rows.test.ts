import { editionWith, inJson } from '../compile/test-support/edition-with';

test.each([
  [{ ahead: 'COMA', code: 'empty-item' }, 'COMA is no token, rule or set'],
  [{ behind: 'COMMA', code: 'empty-item' }, 'behind is no field'],
  [{ ahead: 'COMMA' }, 'no code for COMMA'],
  [{ code: 'empty-item/other' }, 'has no variant other'],
  [{ code: 'malformed-line' }, 'expected is no detail'],
])('generation refuses the row %j', (row, reason) => {
  const added = inJson((written) => (written.rows = { added: [row], ...written.rows }));
  expect(() => editionWith({ 'first-fault.json': added })).toThrow(reason);
});
