import written from '../../grammar/first-fault.json';
import { editionNamed } from '../../src/yini/edition';
import { EDITIONS } from '../../src/yini/options';
import { checkRows } from './check-rows';

const editions = EDITIONS.map(editionNamed).map(({ grammar: { tables }, meanings }) => ({
  tables,
  meanings,
}));

test.each([
  [{ ahead: 'COMA', code: 'empty-item' }, 'COMA is no token, rule or set'],
  [{ behind: 'COMMA', code: 'empty-item' }, 'behind is no field'],
  [{ ahead: 'COMMA' }, 'no code for COMMA'],
  [{ code: 'empty-item/other' }, 'has no variant other'],
  [{ code: 'malformed-line' }, 'expected is no detail'],
])('generation refuses the row %j', (row, reason) => {
  const rows = { added: [row], ...written.rows };
  expect(() => checkRows({ ...written, rows }, editions)).toThrow(reason);
});
